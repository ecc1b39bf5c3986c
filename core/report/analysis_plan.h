#pragma once

#include "core/report/analysis.h"

namespace dam {

// The findings before any poll is read: which points count, module by module, and their rules.
Result<Findings> planAnalysis(const Recording &recording, const Criteria &criteria);

} // namespace dam
