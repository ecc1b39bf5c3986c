#include "core/report/soak_search.h"

namespace dam {
namespace {

// Each list is in order, and its spans do not meet.
QList<TimeSpan> commonSpans(const QList<TimeSpan> &some, const QList<TimeSpan> &others)
{
    QList<TimeSpan> common;
    for (qsizetype i = 0, k = 0; i < some.size() && k < others.size();
         ++(some[i].to < others[k].to ? i : k)) {
        if (const TimeSpan both = some[i].common(others[k]); both.length() >= 0)
            common << both;
    }
    return common;
}

} // namespace

ProbeWalk::ProbeWalk(const SoakFindings &soak, Limits band)
    : m_window(soak.window), m_forMs(soak.rule.forMs), m_watch(band, soak.rule.maxGapMs),
      m_roomFrom(soak.window.from)
{
}

void ProbeWalk::closeRoom(qint64 until)
{
    if (until - m_roomFrom >= m_forMs)
        m_rooms.append({m_roomFrom, until});
    m_roomFrom = until + 2;
}

void ProbeWalk::take(const Poll &poll, PointValue value)
{
    if (!m_window.contains(poll.time))
        return;
    if (const std::optional<TimeSpan> ended = m_watch.take(poll, value))
        m_inside << *ended;
    if (m_watch.state() == BandWatch::Outside)
        closeRoom(poll.time - 1);
}

SoakSearch::SoakSearch(const SoakFindings &soak) : m_soak(soak), m_inside{soak.window}, m_rooms{soak.window}
{
}

void SoakSearch::add(ProbeWalk probe, const QList<TimeSpan> &gaps)
{
    if (const std::optional<TimeSpan> &last = probe.m_watch.stretch())
        probe.m_inside << *last;
    probe.closeRoom(m_soak.window.to);
    m_hasProbes = true;
    m_inside = commonSpans(m_inside, probe.m_inside);
    m_rooms = commonSpans(m_rooms, probe.m_rooms);
    std::ranges::copy_if(gaps, std::back_inserter(m_gaps),
                         [this](TimeSpan each) { return each.length() > m_soak.rule.maxGapMs; });
}

SoakFindings SoakSearch::result(bool probesAreMissing) const
{
    SoakFindings soak = m_soak;
    if (m_hasProbes && !m_inside.isEmpty())
        soak.held = std::ranges::max(m_inside, {}, &TimeSpan::length);
    const auto mayHaveHeld = [&](TimeSpan room) {
        const auto isInRoom = [&](TimeSpan each) { return each.common(room).length() > 0; };
        return room.length() >= soak.rule.forMs && std::ranges::any_of(m_gaps, isInRoom);
    };
    if (soak.held && soak.held->length() >= soak.rule.forMs)
        soak.verdict = probesAreMissing ? Verdict::Inconclusive : Verdict::Pass;
    else
        soak.verdict =
            !m_hasProbes || std::ranges::any_of(m_rooms, mayHaveHeld) ? Verdict::Inconclusive : Verdict::Fail;
    return soak;
}

} // namespace dam
