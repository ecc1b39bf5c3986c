#include "core/report/findings.h"

#include <QObject>

#include <set>

namespace dam {

QString verdictKey(Verdict verdict)
{
    return QStringList{{}, "pass", "fail", "inconclusive"}[int(verdict)];
}

QString verdictText(Verdict verdict)
{
    return QStringList{QObject::tr("No verdict"), QObject::tr("Pass"), QObject::tr("Fail"),
                       QObject::tr("Inconclusive")}[int(verdict)];
}

Verdict PointFindings::verdict() const
{
    return limits.isEmpty()     ? Verdict::NoLimits
           : excursionCount > 0 ? Verdict::Fail
           : mayHideExcursion   ? Verdict::Inconclusive
                                : Verdict::Pass;
}

Verdict Findings::verdict() const
{
    std::set<Verdict> all{soak ? soak->verdict : Verdict::NoLimits};
    std::set<int> modules;
    for (const PointFindings &point : points) {
        if (!point.isChosen)
            continue;
        all.insert(point.verdict());
        modules.insert(point.moduleId);
    }
    // Another module may watch another oven, but hiding a neighbouring probe must not make a Pass.
    const bool hidesFailure = std::ranges::any_of(points, [&](const PointFindings &point) {
        return point.verdict() == Verdict::Fail && modules.contains(point.moduleId);
    });
    if (!missing.isEmpty() || ((mayLackItsEnd || hidesFailure) && all.contains(Verdict::Pass)))
        all.insert(Verdict::Inconclusive);
    for (const Verdict worst : {Verdict::Fail, Verdict::Inconclusive, Verdict::Pass}) {
        if (all.contains(worst))
            return worst;
    }
    return Verdict::NoLimits;
}

} // namespace dam
