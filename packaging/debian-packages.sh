# shellcheck shell=bash
# The packages of Debian 12 and 13 that each job needs. The scripts source this file.

# shellcheck disable=SC2034
build_packages=(
    g++ cmake ninja-build libgl-dev libxkbcommon-dev
    qt6-base-dev qt6-serialport-dev qt6-serialbus-dev qt6-charts-dev qt6-svg-dev
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-qpa-plugins qt6-translations-l10n
    libqt6sql6-sqlite qcoro-qt6-dev libcli11-dev libexpected-dev libmnl-dev
    fonts-dejavu-core fonts-wqy-microhei
)
# Debian 13 has the SVG plugins in a package of their own, and OpenGL's headers in qt6-base-dev.
if grep -qsE '^(1[3-9]|forky)' /etc/debian_version; then
    build_packages+=(qt6-svg-plugins)
else
    build_packages+=(libqt6opengl6-dev)
fi
mingw_packages=(g++-mingw-w64-x86-64-posix)
wine_packages=(wine wine64 googletest poppler-utils socat unzip)
deb_packages=(dpkg-dev file)
test_packages=(
    libgtest-dev libgmock-dev librapidcheck-dev libmodbus-dev mbpoll poppler-utils tzdata
    python3-pymodbus python3-serial python3-serial-asyncio iproute2 nftables libreoffice-calc-nogui
    influxdb victoria-metrics openssl
)
package_test_packages=(lintian appstream desktop-file-utils)
lint_packages=(git clang-format-19 clang-tidy-19 mypy shellcheck)
fuzz_packages=(clang-19 libclang-rt-19-dev)

# Installs those of the named packages that are missing, through sudo unless we are root.
install_missing() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Abbrev}\n' "$package" 2>/dev/null | grep -q '^.i' || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    # Debian starts these as services, open to the network. The tests start their own.
    for package in "${missing[@]}"; do
        if [[ -d /run/systemd/system && $package =~ ^(influxdb|victoria-metrics)$ ]]; then
            "${as_root[@]}" systemctl disable --now "$package"
        fi
    done
}
