#!/usr/bin/env bash
# Installs what is missing, and builds build/dam-workbench_VERSION_ARCH.deb.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

install_missing "${build_packages[@]}" "${deb_packages[@]}"
[[ -f build/build.ninja ]] || cmake --preset default -DDAM_TESTS=OFF
cmake --build build --target dam-workbench damctl man-pages
rm -f build/dam-workbench_*.deb
cpack --config build/CPackConfig.cmake
echo "To install it: sudo apt install ./$(echo build/dam-workbench_*.deb)"
