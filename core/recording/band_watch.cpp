#include "core/recording/band_watch.h"

namespace dam {

bool BandWatch::mayGoOnAt(qint64 time) const
{
    return m_stretch && time - m_stretch->to <= std::max(m_maxGapMs, m_state == Inside ? m_dueWithinMs : 0);
}

std::optional<TimeSpan> BandWatch::take(const Poll &poll, PointValue value)
{
    const bool goesOn = mayGoOnAt(poll.time);
    // At the end of its range the true value is not known, unless that end is outside already.
    const bool isOutside = m_band.excess(value.number) > 0;
    m_state = isOutside ? Outside : value.isGood() ? Inside : Unread;
    if (m_state == Unread)
        return std::nullopt;
    if (m_state == Outside)
        return std::exchange(m_stretch, std::nullopt);
    m_dueWithinMs = gapLimitMs(poll.description->intervalMs);
    if (!goesOn)
        return std::exchange(m_stretch, TimeSpan{poll.time, poll.time});
    m_stretch->to = poll.time;
    return std::nullopt;
}

} // namespace dam
