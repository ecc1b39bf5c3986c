#pragma once

#include "core/recording/trace_source.h"

#include <array>

namespace dam {

// A point's history. Each level sums up 16 entries of the one below, so that the cost of a picture
// follows its width and not the number of samples.
class Series : public TraceSource
{
public:
    // With its levels a sample takes 18 bytes.
    static constexpr size_t defaultCapacity = 1 << 19;

    Series() = default;
    // When it is full, the oldest quarter goes.
    explicit Series(size_t capacity) : m_capacity(capacity) {}

    // A time before the last one, as after a clock change, is taken as the last one.
    void append(qint64 time, double value);
    size_t size() const { return m_times.size(); }
    TimedValue at(size_t index) const { return {m_times[index], m_values[index]}; }

    std::optional<TimedValue> valueAt(qint64 time) const override;
    Extent extent(qint64 from, qint64 to) const override;
    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const override;

private:
    void summarise(size_t index);
    Extent extentOf(size_t begin, size_t end) const;

    size_t m_capacity = defaultCapacity;
    std::vector<qint64> m_times;
    std::vector<double> m_values;
    std::array<std::vector<Extent>, 5> m_levels;
};

} // namespace dam
