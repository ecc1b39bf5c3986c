#!/usr/bin/env bash
# Installs what is missing, builds once as shipped, and runs all tests with no display.
# Arguments go to ctest, as in: tests/run.sh -R FxLink
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

install_missing "${build_packages[@]}" "${test_packages[@]}"
tests/layers.sh
cmake --preset default
cmake --build --preset default
ctest --preset default "$@"
