#pragma once

#include "core/recording/recording_format.h"
#include "core/workspace/module_config.h"

// From what the user has said about a module to what trends and recordings need.
namespace dam {

// How a point's values are shown, as a straight line. `unit` is that of its samples.
RecordedPoint shownAs(const ModuleConfig &config, const PointSpec &point, const QString &unit);

// The points, and the raw number behind each temperature. Temperatures are recorded in °C.
RecordedModule recordedModule(ModuleConfig config, const ModelSpec &model, const Points &points,
                              const Readings &latest);
// The points with what a recording keeps beside them: raw numbers and ranges.
Points withCompanions(const ModelSpec &model, Points points);

} // namespace dam
