#pragma once

#include "core/report/csv_export.h"

// What a recording proves.
namespace dam {

enum class Verdict { NoLimits, Pass, Fail, Inconclusive };

struct Excursion {
    TimeSpan span;
    double peak = 0;
    bool atRangeEnd = false; // out of range, or an open wire
};

struct PointFindings {
    QString module;
    RecordedPoint point;
    std::optional<double> low;
    std::optional<double> high;
    Extent extent;        // of the good readings, in shown units
    qint64 coveredMs = 0; // between neighbouring polls that were both read
    qint64 withinMs = 0;
    bool hasGap = false;
    QList<Excursion> excursions; // the first hundred
    qint64 excursionCount = 0;

    bool hasLimits() const { return low || high; }
    Verdict verdict() const;
};

struct Findings {
    TimeSpan span;
    QList<PointFindings> points;
    QStringList missing; // limits on points of which nothing was recorded

    // Any excursion fails. Otherwise any gap in a point with limits could hide one.
    Verdict verdict() const;
};

// Reads every poll of the span. A rule's point may be a pattern, and an empty module means any. Only High and
// Low rules count, at their bare limits: a hysteresis or a delay excuses no excursion.
Result<Findings> analyse(const Recording &recording, TimeSpan span, const QList<AlarmRule> &limits,
                         const Progress &progress);

// "pass", "fail", "inconclusive", or nothing.
QString verdictKey(Verdict verdict);

} // namespace dam
