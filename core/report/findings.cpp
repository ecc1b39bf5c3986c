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
    for (const PointFindings &point : points)
        all.insert(point.isChosen ? point.verdict() : Verdict::NoLimits);
    if (!missing.isEmpty() || (mayLackItsEnd && all.contains(Verdict::Pass)))
        all.insert(Verdict::Inconclusive);
    for (const Verdict worst : {Verdict::Fail, Verdict::Inconclusive, Verdict::Pass}) {
        if (all.contains(worst))
            return worst;
    }
    return Verdict::NoLimits;
}

} // namespace dam
