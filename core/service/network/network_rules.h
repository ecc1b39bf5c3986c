#pragma once

#include "core/device/address_range.h"
#include "core/device/network_block.h"
#include "core/link/target.h"

// Which network settings a module may be given.
namespace dam {

bool isLoopback(quint32 address);
bool isLoopback(const Target &target);

// `what` names the field in the message.
Result<quint32> parseAddress(const QString &text, const QString &what);
// "255.255.255.0", "/24" or "24". A mask with holes is refused.
Result<quint32> parseMask(const QString &text);
// Empty, "none" and 0.0.0.0 are no gateway.
Result<quint32> parseGateway(const QString &text);

// Loopback addresses are for a module that is reached on loopback.
Result<> checkNetwork(const NetworkBlock &block, bool allowLoopback);

bool isLocal(quint32 address, const QList<Adapter> &adapters);
// How to give this computer a second address beside `ip`. We never do it ourselves.
QString addAddressHelp(quint32 ip, quint32 mask, const QList<Adapter> &adapters);

} // namespace dam
