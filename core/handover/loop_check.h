#pragma once

#include "core/workspace/module_config.h"

// The points of a loop check, and how each stands.
namespace dam {

enum class CheckKind { Input, Output, Value, Watchdog };

// The channels, then the watchdog's enable, which stands for the watchdog.
Points checkedPoints(const ModelSpec &model);
CheckKind checkKindOf(const PointSpec &point);
// The point's label, or "Watchdog".
QString checkedName(const PointSpec &point);

// As stored, except that a verdict on another tag, module or scale is open again, and says so.
CheckResult standingResult(const ModuleConfig &config, const PointSpec &point);

// Gives the point its verdict, now.
void recordVerdict(ModuleConfig *config, const PointSpec &point, CheckResult::Verdict verdict,
                   const QString &finding, bool simulated);

struct CheckTally {
    std::array<int, 4> counts{}; // by verdict

    // A module whose model is unknown counts as one open point.
    void add(const ModuleConfig &config);
    int total() const { return counts[0] + counts[1] + counts[2] + counts[3]; }
    // Open until every point has a verdict, and if all were skipped.
    CheckResult::Verdict verdict() const;
    QString text() const;
};

struct Judgement {
    bool passes = false;
    QString finding;
};

// A reading against a reference, both in the user's unit. Of a count, it is the rise since its check's
// `startCount`. It fails where there is nothing to judge.
Result<Judgement> compareWithReference(const ModuleConfig &config, const PointSpec &point, Sample sample,
                                       double reference, double tolerance);

} // namespace dam
