#pragma once

#include "core/recording/description.h"

// What a recording proves.
namespace dam {

enum class Verdict { NoLimits, Pass, Fail, Inconclusive };

// "pass", "fail", "inconclusive", or nothing.
QString verdictKey(Verdict verdict);
QString verdictText(Verdict verdict);

struct Excursion {
    TimeSpan span;
    double peak = 0;
    Limits limits;
    bool atRangeEnd = false; // out of range, or an open wire
};

// Values are in the recording's units, so temperatures are in °C.
struct PointFindings {
    int moduleId = 0;
    Description module; // at the span's end
    RecordedPoint point;
    bool isChosen = true; // else it is not in the verdict
    QList<TimedLimits> limits;
    Limits band; // of the soak

    Extent extent; // of the good readings
    Extent inSoak;
    double total = gap;   // of a count
    qint64 coveredMs = 0; // between neighbouring polls that were both read
    qint64 limitedMs = 0; // that, while it had limits
    qint64 withinMs = 0;
    QList<TimeSpan> gaps; // from a reading, or an end of the span, to the next
    bool mayHideExcursion = false;
    QList<Excursion> excursions; // the first hundred
    qint64 excursionCount = 0;

    // By its limits; the soak has a verdict of its own.
    Verdict verdict() const;
};

struct SoakFindings {
    Soak rule;
    TimeSpan window;              // in which the rule held
    std::optional<TimeSpan> held; // the longest
    Verdict verdict = Verdict::Fail;
};

// The longest gap that hides nothing.
struct GapAllowance {
    qint64 ms = 0;
    TimeSpan during = allTime;

    bool allows(TimeSpan gap) const { return gap.length() <= ms && gap.common(during).length() >= 0; }
};

struct Findings {
    TimeSpan span;
    bool rulesAreTyped = false; // else they were recorded
    GapAllowance allowance;
    QList<PointFindings> points;
    std::optional<SoakFindings> soak;
    QStringList missing; // rules on points of which nothing was recorded
    int missingAndUnchosen = 0;
    bool leavesOutSoak = false; // a recorded one, of which no point was chosen
    bool mayLackItsEnd = false;

    // Any excursion fails, and so does a soak that was too short. Otherwise whatever is missing could hide
    // one.
    Verdict verdict() const;
};

} // namespace dam
