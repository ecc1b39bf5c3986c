#pragma once

#include <QList>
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
    bool contains(qint64 time) const { return time >= from && time <= to; }
    // Its length is below zero if the two do not meet.
    TimeSpan common(TimeSpan other) const { return {std::max(from, other.from), std::min(to, other.to)}; }
    bool operator==(const TimeSpan &) const = default;
};

constexpr TimeSpan allTime{0, 253'402'300'799'999}; // to the end of the year 9999

// Both ends are inside.
struct Limits {
    std::optional<double> low;
    std::optional<double> high;

    bool isSet() const { return low || high; }
    bool areCrossed() const { return low && high && *low > *high; }
    // How far a value lies outside; 0 inside, or if it is no number. The noise of arithmetic does not count,
    // so that 85.4 less 83.1 is not above 2.3.
    double excess(double value) const
    {
        const double beyond = std::max(high ? value - *high : 0, low ? *low - value : 0);
        return beyond > 1e-9 + std::abs(value) * 1e-13 ? beyond : 0;
    }
    void narrow(const Limits &other)
    {
        if (other.low)
            low = std::max(low.value_or(*other.low), *other.low);
        if (other.high)
            high = std::min(high.value_or(*other.high), *other.high);
    }
    bool operator==(const Limits &) const = default;
};

struct TimedLimits {
    TimeSpan span;
    Limits limits;

    bool operator==(const TimedLimits &) const = default;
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

    static Bucket of(TimedValue sample)
    {
        Bucket bucket{sample, sample};
        bucket.extent.add(sample.value);
        return bucket;
    }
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
    QString point;
    int moduleId = 0;
    bool isCount = false;      // so its mean says nothing
    bool isDifference = false; // so it has a lane apart from readings of its unit
    bool isEarlierRun = false;
    QList<TimedLimits> limits; // as the source's values are
    QList<TimedLimits> band;   // of a soak, likewise
    QString caption;           // for the window: the tag first

    double scaled(double value) const { return value * gain + offset; }
};

// A moment on the time axis.
struct Mark {
    qint64 time = 0;
    QString kind; // an event's, or clear, acknowledge, change, gap, note, lost or salvage
    QString module;
    QString text;
};

} // namespace dam
