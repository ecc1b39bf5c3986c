#pragma once

#include "core/recording/trace_source.h"

namespace dam {

// A history of any length in bounded memory. It is exact until it is full; from then on neighbouring samples
// share a bucket, which keeps their extremes.
class Outline : public TraceSource
{
public:
    explicit Outline(size_t capacity) : m_capacity(capacity) {}

    // Times go up.
    void append(qint64 time, double value);

    std::optional<TimedValue> valueAt(qint64 time) const override;
    Extent extent(qint64 from, qint64 to) const override;
    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const override;

private:
    void add(const Bucket &bucket);

    size_t m_capacity;
    qint64 m_widthMs = 1;
    std::vector<Bucket> m_buckets;
};

} // namespace dam
