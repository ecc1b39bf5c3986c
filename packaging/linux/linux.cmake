# What a Linux desktop expects beside the programs, and the .deb.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${CMAKE_CURRENT_BINARY_DIR})
set(DAM_MAINTAINER "DAM Workbench maintainers <maintainers@dam-workbench.invalid>"
    CACHE STRING "Who answers for the package")
string(TIMESTAMP iso_date "%Y-%m-%d" UTC)
string(TIMESTAMP changelog_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
foreach(name adapter-tool.policy changelog dam-workbench.1 dam-workbench.metainfo.xml)
    configure_file(${here}/${name}.in ${made}/${name} @ONLY)
endforeach()
set(licence_texts "On Debian its text is in /usr/share/common-licenses/GPL-3.")
configure_file(copyright.in copyright @ONLY)

add_executable(damctl-man ${here}/damctl_man.cpp)
target_link_libraries(damctl-man PRIVATE dam_cli)
set_target_properties(damctl-man PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${made} UNITY_BUILD OFF)
add_custom_command(OUTPUT damctl.1.gz dam-workbench.1.gz changelog.gz
    COMMAND damctl-man ${iso_date} > damctl.1
    COMMAND gzip -9nkf damctl.1 dam-workbench.1 changelog
    DEPENDS damctl-man ${made}/dam-workbench.1 ${made}/changelog)
add_custom_target(man-pages ALL DEPENDS damctl.1.gz)

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES ${made}/damctl.1.gz ${made}/dam-workbench.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/changelog.gz ${made}/copyright TYPE DOC)
install(FILES ${made}/dam-workbench.metainfo.xml DESTINATION ${share}/metainfo RENAME app.dam_workbench.DamWorkbench.metainfo.xml)
install(FILES ${made}/adapter-tool.policy DESTINATION ${share}/polkit-1/actions RENAME app.dam-workbench.policy)
install(FILES ${here}/dam-workbench.desktop DESTINATION ${share}/applications)
install(FILES ${here}/dam-record@.service DESTINATION lib/systemd/system)
install(FILES ${here}/mime.xml DESTINATION ${share}/mime/packages RENAME dam-workbench.xml)
install(FILES ${here}/completion.sh DESTINATION ${share}/bash-completion/completions RENAME damctl)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/dam-workbench.svg DESTINATION ${share}/icons/hicolor/scalable/apps)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${DAM_MAINTAINER})
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A window and a command line (damctl) for the DAM-E3025, DAM-E3013, DAM-E3046
and DAM-E3070D on Modbus TCP, and the DAM-3708 on RS-485. It finds modules,
sets them up, trends and records their values, and replaces dead ones.

It is written from the vendor's manuals, and has not been tried on hardware.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these as plugins, so no library names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.7) # Debian 12 has them in libqt6svg6
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei | fonts-noto-cjk, libnotify-bin, pkexec, alsa-utils, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland")
