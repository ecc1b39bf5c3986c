#pragma once

#include <QtGlobal>

#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

namespace dam {

// The value of a sample that failed. Nothing is drawn across it.
constexpr double gap = std::numeric_limits<double>::quiet_NaN();

struct TimedValue {
    qint64 time = 0; // ms since the epoch
    double value = gap;
};

// Of some values, gaps aside.
struct Extent {
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    double sum = 0;
    qint64 count = 0;

    double mean() const { return sum / double(count); }
    void add(double value)
    {
        if (!std::isnan(value))
            add({value, value, value, 1});
    }
    void add(const Extent &other)
    {
        min = std::min(min, other.min);
        max = std::max(max, other.max);
        sum += other.sum;
        count += other.count;
    }
};

// A run of consecutive samples, such as those under one column of pixels.
struct Bucket {
    TimedValue first;
    TimedValue last;
    Extent extent;
};

// A point's history. Each level sums up 16 entries of the one below, so that the cost of a picture
// follows its width and not the number of samples.
class Series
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

    // The last sample at or before this time.
    std::optional<TimedValue> valueAt(qint64 time) const;
    // Both ends included.
    Extent extent(qint64 from, qint64 to) const;
    // One for each of `columns` equal parts of the span that has samples, and the sample next to each end.
    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const;

private:
    void summarise(size_t index);
    Extent extentOf(size_t begin, size_t end) const;

    size_t m_capacity = defaultCapacity;
    std::vector<qint64> m_times;
    std::vector<double> m_values;
    std::array<std::vector<Extent>, 5> m_levels;
};

} // namespace dam
