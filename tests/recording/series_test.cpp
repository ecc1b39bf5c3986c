#include "core/recording/event_log.h"
#include "core/recording/series.h"
#include "tests/support/home.h"

#include <rapidcheck.h>

#include <random>

namespace dam::test {
namespace {

// Whole values, so that sums are exact in any order.
auto figuresOf(const Extent &extent)
{
    return std::tuple(extent.min, extent.max, extent.sum, extent.count);
}

TEST(Series, AgreesWithBruteForce)
{
    EXPECT_TRUE(rc::check([] {
        const auto within = [](int from, int to) {
            return *rc::gen::resize(100, rc::gen::inRange(from, to));
        };
        const size_t capacity = within(1, 6000);
        std::mt19937 random(within(0, 1'000'000));
        Series series(capacity);
        std::deque<TimedValue> all;
        qint64 now = 0;
        for (int left = within(0, 6000); left > 0; --left) {
            const qint64 time = now + qint64(random() % 200 == 0 ? 900 : random() % 8) - 2;
            const double value = random() % 10 == 0 ? gap : double(random() % 2001) - 1000;
            series.append(time, value);
            now = all.empty() ? time : std::max(now, time);
            all.push_back({now, value});
        }
        RC_ASSERT(series.size() <= capacity);
        RC_ASSERT(series.size() >= std::min(all.size(), capacity * 3 / 4));
        all.erase(all.begin(), all.end() - qsizetype(series.size()));

        const qint64 from = within(-50, int(now) + 50);
        const qint64 to = from + within(0, int(now) + 50);
        const int columns = within(1, 300);
        Extent whole;
        std::map<qint64, Extent> parts; // by column, with the neighbours of the span around them
        std::optional<qint64> latest;
        int column = 1;
        for (const auto &[time, value] : all) {
            if (time <= from)
                latest = time;
            if (time < from) {
                (parts[0] = {}).add(value);
            } else if (time <= to) {
                while (time >= from + (to + 1 - from) * column / columns)
                    ++column;
                whole.add(value);
                parts[column].add(value);
            } else if (!parts.contains(columns + 1)) {
                parts[columns + 1].add(value);
            }
        }
        RC_ASSERT(figuresOf(series.extent(from, to)) == figuresOf(whole));
        RC_ASSERT(series.valueAt(from).value_or(TimedValue{-99}).time == latest.value_or(-99));
        const std::vector<Bucket> buckets = series.buckets(from, to, columns);
        RC_ASSERT(buckets.size() == parts.size());
        auto bucket = buckets.begin();
        for (const auto &part : parts) {
            RC_ASSERT(figuresOf(bucket->extent) == figuresOf(part.second));
            ++bucket;
        }
    }));
}

} // namespace
} // namespace dam::test
