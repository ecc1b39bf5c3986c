#pragma once

#include "core/service/backup/restore.h"

namespace dam {

// For the spares shelf: nothing is left that drives an output by itself, and the factory's address is back.
// It is a restore, whose warnings say what it cannot know to reset.
Task<Result<RestorePlan>> planReset(Device device, AddressCheck check);
// Nobody is to wait for the module: its entry stays at its place in the plant, for whichever comes there
// next.
Task<Result<ProcedureResult>> applyReset(Device device, RestorePlan plan);

// A sentence on what a change of the network settings alone leaves on; empty for a model with nothing such.
QString leftByNetworkReset(const ModelSpec &model);

} // namespace dam
