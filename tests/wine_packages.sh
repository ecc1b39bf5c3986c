#!/usr/bin/env bash
# Installs, uses and uninstalls what packaging/windows.sh has built, under Wine, and runs the zip.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tests/support/expect.sh
source tests/support/expect.sh
# shellcheck source=tests/support/scratch_wine.sh
source tests/support/scratch_wine.sh
packages=$PWD/build/windows
installed="$WINEPREFIX/drive_c/Program Files/DAM Workbench"
menu="$WINEPREFIX/drive_c/ProgramData/Microsoft/Windows/Start Menu/Programs/DAM Workbench"
user=$WINEPREFIX/drive_c/users/$(id -un)
data=$user/AppData/Roaming/dam-workbench
cd "$user"

wait_until() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || { echo "This never came true: $*" >&2; exit 1; }
        sleep 0.2
    done
}

# The README's example, and then a recording with its export and report.
use_damctl() {
    local damctl=(timeout 120 wine "$1") model target targets=()
    coproc simulator { exec "${damctl[@]}" simulate; }
    for _ in 1 2 3 4 5; do
        read -r model target _ <&"${simulator[0]}"
        expect "$model" "${damctl[@]}" info "$target" --timeout 15000
        targets+=("$target")
    done
    expect verified "${damctl[@]}" write "${targets[0]}" relay1=on --timeout 15000
    expect ch6 "${damctl[@]}" watch "${targets[2]}" --points 'ch*' --count 5 --timeout 15000
    expect Saved "${damctl[@]}" backup "${targets[0]}" 备份.json --timeout 15000
    "${damctl[@]}" record "${targets[@]}" --output 烘箱.damrec --count 3 --timeout 15000 --limit 'ch*=0..100'
    expect "(°C simulated)" "${damctl[@]}" export 烘箱.damrec
    expect Saved "${damctl[@]}" report 烘箱.damrec --output 烘箱.pdf
    expect "°C" pdftotext 烘箱.pdf -
    rm 烘箱.damrec
    wine taskkill /im damctl.exe >/dev/null
    # shellcheck disable=SC2154
    wait "$simulator_PID"
}

# Wine takes a pseudo-terminal for a COM port, and its trace shows what is asked of the port's lines.
use_com_port() {
    # shellcheck disable=SC2016
    local station='while read -rN17 frame; do [[ $frame == ?00FFWR0M00000133 ]] && printf "\00200FFA500\003C5"; done'
    echo "$station" >station.sh
    socat "PTY,rawer,link=$WINEPREFIX/dosdevices/com9" "EXEC:bash station.sh" &
    wait_until test -e "$WINEPREFIX/dosdevices/com9"
    WINEDEBUG=+comm expect '"in2":{"quality":"good","value":true}' \
        timeout 120 wine "$1" read COM9@0 --json --dtr off --timeout 15000 2>trace.txt
    kill $!
    expect IOCTL_SERIAL_SET_RTS cat trace.txt
    expect IOCTL_SERIAL_CLR_DTR cat trace.txt
}

run_installer() { timeout 60 wine "$packages"/dam-workbench-*.exe /S; }
window_runs() { [[ $(wine wmic process get name | tr -d '\0') == *dam-workbench.exe* ]]; }
has_closed() {
    wine taskkill /im dam-workbench.exe >/dev/null 2>&1 || true
    ! window_runs
}
# The window keeps its layout only as it ends in good order.
close_window() {
    rm -f "$data/dam-workbench.ini"
    wait_until has_closed
    expect "[window]" cat "$data/dam-workbench.ini"
}

run_installer
expect "GNU GENERAL PUBLIC LICENSE" cat "$installed/licences/GPL-3.txt"
use_damctl "$installed/bin/damctl.exe"
use_com_port "$installed/bin/damctl.exe"
wine start /unix "$menu/DAM Workbench.lnk"
wait_until window_runs
code=0
run_installer || code=$?
((code == 2)) || { echo "Over a running program, the installer ended with $code instead of refusing." >&2; exit 1; }
close_window
run_installer
expect damctl wine "$installed/bin/damctl.exe" --version

wine "$installed/Uninstall.exe" /S
wait_until test ! -e "$installed" -a ! -e "$menu"
expect relay1 cat "$data/events.jsonl"

unzip -q "$packages"/dam-workbench-*.zip -d "现场 工具"
use_damctl "现场 工具"/*/bin/damctl.exe
wine start /unix "$PWD/现场 工具"/*/bin/dam-workbench.exe --demo
wait_until window_runs
close_window
echo "The installer and the zip are sound."
