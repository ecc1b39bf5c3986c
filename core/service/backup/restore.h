#pragma once

#include "core/service/backup/backup.h"
#include "core/service/network/network.h"
#include "core/service/procedure.h"

// Comparing settings, and putting a backup's into a module.
namespace dam {

struct Difference {
    const PointSpec *point = nullptr;
    Value here;
    Value there;
};

// Setting by setting. Two models cannot be compared, which is a Guard error.
Result<std::vector<Difference>> compareSettings(const Snapshot &here, const Snapshot &there);

struct RestoreOptions {
    std::optional<Snapshot> settings;
    std::optional<NetworkBlock> network;
    bool enableWatchdog = false;
    Identity source; // the module that the settings are from, if it may be this one
    AddressCheck check;
};

// Never outputs, counts, file 0 or a MAC. In this order: settings, with enables after what they use; the
// store for power-on; settings that live in EEPROM alone; the address; and last, a watchdog's enable.
struct RestorePlan {
    Identity module;
    RestoreOptions options;
    Assignments settings;
    bool stores = false;
    Assignments storedOnly;
    std::optional<NetworkPlan> network;
    Assignments watchdog;
    QList<Change> changes;
    QStringList warnings;
    bool leavesOut = false; // a setting differs and cannot be written
};

Task<Result<RestorePlan>> planRestore(Device device, RestoreOptions options);
// With an address, it ends with a backup of its result: the module may never be seen again before it dies.
Task<Result<ProcedureResult>> applyRestore(Device device, RestorePlan plan);
// On a connection of its own, to the module that the plan was made for.
Task<Result<ProcedureResult>> applyRestoreAt(Connection connection, RestorePlan plan, std::stop_token stop);

// Where the module of this plan will answer after its power cycle.
Target targetAfter(const RestorePlan &plan, const Target &present);

// Compares again after a power cycle, applies what the module forgot, says so in the report, and backs it up.
Task<Result<ProcedureResult>> reapplyForgotten(Device device, RestoreOptions options);

// Waits for the power cycle of a module that was at `present`, then does the above.
Task<Result<ProcedureResult>> followPowerCycle(Connection present, RestorePlan plan,
                                               std::optional<double> seconds, Tell tell,
                                               std::stop_token stop);

} // namespace dam
