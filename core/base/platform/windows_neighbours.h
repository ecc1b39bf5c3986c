#pragma once

#include <cstdint>
#include <vector>

// clang-format off
#include <winsock2.h>
#include <ws2ipdef.h>
#include <iphlpapi.h>
// clang-format on

// Windows' ARP table. The privileged tool shares this, so it uses no Qt.
namespace dam::windows {

inline SOCKADDR_INET socketAddress(uint32_t address)
{
    SOCKADDR_INET converted{};
    converted.Ipv4.sin_family = AF_INET;
    converted.Ipv4.sin_addr.s_addr = htonl(address);
    return converted;
}

inline uint32_t addressIn(const SOCKADDR_INET &address)
{
    return ntohl(address.Ipv4.sin_addr.s_addr);
}

// Without the permanent ones, which say nothing of who answers.
inline std::vector<MIB_IPNET_ROW2> neighbourRows()
{
    MIB_IPNET_TABLE2 *table = nullptr;
    if (GetIpNetTable2(AF_INET, &table) != NO_ERROR)
        return {};
    std::vector<MIB_IPNET_ROW2> rows(table->Table, table->Table + table->NumEntries);
    FreeMibTable(table);
    std::erase_if(rows, [](const MIB_IPNET_ROW2 &row) { return row.State == NlnsPermanent; });
    return rows;
}

inline bool hasMac(const MIB_IPNET_ROW2 &row)
{
    return row.State > NlnsIncomplete && row.PhysicalAddressLength == 6;
}

} // namespace dam::windows
