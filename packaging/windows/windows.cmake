# An installer and a portable zip, each with Qt beside the programs.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${CMAKE_CURRENT_BINARY_DIR})

foreach(program dam-workbench damctl dam-adapter-tool)
    configure_file(${here}/version.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${made}/${program}.rc)
endforeach()

if(CMAKE_CROSSCOMPILING)
    include(${here}/deploy.cmake)
    # A Wine without its 32-bit half cannot start NSIS's usual installer. CPack starts this with a dash, and
    # takes quotes only around a whole argument, so the verbosity goes first.
    set(CPACK_NSIS_EXECUTABLE_PRE_ARGUMENTS "V3 \"-XTarget amd64-unicode\"")
else()
    # The window's libraries and plugins include all that damctl needs.
    if(Qt6_VERSION VERSION_LESS 6.5)
        qt_generate_deploy_app_script(TARGET dam-workbench FILENAME_VARIABLE deploy)
    else()
        qt_generate_deploy_app_script(TARGET dam-workbench OUTPUT_SCRIPT deploy)
    endif()
    install(SCRIPT ${deploy})
    include(InstallRequiredSystemLibraries)
endif()

set(DAM_LICENCES "" CACHE PATH "A folder of licence texts to ship, besides those that Debian's packages give")
if(DAM_LICENCES)
    install(DIRECTORY ${DAM_LICENCES}/ DESTINATION licences)
elseif(NOT CMAKE_CROSSCOMPILING)
    install(CODE "message(FATAL_ERROR \"Set DAM_LICENCES to a folder with the licences of what is bundled.\")")
endif()

set(licence_texts "Its text, and those of the other licences, are in the folder \"licences\".")
file(READ copyright.in copyright)
string(ASCII 239 187 191 utf8_mark) # without which NSIS reads the system's code page
file(CONFIGURE OUTPUT copyright.txt CONTENT "${utf8_mark}${copyright}" @ONLY NEWLINE_STYLE CRLF)
install(FILES ${made}/copyright.txt TYPE DOC)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY "DAM Workbench")
set(CPACK_RESOURCE_FILE_LICENSE ${made}/copyright.txt)
set(CPACK_NSIS_DISPLAY_NAME "DAM Workbench")
set(CPACK_NSIS_PACKAGE_NAME "DAM Workbench")
set(CPACK_NSIS_MUI_ICON ${here}/dam-workbench.ico)
set(CPACK_NSIS_MUI_UNIICON ${here}/dam-workbench.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\dam-workbench.exe")
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
# CPack's offer to extend PATH is not taken up: it can wipe a PATH that is longer than an NSIS string.
set(macros ${here}/installer.nsh)
cmake_path(NATIVE_PATH macros macros)
set(CPACK_NSIS_DEFINES "!define KEY \"Software\\${CPACK_PACKAGE_VENDOR}\\${CPACK_PACKAGE_INSTALL_DIRECTORY}\"
    !include \"${macros}\"")
set(CPACK_NSIS_EXTRA_PREINSTALL_COMMANDS "!insertmacro RemoveOldVersion")
set(CPACK_NSIS_CREATE_ICONS_EXTRA "!insertmacro AddShortcuts")
set(CPACK_NSIS_DELETE_ICONS_EXTRA "!insertmacro RemoveShortcuts")
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS "!insertmacro AddFileType")
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "!insertmacro WaitUntilClosed $INSTDIR\n!insertmacro RemoveFileType")
