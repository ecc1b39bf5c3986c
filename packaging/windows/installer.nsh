; What windows.cmake adds to CPack's installer, which keeps the installed folder in the registry's KEY.

InstallDirRegKey HKLM "${KEY}" ""
BrandingText "DAM Workbench ${VERSION}"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "This is for your information. Click Next to go on."
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "DAM Workbench will be removed. Your workspaces, recordings, backups and events stay."

; A running program may be feeding a watchdog, so it is never closed from here. Its file cannot be opened for
; writing.
!macro WaitUntilClosed folder
  check_closed:
  ClearErrors
  IfFileExists "${folder}\bin\dam-workbench.exe" 0 +3
    FileOpen $0 "${folder}\bin\dam-workbench.exe" a
    FileClose $0
  IfFileExists "${folder}\bin\damctl.exe" 0 +3
    FileOpen $0 "${folder}\bin\damctl.exe" a
    FileClose $0
  IfErrors 0 +3
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "DAM Workbench or damctl is running. Close it first." \
      /SD IDCANCEL IDRETRY check_closed
    Abort
!macroend

; CPack's own way would not say that a program is running, and would stop a silent install at a message.
!macro RemoveOldVersion
  ReadRegStr $1 SHCTX "${KEY}" ""
  StrCmp $1 "" 0 +2
    StrCpy $1 $INSTDIR
  !insertmacro WaitUntilClosed $1
  ReadRegStr $0 SHCTX "${KEY}" ""
  StrCmp $0 "" +5
    ExecWait '"$1\Uninstall.exe" /S _?=$1'
    Delete "$1\Uninstall.exe"
    RMDir $1
    SetOutPath $INSTDIR
!macroend

!macro AddShortcuts
  CreateShortCut "$SMPROGRAMS\$STARTMENU_FOLDER\DAM Workbench.lnk" "$INSTDIR\bin\dam-workbench.exe"
  CreateShortCut "$SMPROGRAMS\$STARTMENU_FOLDER\damctl prompt.lnk" "$SYSDIR\cmd.exe" \
    '/k title damctl prompt& set "PATH=$INSTDIR\bin;%PATH%" & cd /d "%USERPROFILE%" & echo Try: damctl --help' \
    "$INSTDIR\bin\damctl.exe"
!macroend

!macro RemoveShortcuts
  Delete "$SMPROGRAMS\$MUI_TEMP\DAM Workbench.lnk"
  Delete "$SMPROGRAMS\$MUI_TEMP\damctl prompt.lnk"
!macroend

!macro AddFileType
  WriteRegStr SHCTX "Software\Classes\.damrec" "" "DAMWorkbench.Recording"
  WriteRegStr SHCTX "Software\Classes\DAMWorkbench.Recording" "" "DAM Workbench recording"
  WriteRegStr SHCTX "Software\Classes\DAMWorkbench.Recording\shell\open\command" "" \
    '"$INSTDIR\bin\dam-workbench.exe" "%1"'
!macroend

!macro RemoveFileType
  DeleteRegKey SHCTX "Software\Classes\.damrec"
  DeleteRegKey SHCTX "Software\Classes\DAMWorkbench.Recording"
!macroend
