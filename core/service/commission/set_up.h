#pragma once

#include "core/service/backup/restore.h"

// Giving one module at the factory address its own. applyRestoreAt() and followPowerCycle() do the rest.
namespace dam {

struct FreshModule {
    Identity identity;
    std::optional<NetworkBlock> proposed; // nothing if the adapter has no subnet of its own
    QStringList warnings;
};

// Waits for it. The proposal is in the adapter's subnet, and none of `inUse`; only ARP is asked about it.
Task<Result<FreshModule>> findFreshModule(Connection at, int adapter, QList<quint32> inUse, Tell tell,
                                          std::stop_token stop);

// The user has seen and so confirmed the module's model.
Task<Result<RestorePlan>> planSetUp(Connection at, Identity module, RestoreOptions options,
                                    std::stop_token stop);

} // namespace dam
