#!/usr/bin/env bash
# Installs what is missing, then builds and runs all tests with no display: as shipped, and again under
# AddressSanitizer and UndefinedBehaviorSanitizer. Arguments go to ctest, as in: tests/run.sh -R FxLink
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
