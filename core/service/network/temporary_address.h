#pragma once

#include "core/base/error.h"
#include "core/device/adapters.h"
#include "core/device/network_block.h"
#include "core/link/target.h"
#include "core/link/task.h"

#include <stop_token>

// Here a module is given by its address, its gateway if any, and its mask or else 0.
namespace dam {

// Its address is 0 for a host's name, and such a module is passed over.
NetworkBlock placeOf(const Target &target);

// As typed. A module there has the factory's mask.
NetworkBlock factoryPlace(const QString &target);

// For a module's future settings. In a subnet that this computer is in, a mask that leaves it out is a
// mistake to warn of, which a temporary address would hide.
NetworkBlock futurePlaceOf(NetworkBlock planned, const QList<Adapter> &adapters = localAdapters());

// One of the modules for each address that the adapter would need.
QList<Subnet> unreachedAmong(const QList<NetworkBlock> &modules, const Adapter &adapter);

// Starts the adapter tool, through the system's prompt, and gives the adapter an address beside each module
// that it does not reach. They stay until the tool is stopped. It gives all the temporary addresses; a
// failure gives the commands that do the same by hand.
Task<Result<QList<Subnet>>> addTemporaryAddresses(int adapter, QList<NetworkBlock> modules,
                                                  std::stop_token stop);

} // namespace dam
