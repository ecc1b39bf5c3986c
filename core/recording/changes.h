#pragma once

#include "core/recording/description.h"

namespace dam {

// What changed in a module's description after the span's start and up to its end, in words. Each is a mark
// of the kind "change".
QList<Mark> changesOf(const RecordedModule &module, TimeSpan span, TemperatureUnit unit);

// What a description's High and Low alarms, or its soak, allow each point that they name.
QMap<QString, Limits> alarmLimits(const ModuleDescription &description, const QList<RecordedPoint> &points);
QMap<QString, Limits> soakLimits(const ModuleDescription &description, const QList<RecordedPoint> &points);

// Lengthens the last one if that says the same.
void appendLimits(QList<TimedLimits> &history, const TimedLimits &later);

} // namespace dam
