#pragma once

#include "core/base/json_file.h"
#include "core/device/identity.h"
#include "core/model/snapshot.h"

// Which value each guess has for one module: as set, else as detected, else ours.
namespace dam {

// The points from which detection reads.
Points witnessPoints(const ModelSpec &model);

// For each guess that bears on the model. `values` may lack the witnesses, or be of no model.
AssumptionsInForce assumptionsInForce(const Identity &identity, const Snapshot &values);
Task<Result<AssumptionsInForce>> readAssumptions(Device device);

// "set", "detected" or "our guess", translated.
QString sourceText(Assumption::Source source);

// {"pt100-top": {"value": "850", "source": "set"}, ...}
QJsonObject assumptionsJson(const AssumptionsInForce &assumptions);
// A name that this version does not know is passed over.
AssumptionsInForce assumptionsAt(const JsonPlace &place);

// Those that the user has set.
Assumptions settingsAmong(const AssumptionsInForce &assumptions);

} // namespace dam
