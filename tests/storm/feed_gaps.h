#pragma once

#include <QElapsedTimer>

#include <gtest/gtest.h>

#include <algorithm>

namespace dam::test {

constexpr int stormWatchdogMs = 3000;

// Times the feeds that reach one module. Only an outage, or a run of faults, excuses a late one. The
// exchanges that identify the module again after a fault take as long as the machine makes them, so only the
// waits that the engine chose are judged.
class FeedGaps
{
public:
    void noteFault()
    {
        ++m_faults;
        m_sinceFault = 0;
        m_recoveryMs = 0;
    }
    void noteOutage() { m_faults = mostFaultsOutlasted + 1; }

    // Call it first for each request.
    void noteRequest()
    {
        if (m_faults > 0 && m_sinceFault > 0 && m_sinceFault <= identifyingExchanges)
            m_recoveryMs += m_sinceRequest.elapsed();
        ++m_sinceFault;
        m_sinceRequest.start();
    }

    void noteFeed()
    {
        const qint64 gapMs = m_sinceFeed.isValid() ? m_sinceFeed.elapsed() : 0;
        if (m_faults <= mostFaultsOutlasted) {
            EXPECT_LT(gapMs - m_recoveryMs, stormWatchdogMs)
                << "A feed was late after " << m_faults << " faults";
            judged += gapMs > 0;
            longestMs = std::max(longestMs, gapMs);
        }
        late += gapMs > stormWatchdogMs;
        ++feeds;
        m_faults = 0;
        m_recoveryMs = 0;
        m_sinceFeed.start();
    }

    int feeds = 0;
    int judged = 0; // with no excuse
    int late = 0;
    qint64 longestMs = 0; // of those judged

private:
    static constexpr int mostFaultsOutlasted = 2;
    static constexpr int identifyingExchanges = 4;

    QElapsedTimer m_sinceFeed;
    QElapsedTimer m_sinceRequest;
    qint64 m_recoveryMs = 0;
    int m_faults = 0;
    int m_sinceFault = 0; // requests
};

} // namespace dam::test
