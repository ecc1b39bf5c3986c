#include "core/recording/outline.h"

#include <algorithm>
#include <utility>

namespace dam {
namespace {

qint64 startOf(const Bucket &bucket)
{
    return bucket.first.time;
}

} // namespace

void Outline::add(const Bucket &bucket)
{
    if (!m_buckets.empty() && startOf(m_buckets.back()) / m_widthMs == startOf(bucket) / m_widthMs)
        m_buckets.back().append(bucket);
    else
        m_buckets.push_back(bucket);
}

void Outline::append(qint64 time, double value)
{
    add(Bucket::of({time, value}));
    while (m_buckets.size() > m_capacity) {
        m_widthMs *= 2;
        for (const Bucket &bucket : std::exchange(m_buckets, {}))
            add(bucket);
    }
}

std::optional<TimedValue> Outline::valueAt(qint64 time) const
{
    const auto after = std::ranges::upper_bound(m_buckets, time, {}, startOf);
    if (after == m_buckets.begin())
        return std::nullopt;
    const Bucket &bucket = *(after - 1);
    return bucket.last.time <= time ? bucket.last : bucket.first;
}

Extent Outline::extent(qint64 from, qint64 to) const
{
    Extent all;
    for (auto each = std::ranges::lower_bound(m_buckets, from, {}, startOf);
         each != m_buckets.end() && startOf(*each) <= to; ++each)
        all.add(each->extent);
    return all;
}

std::vector<Bucket> Outline::buckets(qint64 from, qint64 to, int columns) const
{
    auto each = std::ranges::lower_bound(m_buckets, from, {}, startOf);
    std::vector<Bucket> parts(each - (each == m_buckets.begin() ? 0 : 1), each);
    for (qint64 column = -1; each != m_buckets.end() && startOf(*each) <= to; ++each) {
        if (const qint64 own = (startOf(*each) - from) * columns / (to - from + 1);
            std::exchange(column, own) != own)
            parts.push_back(*each);
        else
            parts.back().append(*each);
    }
    if (each != m_buckets.end())
        parts.push_back(*each);
    return parts;
}

} // namespace dam
