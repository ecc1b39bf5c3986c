#include "core/report/analysis.h"

#include "core/families/point_names.h"
#include "core/model/model.h"

#include <QRegularExpression>

namespace dam {
namespace {

constexpr int mostExcursionsListed = 100;

bool appliesTo(const AlarmRule &rule, const RecordedModule &module, const RecordedPoint &point)
{
    return rule.kind <= AlarmRule::Low && (rule.module.isEmpty() || rule.module == module.name) &&
           pointPattern(rule.point).match(point.name).hasMatch();
}

// Follows one point through its polls.
class PointWalk
{
public:
    PointWalk(PointFindings *findings, int place, TimeSpan span, qint64 gapMs)
        : m_findings(findings), m_place(place), m_span(span), m_gapMs(gapMs)
    {
    }

    void take(qint64 time, const QSqlQuery &poll, const QString &qualities)
    {
        PointFindings &f = *m_findings;
        const QVariant cell = poll.value(m_place + 2);
        const bool atRangeEnd = m_place < qualities.size() && qualities[m_place] == 'l';
        const double value = cell.toDouble() * f.point.gain + f.point.offset;
        const double beyond = std::max(f.high ? value - *f.high : 0, f.low ? *f.low - value : 0);
        // At the end of the range the true value is not known, unless that end is past a limit already.
        if (cell.isNull() || (atRangeEnd && beyond <= 0)) {
            f.hasGap = true;
            m_last.reset();
            m_beyond = 0;
            return;
        }
        if (!atRangeEnd)
            f.extent.add(value);
        const bool joined = m_last && time - *m_last <= m_gapMs;
        f.hasGap |= time - m_last.value_or(m_span.from) > m_gapMs;
        if (joined) {
            f.coveredMs += time - *m_last;
            f.withinMs += m_beyond > 0 ? 0 : time - *m_last;
        }
        followExcursion(time, value, beyond, joined, atRangeEnd);
        m_last = time;
    }

    void end() const { m_findings->hasGap |= !m_last || m_span.to - *m_last > m_gapMs; }

private:
    // An excursion lasts from its first reading beyond a limit to the first one back inside.
    void followExcursion(qint64 time, double value, double beyond, bool joined, bool atRangeEnd)
    {
        PointFindings &f = *m_findings;
        if (!joined)
            m_beyond = 0;
        if (beyond > 0 && m_beyond == 0 && ++f.excursionCount <= mostExcursionsListed)
            f.excursions.append({{time, time}, value});
        if ((beyond > 0 || m_beyond > 0) && f.excursionCount <= mostExcursionsListed) {
            Excursion &excursion = f.excursions.last();
            excursion.span.to = time;
            excursion.peak = beyond > m_beyond ? value : excursion.peak;
            excursion.atRangeEnd |= atRangeEnd;
        }
        m_beyond = beyond > 0 ? std::max(beyond, m_beyond) : 0;
    }

    PointFindings *m_findings;
    int m_place;
    TimeSpan m_span;
    qint64 m_gapMs;
    std::optional<qint64> m_last;
    double m_beyond = 0; // the furthest of the excursion under way
};

PointFindings withLimits(const RecordedModule &module, const RecordedPoint &point,
                         const QList<AlarmRule> &limits)
{
    PointFindings findings{module.name, point};
    for (const AlarmRule &rule : limits) {
        if (appliesTo(rule, module, point) && rule.kind == AlarmRule::High)
            findings.high = std::min(findings.high.value_or(rule.limit), rule.limit);
        else if (appliesTo(rule, module, point))
            findings.low = std::max(findings.low.value_or(rule.limit), rule.limit);
    }
    return findings;
}

} // namespace

Verdict PointFindings::verdict() const
{
    return !hasLimits()         ? Verdict::NoLimits
           : excursionCount > 0 ? Verdict::Fail
           : hasGap             ? Verdict::Inconclusive
                                : Verdict::Pass;
}

Verdict Findings::verdict() const
{
    for (const Verdict worst : {Verdict::Fail, Verdict::Inconclusive, Verdict::Pass}) {
        if (std::ranges::count(points, worst, &PointFindings::verdict) > 0 ||
            (worst == Verdict::Inconclusive && !missing.isEmpty()))
            return worst;
    }
    return Verdict::NoLimits;
}

QString verdictKey(Verdict verdict)
{
    return QStringList{{}, "pass", "fail", "inconclusive"}[int(verdict)];
}

Result<Findings> analyse(const Recording &recording, TimeSpan span, const QList<AlarmRule> &limits,
                         const Progress &progress)
{
    Findings all{span};
    QList<AlarmRule> unused = limits;
    double modulesDone = 0;
    for (const RecordedModule &module : recording.modules()) {
        std::deque<PointFindings> points;
        std::vector<PointWalk> walks;
        for (int place = 0; place < module.points.size(); ++place) {
            const RecordedPoint &point = module.points[place];
            const PointFindings findings = withLimits(module, point, limits);
            const bool minor = namesRawNumber(point.name) || (point.digital && !namesChannel(point.name));
            if (point.text || (minor && !findings.hasLimits()))
                continue;
            unused.removeIf([&](const AlarmRule &rule) { return appliesTo(rule, module, point); });
            walks.emplace_back(&points.emplace_back(findings), place, span, gapLimitMs(module.intervalMs));
        }
        QSqlQuery poll = recording.polls(module, span);
        for (int count = 1; recording.file().next(poll); ++count) {
            const qint64 time = poll.value(0).toLongLong();
            const QString qualities = poll.value(1).toString();
            for (PointWalk &walk : walks)
                walk.take(time, poll, qualities);
            if (count % 8192 == 0 && progress &&
                !progress((modulesDone + double(time - span.from) / double(span.length() + 1)) /
                          double(recording.modules().size())))
                return fail(Cause::Closed, QObject::tr("The report was cancelled."));
        }
        std::ranges::for_each(walks, &PointWalk::end);
        std::ranges::copy(points, std::back_inserter(all.points));
        ++modulesDone;
    }
    for (const AlarmRule &rule : std::as_const(unused)) {
        if (rule.kind <= AlarmRule::Low)
            all.missing << (rule.module + ' ' + rule.point).trimmed();
    }
    // A limit for any module is also for one that never answered, and so left only the mark of its outage.
    if (std::ranges::count(limits, QString(), &AlarmRule::module) > 0) {
        QSqlQuery silent = recording.file().run("SELECT DISTINCT module FROM marks WHERE kind = 'outage' AND "
                                                "time <= ? AND module NOT IN (SELECT name FROM modules)",
                                                {span.to});
        while (recording.file().next(silent))
            all.missing << silent.value(0).toString();
    }
    all.missing.removeDuplicates();
    return recording.file().status().map([&] { return all; });
}

} // namespace dam
