#pragma once

#include <QString>

#include <cmath>
#include <limits>
#include <optional>
#include <vector>

namespace dam {

// The value of a sample that failed. Nothing is drawn across it.
constexpr double gap = std::numeric_limits<double>::quiet_NaN();

// Polls further apart than this have a gap between them, whatever the cause.
constexpr qint64 gapLimitMs(int intervalMs)
{
    return 2LL * intervalMs + 3000;
}

struct TimedValue {
    qint64 time = 0; // ms since the epoch
    double value = gap;
};

// Both ends included.
struct TimeSpan {
    qint64 from = 0;
    qint64 to = 0;

    qint64 length() const { return to - from; }
    bool operator==(const TimeSpan &) const = default;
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

    void append(const Bucket &later)
    {
        last = later.last;
        extent.add(later.extent);
    }
};

// One point's history, in memory or in a recording.
class TraceSource
{
public:
    virtual ~TraceSource() = default;

    // The last sample at or before this time.
    virtual std::optional<TimedValue> valueAt(qint64 time) const = 0;
    virtual Extent extent(qint64 from, qint64 to) const = 0;
    // About one for each of `columns` equal parts of the span that has samples, and the sample next to each
    // end.
    virtual std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const = 0;
};

// One trace as it is drawn: the source's values times the gain, plus the offset.
struct TrendLine {
    const TraceSource *source = nullptr;
    QString name; // the point, with its label
    QString module;
    QString unit;
    int decimals = 0;
    bool digital = false;
    bool corrected = false;
    double gain = 1; // above zero
    double offset = 0;
    int colour = 0; // an index into the list of trace colours
    bool hidden = false;

    double scaled(double value) const { return value * gain + offset; }
};

// A moment on the time axis.
struct Mark {
    qint64 time = 0;
    QString kind; // write, alarm, reboot, trip, outage, return, setting, gap, note or notice
    QString module;
    QString text;
};

} // namespace dam
