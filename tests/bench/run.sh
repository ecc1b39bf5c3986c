#!/usr/bin/env bash
# Builds and runs the benchmarks: all, or some of frames, reads, fleet, window, month, latency, sweep,
# ethernet, reports, limits, days and forwarding.
# It takes about ten minutes and 3 GB of temporary files, and wants an otherwise idle machine.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

install_missing "${build_packages[@]}" "${test_packages[@]}" libqcustomplot-dev libqcustomplot2.1-qt6 sqlite3 curl
cmake --preset default >/dev/null
cmake --build --preset default --target dam_bench damctl dam-workbench ethernet_tests >&2
/usr/bin/python3 -B tests/bench/bench.py build "$@"
