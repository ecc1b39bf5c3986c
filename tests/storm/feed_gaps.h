#pragma once

#include <QElapsedTimer>

#include <gtest/gtest.h>

#include <algorithm>

namespace dam::test {

constexpr int stormWatchdogMs = 3000;

// Times the feeds that reach one module. Only an outage, or a run of faults, excuses a late one.
class FeedGaps
{
public:
    void noteFault() { ++m_faults; }
    void noteOutage() { m_faults = mostFaultsOutlasted + 1; }

    void noteFeed()
    {
        const qint64 gapMs = m_sinceFeed.isValid() ? m_sinceFeed.elapsed() : 0;
        if (m_faults <= mostFaultsOutlasted) {
            EXPECT_LT(gapMs, stormWatchdogMs) << "A feed was late after " << m_faults << " faults";
            judged += gapMs > 0;
            longestMs = std::max(longestMs, gapMs);
        }
        late += gapMs > stormWatchdogMs;
        ++feeds;
        m_faults = 0;
        m_sinceFeed.start();
    }

    int feeds = 0;
    int judged = 0; // with no excuse
    int late = 0;
    qint64 longestMs = 0; // of those judged

private:
    static constexpr int mostFaultsOutlasted = 2;

    QElapsedTimer m_sinceFeed;
    int m_faults = 0;
};

} // namespace dam::test
