#pragma once

#include "core/families/model_builder.h"

namespace dam {

// "low", "high" and "unit" of a linear input.
Choice readLinearSpan(const JsonPlace &place);

// The point, or the row of points, that holds a range. It lacks its name, its label and its address.
PointSpec readRangePoint(const JsonPlace &choices, bool isRtd, const Assumptions &assumed);

} // namespace dam
