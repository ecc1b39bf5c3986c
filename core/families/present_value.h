#pragma once

#include "core/model/snapshot.h"

namespace dam {

// A Review that warns where the point's register holds what our table cannot explain: a code that is not in
// it, or bits that belong to no point. The write would rest on a reading that the module puts in doubt.
std::optional<Objection> reviewPresentValue(const Snapshot &state, const PointSpec &point,
                                            const Value &value);

} // namespace dam
