#!/usr/bin/env bash
# Each folder may include only those before it in this list, and the simulator none of the client.
set -euo pipefail
cd "$(dirname "$0")/.."

layers=(core/base core/model core/families core/link core/device core/service core/recording core/report
    core/workspace ui/state ui/widgets ui/controls ui/dialogs ui/trend ui/panels ui/shell app)
status=0

# Prints the project includes of a folder that are outside the allowed ones.
check() {
    local folder=$1 allowed=$2
    if grep -rnE '^#include "' "$folder" | grep -vE "#include \"($allowed)/"; then
        echo "$folder may include only: ${allowed//|/ }" >&2
        status=1
    fi
}

check core/sim core/sim
allowed=
for layer in "${layers[@]}"; do
    [[ $layer == ui/state ]] && allowed+="core/sim|"
    check "$layer" "$allowed$layer"
    allowed+="$layer|"
done
check ui/widgets "core/base|core/report|ui/widgets" # they know no module
exit "$status"
