#pragma once

#include "core/model/count_scale.h"
#include "core/model/snapshot.h"

// How the counters' settings bear on one another.
namespace dam::counter {

using ScaleOf = std::function<CountScale(const PointSpec &count)>;

bool alarmOwnsOutput(const Snapshot &state, int output);
bool isAlarmOutputOn(const Snapshot &state, const PointSpec &output);

// What the alarm settings will do, a sentence for each output.
QStringList alarmSentences(const Snapshot &state, const ScaleOf &scaleOf);

const PointSpec *ownCount(const Snapshot &state, const PointSpec &setting);
// Of an alarm's limit, or of its output.
const PointSpec *countAtLimit(const Snapshot &state, const PointSpec &point);
const PointSpec &limitOf(const ModelSpec &model, const PointSpec &output);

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
