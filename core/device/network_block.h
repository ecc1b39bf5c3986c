#pragma once

#include "core/model/assumptions.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace dam {

// The network settings at the start of EEPROM files 0 (the factory's) and 1 (the stored ones).
struct NetworkBlock {
    enum class Layout {
        GatewayFirst, // IP, gateway, mask, MAC: file 0's order
        MaskFirst,    // IP, mask, gateway, MAC, Modbus port, HTTP port: the vendor's later modules
    };
    static constexpr int size = 22; // bytes, with the ports

    Layout layout = Layout::GatewayFirst;
    quint32 ip = 0;
    quint32 mask = 0;
    quint32 gateway = 0; // 0 for none
    QByteArray mac;
    std::optional<quint16> modbusPort; // only where the module is known to keep them here
    std::optional<quint16> httpPort;
    bool portsLowByteFirst = false; // as the Modbus port was found; a write must keep that order
};

bool isContiguousMask(quint32 mask);
QString macText(const QByteArray &mac);

NetworkBlock factoryNetwork(const QByteArray &file0);

// The manuals do not give file 1's layout. It is recognised if exactly one of the two candidate fields is
// a mask and the MAC is the factory's; the ports, if the first is the one that we are connected to. With no
// factory block, `mac` is empty and any that a module could have will do. If the user has named the layout,
// it is enough that its field is a mask.
std::optional<NetworkBlock> storedNetwork(const QByteArray &file1, const QByteArray &mac,
                                          quint16 connectedPort, const Assumptions &assume = {});

} // namespace dam
