#pragma once

#include "core/device/presence.h"
#include "core/service/procedure_result.h"

// What the field procedures share.
namespace dam {

// Comes between a plan and its first write: checks that the module is still the one that was planned for,
// and saves a backup, whose path goes into the report. `reason` names the backup.
Task<Result<Device>> prepare(Device device, Identity plannedFor, QString reason, ProcedureResult *report);

// A link of its own, which closes when `stop` is requested.
Endpoint endpointUntil(const Connection &connection, const std::stop_token &stop);
// The way to another address, with the unit id, the timeout and the assumptions of this device.
Connection connectionLike(const Device &device, const Target &target);

// False if it was stopped first.
Task<bool> idle(int ms, const std::stop_token &stop);

struct Wait {
    std::optional<double> seconds;  // else until it is stopped
    bool afterOutage = false;       // the module counts only once it has been away
    std::optional<Identity> module; // else any of ours
    Tell tell;                      // why it is still waiting
};

// Tries again and again until the module answers at this address. Another unit there is an error.
Task<Result<Device>> awaitModule(Connection connection, Wait wait, std::stop_token stop);

} // namespace dam
