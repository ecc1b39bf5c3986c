#!/usr/bin/env bash
# Builds the .deb, checks it, and runs what it holds from a folder outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh
# shellcheck source=tests/support/expect.sh
source tests/support/expect.sh
install_missing "${package_test_packages[@]}"
packaging/deb.sh
deb=$(echo "$PWD"/build/dam-workbench_*.deb)
lintian --allow-root --fail-on error "$deb"

root=$(mktemp -d) simulator_PID=
trap 'kill "$simulator_PID" 2>/dev/null || true; rm -rf "$root"' EXIT
dpkg-deb -x "$deb" "$root"
cd "$root"
export HOME=$root PATH=$root/usr/bin:$PATH QT_QPA_PLATFORM=offscreen
unset XDG_DATA_HOME XDG_CONFIG_HOME

version=$(dpkg-deb -f "$deb" Version)
expect "$version" damctl --version
expect "$version" dam-workbench --version
expect "version=\"$version\"" cat usr/share/metainfo/*.xml
expect "$version" zcat usr/share/man/man1/dam-workbench.1.gz
expect ".SS doctor" zcat usr/share/man/man1/damctl.1.gz
expect libqt6serialbus6 dpkg-deb -f "$deb" Depends
expect ">/usr/libexec/dam-workbench/dam-adapter-tool<" cat usr/share/polkit-1/actions/*.policy
expect "no There is no such request" usr/libexec/dam-workbench/dam-adapter-tool <<<help
expect "ExecStart=/usr/bin/damctl record" cat usr/lib/systemd/system/dam-record@.service
if dpkg-deb --ctrl-tarfile "$deb" | tar -t | grep -E 'p(re|ost)inst'; then exit 1; fi # which could start it
desktop-file-validate usr/share/applications/dam-workbench.desktop
# Its one warning is that the project has no home page.
appstream=$(appstreamcli validate --no-net usr/share/metainfo/*.xml || true)
if grep -E '^[EW]:' <<<"$appstream" | grep -v url-homepage-missing; then exit 1; fi

# shellcheck source=packaging/linux/completion.sh
source usr/share/bash-completion/completions/damctl
completions() {
    COMP_WORDS=(damctl "$@") COMP_CWORD=$#
    _damctl damctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}
expect doctor completions doc
expect --feed-watchdog completions watch --f
expect relay1.safe completions write 127.0.0.1 relay1.s

coproc simulator { exec damctl simulate E3046; }
read -r _ target _ <&"${simulator[0]}"
damctl write "$target" range=pt100:0..100 --timeout 15000
damctl record "$target" --output soak.damrec --count 3 --interval 20 --timeout 15000 --limit 'ch*=0..100'
expect "ch6" damctl export soak.damrec
expect Saved damctl report soak.damrec --output soak.pdf
echo "The package is sound."
