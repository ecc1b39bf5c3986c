#pragma once

#include "core/service/patch.h"

namespace dam {

// Writes to file 0, and adds what was done to the report. A model with factors protects that file: its
// protection is lifted only around these writes, and the value found is put back on every path, on a new
// connection if the first was lost. `names` stand for the patches in the report.
Task<> writeFactoryArea(Device device, Patches patches, QList<Change> names, ProcedureResult *report);

} // namespace dam
