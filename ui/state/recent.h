#pragma once

#include "core/recording/series.h"

#include <deque>

namespace dam::ui {

// The little history that a panel shows beside a reading.
class Recent
{
public:
    static constexpr size_t length = 300;

    void add(qint64 time, double value);
    const std::deque<TimedValue> &samples() const { return m_samples; }

    // Since the start, or the last reset.
    const Extent &extent() const { return m_extent; }
    void resetExtent() { m_extent = {}; }

    // A count's rise in a second, over the last two or so. Nothing across a gap or a clear.
    std::optional<double> rate() const;

private:
    std::deque<TimedValue> m_samples;
    Extent m_extent;
};

} // namespace dam::ui
