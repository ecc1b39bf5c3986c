#!/usr/bin/env bash
# Builds for Windows, tries the installer and the zip under Wine, and runs the tests there with no display.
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

tests/wine_packages.sh

# shellcheck source=tests/support/scratch_wine.sh
source tests/support/scratch_wine.sh
folder_of() { dirname "$(x86_64-w64-mingw32-g++-posix -print-file-name="$1")"; }
# Wine hides the variables that start with QT_, and takes them with a prefix.
WINEPATH="$(folder_of libstdc++-6.dll);$(folder_of libwinpthread-1.dll);$qt/bin" \
    WINEQT_QPA_FONTDIR=/usr/share/fonts/truetype/dejavu ctest --preset windows "${@:3}"
