#pragma once

#include "core/recording/point_reader.h"

namespace dam {

// Follows one probe of a soak. A stretch runs from a reading inside the band to the last such reading before
// one outside, or before a gap that is longer than allowed. The live trend and the report both go by this.
class BandWatch
{
public:
    enum State { Unread, Inside, Outside };

    BandWatch(Limits band, qint64 maxGapMs) : m_band(band), m_maxGapMs(maxGapMs) {}

    // Gives the stretch that this reading has ended, if any.
    std::optional<TimeSpan> take(const Poll &poll, PointValue value);
    // By the last poll.
    State state() const { return m_state; }
    const std::optional<TimeSpan> &stretch() const { return m_stretch; }
    // Whether a reading at this time would carry it on.
    bool mayGoOnAt(qint64 time) const;

private:
    Limits m_band;
    qint64 m_maxGapMs;
    qint64 m_dueWithinMs = 0;
    State m_state = Unread;
    std::optional<TimeSpan> m_stretch;
};

} // namespace dam
