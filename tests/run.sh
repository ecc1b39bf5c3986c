#!/usr/bin/env bash
# Installs what is missing, then builds and runs all tests with no display: as shipped, again under
# AddressSanitizer and UndefinedBehaviorSanitizer, and the storm under ThreadSanitizer. Last it checks the .deb.
# Arguments go to ctest for the first two, and leave out the rest, as in: tests/run.sh -R FxLink
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

install_missing "${build_packages[@]}" "${test_packages[@]}"
tests/layers.sh
for preset in default asan; do
    cmake --preset "$preset"
    cmake --build --preset "$preset"
    ctest --preset "$preset" "$@"
done
(($# == 0)) || exit 0
cmake --preset tsan
cmake --build --preset tsan
ctest --preset tsan
tests/package.sh
