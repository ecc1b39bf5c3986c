#pragma once

#include <QtGlobal>

#include <deque>

namespace dam {

// The latest readings of one channel, over a fixed time.
class Settling
{
public:
    Settling(qint64 overMs, double tolerance) : m_overMs(overMs), m_tolerance(tolerance) {}

    void add(qint64 time, double celsius);
    // After a reading that was not good.
    void restart() { m_readings.clear(); }

    int count() const { return int(m_readings.size()); }
    // From 0 to 1: how much of the time, and of the fewest readings, it has.
    double filled() const;
    double mean() const;
    // From the least to the greatest.
    double spread() const;
    // The mean of the later half less that of the earlier.
    double drift() const;
    // It is full, its drift is within a twentieth of the tolerance and its spread within the tolerance.
    bool isSettled() const;

private:
    double meanOf(size_t from, size_t to) const;

    qint64 m_overMs;
    double m_tolerance;
    std::deque<std::pair<qint64, double>> m_readings;
};

} // namespace dam
