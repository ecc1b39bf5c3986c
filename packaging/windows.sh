#!/usr/bin/env bash
# Installs what is missing, and builds an installer and a zip for Windows in build/windows.
# Usage: packaging/windows.sh QT_FOLDER [CMAKE_OPTION...], where the folder holds a Qt 6 for MinGW-w64.
set -euo pipefail
[[ -d ${1:-}/lib/cmake/Qt6 ]] || {
    echo "Name the folder of a Qt 6 for MinGW, which has lib/cmake/Qt6 in it. See docs/install.md." >&2
    exit 2
}
qt=$(realpath "$1")
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

install_missing "${build_packages[@]}" "${mingw_packages[@]}" nsis
# CMake remembers where it found each part of Qt.
grep -qsxF "QT_MINGW:PATH=$qt" build/windows/CMakeCache.txt || rm -rf build/windows
cmake --preset windows -DQT_MINGW="$qt" "${@:2}"
cmake --build --preset windows --target dam-workbench damctl
rm -f build/windows/dam-workbench-*.{exe,zip}
cpack --config build/windows/CPackConfig.cmake
ls build/windows/dam-workbench-*.{exe,zip}
