# In a cross build Qt's own windeployqt cannot run, so these rules do its job.
set(bin ${CMAKE_INSTALL_BINDIR})
foreach(plugin QWindowsIntegrationPlugin QSQLiteDriverPlugin QSvgPlugin QSvgIconPlugin QSchannelBackendPlugin)
    get_target_property(type Qt6::${plugin} QT_PLUGIN_TYPE)
    install(FILES $<TARGET_FILE:Qt6::${plugin}> DESTINATION ${bin}/${type})
endforeach()

find_file(DAM_QT_CHINESE qtbase_zh_CN.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
    HINTS ${QT_MINGW} ${QT_HOST_PATH} PATH_SUFFIXES translations share/qt6/translations)
install(FILES ${DAM_QT_CHINESE} DESTINATION ${bin}/translations)
file(WRITE ${made}/qt.conf "[Paths]\nPrefix = .\nPlugins = .\n")
install(FILES ${made}/qt.conf TYPE BIN)

# The compiler's own libraries come first, as Qt's folder may hold older ones.
set(library_folders)
foreach(library libstdc++-6.dll libwinpthread-1.dll)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}
        OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
    cmake_path(GET path PARENT_PATH folder)
    list(APPEND library_folders ${folder})
endforeach()
list(APPEND library_folders ${QT_MINGW}/bin)
configure_file(${here}/copy-libraries.cmake.in copy-libraries.cmake @ONLY)
install(SCRIPT ${made}/copy-libraries.cmake)

# Debian's copyright files hold the texts, or name those in its common-licenses.
foreach(entry
        "Qt base=libqt6core6" "Qt Charts=libqt6charts6" "Qt Serial Bus=libqt6serialbus6"
        "Qt Serial Port=libqt6serialport6" "Qt SVG=libqt6svg6" "SQLite=libsqlite3-0" "CLI11=libcli11-dev"
        "QCoro=qcoro-qt6-dev" "tl-expected=libexpected-dev" "GCC runtime=gcc-mingw-w64-base"
        "MinGW-w64 runtime=mingw-w64-common" "NSIS=nsis")
    string(REPLACE "=" ";" entry ${entry})
    list(POP_FRONT entry name package)
    file(REAL_PATH /usr/share/doc/${package}/copyright text)
    install(FILES ${text} DESTINATION licences RENAME "${name}.txt")
endforeach()
foreach(name GPL-2 GPL-3 LGPL-2.1 LGPL-3 Apache-2.0 CC0-1.0)
    install(FILES /usr/share/common-licenses/${name} DESTINATION licences RENAME ${name}.txt)
endforeach()
