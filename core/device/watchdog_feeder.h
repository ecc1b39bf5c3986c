#pragma once

#include "core/device/event.h"

#include <array>

namespace dam {

// Feeds one module's watchdog at a third of its timeout, ahead of all other traffic. It has the link give up
// on a lost reply early enough to feed in time, and tells when a feed was late after all.
class WatchdogFeeder : public QObject
{
    Q_OBJECT

public:
    // Gives the module as identified on the present connection, and identifies it first if need be.
    using DeviceSource = std::function<Task<Result<Device>>()>;

    WatchdogFeeder(std::shared_ptr<Link> link, DeviceSource source, QObject *parent);

    bool isFeeding() const { return m_timeoutMs > 0; }
    // From when the timeout has passed without a confirmed feed, until the next one.
    bool isLate() const { return m_late; }

    // Reads the timeout, measures the round trip, and refuses what it could not keep.
    Task<Result<>> start(Device device);
    // Also ends a start that is under way.
    void stop();
    Result<> checkTimeout(double timeoutMs) const;
    // Follows the timeout that the module was seen to have.
    void setTimeout(int timeoutMs);
    // Feeds at once, for a timeout that is about to be written. After a failure it must not be.
    Task<Result<>> expectTimeout(int timeoutMs);

signals:
    void changed();
    void failed(const dam::Error &error);
    void happened(const dam::Event &event);

private:
    Task<> feed();
    Task<Result<>> sendFeed();
    void noteFed();
    void noteLate();
    void warnIfTooSlow();
    void noteRoundTrip(const Endpoint &endpoint);
    void setDeadlines();
    double roundTripMs() const;

    std::shared_ptr<Link> m_link;
    DeviceSource m_source;
    std::stop_source m_stop;
    QTimer m_next{this};
    QTimer m_lapse{this};
    QElapsedTimer m_sinceFed;             // since the answer to the last confirmed feed
    std::array<double, 3> m_roundTrips{}; // in ms, the latest last
    int m_timeoutMs = 0;                  // 0 while not feeding
    bool m_inFlight = false;
    bool m_refused = false;
    bool m_late = false;
    bool m_tooSlow = false;
};

} // namespace dam
