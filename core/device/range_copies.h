#pragma once

#include "core/device/write.h"

namespace dam {

// The other channels' registers, if the point is a range that has them.
std::optional<Span> copiesOf(const ModelSpec &model, const PointSpec &point);

// One range serves all channels, and the others' registers may or may not follow a write to it. Those that
// stayed are written too, unless the user has said that they follow. A module may also lack them.
Task<> completeRange(Device device, WriteResult *result);

} // namespace dam
