#pragma once

#include "core/service/backup/restore.h"

namespace dam {

// For the spares shelf: nothing is left that drives an output by itself, and the factory's address is back.
// It is a restore, which applyRestore() carries out. Its warnings say what it cannot know to reset.
Task<Result<RestorePlan>> planReset(Device device, AddressCheck check);

// A sentence on what a change of the network settings alone leaves on; empty for a model with nothing such.
QString leftByNetworkReset(const ModelSpec &model);

} // namespace dam
