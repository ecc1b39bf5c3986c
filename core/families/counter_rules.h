#pragma once

#include "core/model/snapshot.h"

// How the counters' settings bear on one another.
namespace dam::counter {

bool alarmOwnsOutput(const Snapshot &state, int output);
bool isAlarmOutputOn(const Snapshot &state, const PointSpec &output);

// What the alarm settings will do, a sentence for each output.
QStringList alarmSentences(const Snapshot &state);

std::optional<Objection> reviewOutput(const Snapshot &state, const PointSpec &point, const Value &value);
std::optional<Objection> reviewThreshold(const Snapshot &state, const PointSpec &point, const Value &value);

QString onlyWhenCounting(const Snapshot &state, const PointSpec &point);
QString onlyForFrequency(const Snapshot &state, const PointSpec &point);
QString onlyWithFilter(const Snapshot &state, const PointSpec &point);
QString onlyNonIsolated(const Snapshot &state, const PointSpec &point);
QString onlyPerCounter(const Snapshot &state, const PointSpec &point);
QString onlyHighHighHigh(const Snapshot &state, const PointSpec &point);
QString onlyFromHost(const Snapshot &state, const PointSpec &point);

} // namespace dam::counter
