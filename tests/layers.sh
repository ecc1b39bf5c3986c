#!/usr/bin/env bash
# Each folder may include only those before it in this list, and the simulator only the first.
set -euo pipefail
cd "$(dirname "$0")/.."

layers=(core/base core/model core/families core/link core/device core/service core/recording core/report
    core/workspace core/handover ui/state ui/widgets ui/controls ui/dialogs ui/trend ui/panels ui/shell app)
status=0

# Prints the project includes of a folder that are outside the allowed ones.
check() {
    local folder=$1 allowed=$2
    if grep -rnE '^#include "' "$folder" | grep -vE "#include \"($allowed)/"; then
        echo "$folder may include only: ${allowed//|/ }" >&2
        status=1
    fi
}

check core/sim "core/base|core/sim"
allowed=
for layer in "${layers[@]}"; do
    [[ $layer == ui/state ]] && allowed+="core/sim|"
    check "$layer" "$allowed$layer"
    allowed+="$layer|"
done
check ui/widgets "core/base|core/report|ui/widgets" # they know no module

check privileged "privileged|core/base/platform"
if grep -rnE '^#include <Q' privileged core/base/platform/{linux_netlink,windows_neighbours}.h; then
    echo "The privileged tool uses no Qt." >&2
    status=1
fi

# Only the families, their panels and the simulator spell a model's or a point's name.
models='DAM-[A-Z]?[0-9]{4}|\b(E30[0-9]{2}D?|3708)\b'
points='[^\\]"((relay|di|ch|counter|do|in|out)[0-9*?#]|(watchdog|calibration|alarm|display|threshold|counters)\.[a-z*]'
points+='|\.(raw|value|count|pulse|safe|power_on|rose|fell|mode)")'
if grep -rnE "$models|$points" core ui app --include="*.cpp" --include="*.h" \
    --exclude-dir={families,sim,digital,analog,counters,station,watchdog}; then
    echo "Ask the model for a capability, and a point for its role." >&2
    status=1
fi

if grep -rnE 'Q_OS_|_WIN32|__linux__|^#include <([a-z]+|sys/.*)\.h>' core ui app --exclude-dir=platform; then
    echo "What belongs to one system goes into core/base/platform." >&2
    status=1
fi

if grep -rnE '^ *(static )?thread_local' core ui app; then
    echo "MinGW frees a thread's variables before it destroys them, which corrupts the heap." >&2
    status=1
fi
exit "$status"
