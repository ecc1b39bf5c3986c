#include "core/report/point_walk.h"

namespace dam {
namespace {

constexpr int mostExcursionsListed = 100;

} // namespace

PointWalk::PointWalk(PointFindings *findings, TimeSpan span, GapAllowance allowance, int intervalMs)
    : m_findings(findings), m_span(span), m_allowance(allowance), m_dueWithinMs(gapLimitMs(intervalMs)),
      m_last(span.from)
{
}

Limits PointWalk::limitsAt(qint64 time)
{
    const QList<TimedLimits> &all = m_findings->limits;
    while (m_limits < all.size() && all[m_limits].span.to < time)
        ++m_limits;
    return m_limits < all.size() && all[m_limits].span.contains(time) ? all[m_limits].limits : Limits();
}

void PointWalk::take(const Poll &poll, PointValue value)
{
    PointFindings &f = *m_findings;
    const Limits limits = limitsAt(poll.time);
    // At the end of the range the true value is not known, unless that end is past a limit already.
    const bool isRead = value.isGood() || limits.excess(value.number) > 0;
    if (!isRead && value.quality != earlyQuality) {
        (poll.marksGap ? m_sawGapRow : m_failed) = true;
        return;
    }
    const qint64 since = poll.time - m_last;
    if (m_failed || m_sawGapRow || since > m_dueWithinMs) {
        addGap(poll.time);
    } else if (isRead && m_last == m_span.from && !m_lastWasRead) {
        f.coveredMs += since; // a span may begin between two polls
    } else if (m_lastWasRead && isRead) {
        f.coveredMs += since;
        f.limitedMs += m_lastHadLimits ? since : 0;
        f.withinMs += m_lastHadLimits && m_excess == 0 ? since : 0;
    }
    f.extent.add(value.goodNumber());
    if (isRead)
        followExcursion(poll.time, value, limits);
    m_judged |= isRead && limits.isSet();
    m_last = poll.time;
    m_lastWasRead = isRead;
    m_lastHadLimits = limits.isSet();
    m_dueWithinMs = gapLimitMs(poll.description->intervalMs);
    m_failed = m_sawGapRow = false;
}

// A row that marks a gap is written when the gap ends. If that was after the span, the row must not count.
void PointWalk::end()
{
    if (m_failed || m_span.to - m_last > m_dueWithinMs)
        addGap(m_span.to);
    else if (m_lastWasRead)
        m_findings->coveredMs += m_span.to - m_last;
    m_findings->mayHideExcursion |= !m_judged;
}

void PointWalk::addGap(qint64 until)
{
    const TimeSpan hole{m_last, until};
    m_excess = 0;
    if (hole.length() == 0)
        return;
    m_findings->gaps << hole;
    qint64 limitedMs = 0;
    for (const TimedLimits &each : std::as_const(m_findings->limits))
        limitedMs += std::max<qint64>(each.span.common(hole).length() + 1, 0);
    // Limits that begin in a gap, as when a module is added, get the usual time until their first reading.
    const bool counts = limitedMs > hole.length() || limitedMs > m_dueWithinMs;
    m_findings->mayHideExcursion |= counts && !m_allowance.allows(hole);
}

// An excursion lasts from its first reading beyond a limit to the first one that is not beyond that limit.
void PointWalk::followExcursion(qint64 time, PointValue value, const Limits &limits)
{
    PointFindings &f = *m_findings;
    const double excess = limits.excess(value.number);
    const bool isAbove = limits.high && value.number > *limits.high;
    if (m_excess > 0 && f.excursionCount <= mostExcursionsListed)
        f.excursions.last().span.to = time;
    if (std::exchange(m_isAbove, isAbove) != isAbove || excess == 0)
        m_excess = 0;
    if (excess > 0 && m_excess == 0 && ++f.excursionCount <= mostExcursionsListed)
        f.excursions << Excursion{{time, time}};
    if (excess > 0 && f.excursionCount <= mostExcursionsListed) {
        Excursion &excursion = f.excursions.last();
        excursion.atRangeEnd |= !value.isGood();
        if (excess > m_excess) {
            excursion.peak = value.number;
            excursion.limits = limits;
        }
    }
    m_excess = std::max(excess, m_excess);
}

} // namespace dam
