#include "core/recording/series.h"

#include <algorithm>

namespace dam {
namespace {

constexpr size_t fanOut = 16;
constexpr size_t columnsAhead = 4;

} // namespace

void Series::append(qint64 time, double value)
{
    if (size() >= m_capacity) {
        const auto dropped = qsizetype((size() + 3) / 4);
        m_times.erase(m_times.begin(), m_times.begin() + dropped);
        m_values.erase(m_values.begin(), m_values.begin() + dropped);
        for (std::vector<Extent> &level : m_levels)
            level.clear();
        for (size_t index = 0; index < size(); ++index)
            summarise(index);
    }
    m_times.push_back(m_times.empty() ? time : std::max(time, m_times.back()));
    m_values.push_back(value);
    summarise(size() - 1);
}

void Series::summarise(size_t index)
{
    const double value = m_values[index];
    for (std::vector<Extent> &level : m_levels) {
        index /= fanOut;
        level.resize(index + 1);
        level[index].add(value);
    }
}

Extent Series::extentOf(size_t begin, size_t end) const
{
    // At each level, take the loose entries at both ends and leave whole groups to the next.
    Extent extent;
    const auto trim = [&](const auto &entries, bool takeAll) {
        const size_t first = takeAll ? end : (begin + fanOut - 1) / fanOut * fanOut;
        const size_t last = takeAll ? end : end / fanOut * fanOut;
        for (size_t i = begin; i < first; ++i)
            extent.add(entries[i]);
        for (size_t i = last; i < end; ++i)
            extent.add(entries[i]);
        begin = first / fanOut;
        end = last / fanOut;
    };
    if (begin < end)
        trim(m_values, end - begin < 2 * fanOut);
    for (const std::vector<Extent> &level : m_levels) {
        if (begin >= end)
            break;
        trim(level, &level == &m_levels.back() || end - begin < 2 * fanOut);
    }
    return extent;
}

std::optional<TimedValue> Series::valueAt(qint64 time) const
{
    const auto after = std::ranges::upper_bound(m_times, time);
    return after == m_times.begin() ? std::nullopt : std::optional(at(after - m_times.begin() - 1));
}

Extent Series::extent(qint64 from, qint64 to) const
{
    return extentOf(std::ranges::lower_bound(m_times, from) - m_times.begin(),
                    std::ranges::upper_bound(m_times, to) - m_times.begin());
}

std::vector<Bucket> Series::buckets(qint64 from, qint64 to, int columns) const
{
    std::vector<Bucket> result;
    result.reserve(columns + 2);
    const auto add = [&](size_t begin, size_t end) {
        if (begin < end)
            result.push_back({at(begin), at(end - 1), extentOf(begin, end)});
    };
    size_t begin = std::ranges::lower_bound(m_times, from) - m_times.begin();
    if (begin > 0)
        add(begin - 1, begin);
    size_t stride = 1;
    for (int column = 1; column <= columns && begin < size(); ++column) {
        const qint64 limit = from + (to + 1 - from) * column / columns;
        // Waiting for memory is most of the cost, and the next columns' places can be guessed.
        if (const size_t ahead = begin + columnsAhead * (stride - 1);
            stride > fanOut && ahead + fanOut < size()) {
            const size_t group = ahead / fanOut * fanOut;
            __builtin_prefetch(&m_times[ahead - 2]);
            __builtin_prefetch(&m_times[ahead + 2]);
            for (const size_t offset : {size_t(0), fanOut / 2, fanOut - 1})
                __builtin_prefetch(&m_values[group + offset]);
            __builtin_prefetch(&m_levels[0][ahead / fanOut]);
        }
        // Columns hold about equally many samples, so the search starts near the answer.
        size_t low = begin;
        size_t high = std::min(begin + stride, size());
        for (size_t step = 2; high < size() && m_times[high] < limit; step *= 2) {
            low = high;
            high = std::min(high + step, size());
        }
        if (high - low > 2 && m_times[high - 2] < limit)
            low = high - 2;
        const size_t end =
            std::lower_bound(m_times.begin() + low, m_times.begin() + high, limit) - m_times.begin();
        add(begin, end);
        stride = end - begin + 1;
        begin = end;
    }
    add(begin, std::min(begin + 1, size()));
    return result;
}

} // namespace dam
