# shellcheck shell=bash
# Gives the script that sources it a Wine of its own with no display, whose Documents is not the user's.

HOME=$(mktemp -d)
export HOME WINEPREFIX=$HOME/windows WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe=" LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY XDG_DATA_HOME XDG_CONFIG_HOME DAM_WORKBENCH_DATA
# shellcheck disable=SC2064 # the folder of now, whatever HOME is by then
trap "wineserver -k || true; wineserver -w; rm -rf '$HOME'" EXIT
wine reg add 'HKCU\Software\Wine\Drivers' /v Graphics /d null >/dev/null 2>&1
wineserver -w
# Its own programs must start now and stay, or they would hold some test's output open. A window keeps them.
wineserver -p >/dev/null 2>&1
wine start notepad >/dev/null 2>&1
