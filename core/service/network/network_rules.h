#pragma once

#include "core/device/adapters.h"
#include "core/device/network_block.h"
#include "core/link/target.h"

// Which network settings a module may be given.
namespace dam {

bool isLoopback(const Target &target);

// `what` names the field in the message.
Result<quint32> parseAddress(const QString &text, const QString &what);
// "255.255.255.0", "/24" or "24". A mask with holes is refused.
Result<quint32> parseMask(const QString &text);
// Empty, "none" and 0.0.0.0 are no gateway.
Result<quint32> parseGateway(const QString &text);
// All three, laid over `base`.
Result<NetworkBlock> parseNetwork(const QString &ip, const QString &mask, const QString &gateway,
                                  NetworkBlock base);

// Loopback addresses are for a module that is reached on loopback.
Result<> checkNetwork(const NetworkBlock &block, bool allowLoopback);

// What would keep this computer from reaching a module with these settings, a paragraph each. `present` is
// where it reaches the module now.
QStringList reachWarnings(const NetworkBlock &block, const Target &present);

// The settings of `like` with this address. If that is in another subnet, the mask and the gateway become
// those of this computer's adapter there, and else the gateway goes.
NetworkBlock withAddress(quint32 address, NetworkBlock like);

} // namespace dam
