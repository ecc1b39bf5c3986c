#!/usr/bin/env bash
# Installs what is missing, builds into build/ and opens the window. Arguments go to dam-workbench.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=packaging/debian-packages.sh
source "$root/packaging/debian-packages.sh"

install_missing "${build_packages[@]}"
[[ -f $root/build/build.ninja ]] || cmake -S "$root" --preset default -DDAM_TESTS=OFF
cmake --build "$root/build" --target dam-workbench damctl
exec "$root/build/bin/dam-workbench" "$@"
