#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"
#include "core/report/findings.h"

namespace dam {

// What to judge, and by what.
struct Criteria {
    std::optional<TimeSpan> span;
    // Recorded limits on other points stay out of the verdict. Without any, it takes the points that have a
    // rule, or else the main ones.
    QList<PointChoice> points;
    // These two take the place of all recorded rules.
    QList<Band> limits;
    Soak soak;
    std::optional<qint64> maxGapMs; // else the soak's

    bool hasRules() const { return !limits.isEmpty() || soak.isSet(); }
};

// Reads every poll of the span, and nothing that was recorded after it. Each reading is judged by the limits
// of its time, bare: an alarm's hysteresis or delay excuses no excursion.
Result<Findings> analyse(const Recording &recording, const Criteria &criteria, const Progress &progress);

// The last soak that was set in the span, from when it was last changed; its bands name modules by id.
std::optional<SoakFindings> recordedSoak(const Recording &recording, TimeSpan span);

Error reportCancelled();

} // namespace dam
