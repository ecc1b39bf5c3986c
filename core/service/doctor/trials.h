#pragma once

#include "core/service/doctor/finding.h"
#include "core/service/procedure_result.h"

// The guided checks that write. Each puts back every setting and output that it finds changed at its end,
// also after a cancel, a failure or a restart of the module. The result lists the writes; `seen` gains the
// findings.
namespace dam {

using ObservationSink = std::shared_ptr<Observations>;

// Lets the watchdog trip once, and clears the trip. It refuses a watchdog that is in use.
Task<Result<ProcedureResult>> tryWatchdog(ObservationSink seen, Device device);

// Below this, one pulse more or less in a tenth of a second blurs the result.
constexpr double lowestTrialHertz = 100;

// Measures a known signal on one counter at the 0.1 s gate time.
Task<Result<ProcedureResult>> tryFrequency(int channel, double hertz, ObservationSink seen, Device device);

} // namespace dam
