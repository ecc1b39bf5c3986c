#pragma once

#include "core/base/error.h"
#include "core/device/adapters.h"
#include "core/device/network_block.h"
#include "core/link/target.h"
#include "core/link/task.h"

#include <stop_token>

namespace dam {

// What a job must reach through one adapter. A temporary address takes a subnet's traffic from wherever it
// went before, so one for a planned address is left out where that would hide or cut off anything.
struct AdapterNeeds {
    Subnet present;              // where the module is; 0.0.0.0 for nowhere
    QList<NetworkBlock> planned; // what modules are to get
    bool arePlannedFree = false; // else they are first tried by the route that there is
    QList<quint32> inUse;        // modules that are online
};

// With its mask unknown. A host's name gives 0.0.0.0.
Subnet placeOf(const Target &target);
// As typed, with the factory's mask.
Subnet factoryPlace(const QString &target);

// One of the modules for each address that the adapter would get.
QList<Subnet> unreachedBy(const Adapter &adapter, const AdapterNeeds &needs);

struct TemporaryAddresses {
    QList<Subnet> addresses; // all that there are now
    AdapterNeeds needs;      // without the subnets that answer through a router
};

// Starts the adapter tool, through the system's prompt, and adds them. They stay until the tool is stopped. A
// failure gives the commands that do the same by hand.
Task<Result<TemporaryAddresses>> addTemporaryAddresses(int adapter, AdapterNeeds needs, std::stop_token stop);

} // namespace dam
