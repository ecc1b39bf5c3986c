#include "core/base/platform/windows_neighbours.h"
#include "privileged/system.h"

#include <algorithm>
#include <cstdio>
#include <optional>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <io.h>

namespace dam::privileged {
namespace {

constexpr int probes = 3;

void check(DWORD error)
{
    if (error != NO_ERROR)
        throw std::system_error(int(error), std::system_category());
}

// An address that is made so is not saved, and does not touch the adapter's DHCP.
MIB_UNICASTIPADDRESS_ROW addressRow(Place place, int prefixLength)
{
    MIB_UNICASTIPADDRESS_ROW row;
    InitializeUnicastIpAddressEntry(&row);
    row.Address = windows::socketAddress(place.ip);
    row.InterfaceIndex = place.adapter;
    row.OnLinkPrefixLength = UINT8(prefixLength);
    row.ValidLifetime = row.PreferredLifetime = leaseSeconds;
    row.DadState = IpDadStatePreferred; // usable at once, as the program has tried that it is free
    return row;
}

MIB_IPNET_ROW2 neighbourRow(Place place)
{
    MIB_IPNET_ROW2 row{};
    row.Address = windows::socketAddress(place.ip);
    row.InterfaceIndex = place.adapter;
    return row;
}

bool isFixed(Place place)
{
    MIB_IPNET_ROW2 row = neighbourRow(place);
    return GetIpNetEntry2(&row) == NO_ERROR && row.State == NlnsPermanent;
}

Mac macIn(const MIB_IPNET_ROW2 &row)
{
    Mac mac;
    std::copy_n(row.PhysicalAddress, mac.size(), mac.begin());
    return mac;
}

} // namespace

// The one argument ends the name of the program's pipe. Its server must not borrow our rights.
bool attach(const std::vector<std::string> &arguments)
{
    if (arguments.size() != 1 || arguments[0].size() != 32 ||
        arguments[0].find_first_not_of("0123456789abcdef") != std::string::npos)
        return false;
    const std::string name = R"(\\.\pipe\dam-adapter-tool-)" + arguments[0];
    HANDLE pipe = CreateFileA(name.c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr, OPEN_EXISTING,
                              SECURITY_SQOS_PRESENT | SECURITY_ANONYMOUS, nullptr);
    const int file =
        pipe == INVALID_HANDLE_VALUE ? -1 : _open_osfhandle(reinterpret_cast<intptr_t>(pipe), _O_BINARY);
    return file >= 0 && _dup2(file, _fileno(stdin)) == 0 && _dup2(file, _fileno(stdout)) == 0;
}

bool isEthernet(uint32_t adapter)
{
    MIB_IF_ROW2 row{};
    row.InterfaceIndex = adapter;
    return GetIfEntry2(&row) == NO_ERROR &&
           (row.Type == IF_TYPE_ETHERNET_CSMACD || row.Type == IF_TYPE_IEEE80211);
}

void addAddress(Place place, int prefixLength, bool renews)
{
    const MIB_UNICASTIPADDRESS_ROW row = addressRow(place, prefixLength);
    if (!renews || SetUnicastIpAddressEntry(&row) != NO_ERROR)
        check(CreateUnicastIpAddressEntry(&row));
}

void removeAddress(Place place, int prefixLength)
{
    const MIB_UNICASTIPADDRESS_ROW row = addressRow(place, prefixLength);
    DeleteUnicastIpAddressEntry(&row);
}

// Each try drops the entry, asks afresh and keeps one answer. Two hosts show only if they win in turn.
std::set<Mac> probe(Place place)
{
    if (isFixed(place))
        check(ERROR_NOT_SUPPORTED);
    std::set<Mac> macs;
    for (int sent = 0; sent < probes; ++sent) {
        MIB_IPNET_ROW2 row = neighbourRow(place);
        const DWORD error = ResolveIpNetEntry2(&row, nullptr);
        if (error == ERROR_BAD_NET_NAME) // nobody answered
            break;
        check(error);
        macs.insert(macIn(row));
    }
    return macs;
}

void forget(Place place)
{
    const MIB_IPNET_ROW2 row = neighbourRow(place);
    if (const DWORD error = isFixed(place) ? NO_ERROR : DeleteIpNetEntry2(&row); error != ERROR_NOT_FOUND)
        check(error);
}

// No program gets ARP packets without a capture driver, so these are the hosts that the table has gained.
std::set<Sender> listen(uint32_t adapter)
{
    static std::optional<std::set<Sender>> known;
    std::set<Sender> present;
    for (const MIB_IPNET_ROW2 &row : windows::neighbourRows()) {
        if (row.InterfaceIndex == adapter && windows::hasMac(row))
            present.insert({macIn(row), windows::addressIn(row.Address)});
    }
    const std::set<Sender> before = std::exchange(known, present).value_or(present);
    std::erase_if(present, [&](const Sender &sender) { return before.contains(sender); });
    return present;
}

} // namespace dam::privileged
