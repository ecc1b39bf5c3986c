#pragma once

#include "core/recording/formula.h"
#include "core/workspace/module_config.h"

// From what the user has said about a module to what trends, alarms and recordings need.
namespace dam {

// What a point's numbers mean, with temperatures in °C. `known` has the last samples that had a value.
RecordedPoint describePoint(const ModuleConfig &config, const PointSpec &point, const Snapshot &known);
// Of a point or a derived value, with its correction or scale applied.
Result<RecordedPoint> describeValue(const ModuleConfig &config, const QString &name, const Snapshot &known);

// The points that a pattern matches, or else those that it is derived from.
Points pointsBehind(const ModelSpec &model, const QString &pattern);
// The points or derived values that a pattern stands for.
QStringList namesFor(const ModelSpec &model, const QString &pattern);
// The error says why there are none.
Result<> checkValueName(const ModelSpec &model, const QString &pattern);

// The points with what a recording keeps beside them: raw numbers, ranges and overflow flags.
Points withCompanions(const ModelSpec &model, Points points);

} // namespace dam
