#pragma once

#include "core/service/procedure_result.h"

// How a trial leaves a module as it found it.
namespace dam {

// Its settings, its outputs and its watchdog's flags.
Task<Result<Snapshot>> readState(Device device);

struct PresentState {
    Device device; // on the present connection
    Snapshot state;
};

// Also after a cancel, a restart or one lost reply. It waits some seconds for a module that is away.
Task<Result<PresentState>> readAfresh(Device device);

// Adds the outcomes to the report, and tells whether all succeeded.
Task<bool> writeInto(ProcedureResult *report, Device device, Assignments assignments);

using PointFilter = std::function<bool(const PointSpec &)>;

// `changed` picks the points that the trial may have changed; the others are the PLC's or the user's.
Task<> putBack(Device device, Snapshot before, PointFilter changed, ProcedureResult *report);

// Marks the report as needing repair. Only the first reason is kept.
void noteUnfinished(ProcedureResult *report, const QString &why);

} // namespace dam
