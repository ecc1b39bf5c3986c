#include "core/base/platform/ethernet.h"

#include <QHostAddress>
#include <QObject>

#include "core/base/platform/windows_neighbours.h"

namespace dam {

QList<Neighbour> neighbourTable()
{
    QList<Neighbour> table;
    for (const MIB_IPNET_ROW2 &row : windows::neighbourRows()) {
        Neighbour &entry = table.emplace_back();
        entry.ip = windows::addressIn(row.Address);
        entry.adapter = int(row.InterfaceIndex);
        entry.state = row.State == NlnsIncomplete ? Neighbour::Asked : Neighbour::Silent;
        if (windows::hasMac(row)) {
            entry.state = row.State == NlnsReachable ? Neighbour::Confirmed : Neighbour::Remembered;
            entry.mac = QByteArray(reinterpret_cast<const char *>(row.PhysicalAddress), 6);
            entry.ageMs = int(row.ReachabilityTime.LastReachable & 0x7FFFFFFF);
        }
    }
    return table;
}

std::optional<Route> routeTo(quint32 address, int adapter)
{
    const SOCKADDR_INET destination = windows::socketAddress(address);
    MIB_IPFORWARD_ROW2 row{};
    SOCKADDR_INET source{};
    const DWORD error = GetBestRoute2(nullptr, adapter, nullptr, &destination, 0, &row, &source);
    if (error == ERROR_NETWORK_UNREACHABLE || error == ERROR_HOST_UNREACHABLE || error == ERROR_NOT_FOUND)
        return std::nullopt;
    if (error != NO_ERROR)
        return Route();
    return Route{int(row.InterfaceIndex), windows::addressIn(source), windows::addressIn(row.NextHop)};
}

bool hasLink(int adapter)
{
    MIB_IF_ROW2 row{};
    row.InterfaceIndex = adapter;
    return GetIfEntry2(&row) != NO_ERROR || row.OperStatus == IfOperStatusUp;
}

void resetOnClose(qintptr socket)
{
    const linger none{1, 0};
    setsockopt(SOCKET(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char *>(&none), sizeof none);
}

// Without the first line, netsh switches the adapter's DHCP off.
AddressCommands addressCommands(const QString &adapter, const QString &address, int prefixLength)
{
    const QString mask = QHostAddress(quint32(~0ULL << (32 - prefixLength))).toString();
    const QString netsh = "netsh interface ipv4 ";
    const QString name = " \"" + adapter + "\" ";
    return {
        QObject::tr("In a command prompt that runs as administrator, on Windows 10 version 1703 or later:"),
        netsh + "set interface" + name + "dhcpstaticipcoexistence=enabled store=active\n" + netsh +
            "add address" + name + address + ' ' + mask +
            " validlifetime=3600 preferredlifetime=3600 store=active",
        netsh + "delete address" + name + address + " store=active"};
}

} // namespace dam
