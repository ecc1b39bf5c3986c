#!/usr/bin/env bash
# Builds for Windows, runs the tests under Wine with no display, and then tries the installer and the zip.
# Usage: tests/wine.sh QT_FOLDER RAPIDCHECK_SOURCE_FOLDER [CTEST_OPTION...]
set -euo pipefail
[[ -d ${1:-} && -f ${2:-}/CMakeLists.txt ]] || {
    echo "Name the folder of a Qt 6 for MinGW, and that of RapidCheck's source. See docs/install.md." >&2
    exit 2
}
qt=$(realpath "$1") rapidcheck=$(realpath "$2")
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh
install_missing "${wine_packages[@]}"
packaging/windows.sh "$qt" -DDAM_TESTS=ON -DDAM_RAPIDCHECK_SOURCE="$rapidcheck"
cmake --build --preset windows

# A Windows of its own, whose Documents is not the user's.
root=$(mktemp -d)
export HOME=$root WINEPREFIX=$root/windows WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe=" LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY XDG_DATA_HOME XDG_CONFIG_HOME DAM_WORKBENCH_DATA
trap 'wineserver -k || true; wineserver -w; rm -rf "$root"' EXIT
wine reg add 'HKCU\Software\Wine\Drivers' /v Graphics /d null >/dev/null 2>&1
wineserver -w
# Its own programs must start now, or they would hold the first test's output open.
wineserver -p >/dev/null 2>&1
wineboot >/dev/null 2>&1

folder_of() { dirname "$(x86_64-w64-mingw32-g++-posix -print-file-name="$1")"; }
WINEPATH="$(folder_of libstdc++-6.dll);$(folder_of libwinpthread-1.dll);$qt/bin" \
    QT_QPA_FONTDIR=/usr/share/fonts/truetype/dejavu ctest --preset windows "${@:3}"
tests/wine_packages.sh
