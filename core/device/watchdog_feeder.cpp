#include "core/device/watchdog_feeder.h"

#include "core/device/read.h"
#include "core/families/watchdog.h"

#include <QPointer>

#include <cmath>

namespace dam {
namespace {

constexpr int shortestPeriodMs = 20;
constexpr int longestRetryMs = 1000;
// After a lost connection: a connect, and three reads to identify the module.
constexpr int recoveryRoundTrips = 4;
// With a feed at each third of the timeout, this leaves time for a lost reply or a lost connection.
constexpr int roundTripsPerTimeout = 10;

} // namespace

WatchdogFeeder::WatchdogFeeder(std::shared_ptr<Link> link, DeviceSource source, QObject *parent)
    : QObject(parent), m_link(std::move(link)), m_source(std::move(source))
{
    for (QTimer *timer : {&m_next, &m_lapse}) {
        timer->setTimerType(Qt::PreciseTimer);
        timer->setSingleShot(true);
    }
    connect(&m_next, &QTimer::timeout, this, &WatchdogFeeder::feed);
    connect(&m_lapse, &QTimer::timeout, this, &WatchdogFeeder::noteLate);
}

// The middle one of three, so that one slow answer decides nothing.
double WatchdogFeeder::roundTripMs() const
{
    std::array<double, 3> sorted = m_roundTrips;
    std::ranges::sort(sorted);
    return sorted[1];
}

void WatchdogFeeder::noteRoundTrip(const Endpoint &endpoint)
{
    m_roundTrips = {m_roundTrips[1], m_roundTrips[2], m_link->counts(endpoint.unit).lastMs};
}

Result<> WatchdogFeeder::checkTimeout(double timeoutMs) const
{
    if (timeoutMs < shortestFedTimeoutMs)
        return fail(Cause::Guard, tr("A watchdog timeout of %1 ms is too short for this computer to feed "
                                     "reliably. It must be at least %2 ms.")
                                      .arg(timeoutMs)
                                      .arg(shortestFedTimeoutMs));
    const int roundTrip = int(std::ceil(roundTripMs()));
    if (timeoutMs < roundTrip * roundTripsPerTimeout)
        return fail(Cause::Guard,
                    tr("A watchdog timeout of %1 ms is too short for this connection, whose round trip takes "
                       "%2 ms. To allow for one lost reply it must be at least %3 ms.")
                        .arg(timeoutMs)
                        .arg(roundTrip)
                        .arg(roundTrip * roundTripsPerTimeout));
    return {};
}

Task<Result<>> WatchdogFeeder::start(Device device)
{
    if (const Result<> allowed = device.mayWrite(); !allowed || isFeeding())
        co_return allowed;
    if (!device.model().watchdog)
        co_return fail(Cause::BadInput, tr("A %1 has no watchdog to feed.").arg(device.model().name));
    const std::stop_token stop = m_stop.get_token();
    const PointSpec *point = device.model().watchdog->timeout;
    Result<Sample> timeout;
    for (size_t read = 0; read < m_roundTrips.size(); ++read) {
        timeout = co_await readPoint(device.endpoint, &device.model(), point);
        if (!timeout)
            co_return fail(timeout.error());
        noteRoundTrip(device.endpoint);
    }
    if (stop.stop_requested() || device.endpoint.stop.stop_requested())
        co_return fail(cancelledError());
    if (isFeeding())
        co_return Result<>();
    const double timeoutMs = *toNumber(timeout->value);
    co_return checkTimeout(timeoutMs).map([&] {
        m_timeoutMs = int(timeoutMs);
        m_sinceFed.start();
        setDeadlines();
        emit happened(Event::now(Event::Kind::Notice, tr("This program feeds the watchdog.")));
        emit changed();
        feed();
    });
}

void WatchdogFeeder::stop()
{
    std::exchange(m_stop, {}).request_stop();
    if (std::exchange(m_timeoutMs, 0) == 0)
        return;
    m_next.stop();
    m_lapse.stop();
    m_late = m_refused = m_tooSlow = false;
    m_link->setFeedWindow(this, std::nullopt);
    emit happened(Event::now(Event::Kind::Notice, tr("This program has stopped feeding the watchdog.")));
    emit changed();
}

void WatchdogFeeder::setTimeout(int timeoutMs)
{
    timeoutMs = std::max(timeoutMs, 1);
    if (!isFeeding() || timeoutMs == std::exchange(m_timeoutMs, timeoutMs))
        return;
    m_tooSlow = false;
    warnIfTooSlow();
    setDeadlines();
    feed();
}

// Once for each timeout. Stopping would trip the watchdog for certain, so we carry on as well as we can.
void WatchdogFeeder::warnIfTooSlow()
{
    if (const Result<> promised = checkTimeout(m_timeoutMs); !promised && !std::exchange(m_tooSlow, true))
        emit happened(Event::warning(promised.error().message));
}

Task<Result<>> WatchdogFeeder::expectTimeout(int timeoutMs)
{
    // Feeding may have begun since the write was checked.
    if (const Result<> promised = checkTimeout(timeoutMs); !promised)
        co_return promised;
    const Result<> fed = co_await sendFeed();
    if (fed && timeoutMs < m_timeoutMs)
        setTimeout(timeoutMs);
    co_return fed;
}

// The module's timer started at some moment of the last feed's round trip; we count from the earliest.
void WatchdogFeeder::setDeadlines()
{
    const qint64 leftMs = std::max<qint64>(m_timeoutMs - m_sinceFed.elapsed() - qint64(m_roundTrips[2]), 0);
    const double roundTrip = roundTripMs();
    const int leastMs = std::max(m_timeoutMs, shortestFedTimeoutMs) / 6;
    // For a feed on the same connection, and then one on a new connection.
    const double firstTryMs = std::max<double>(leastMs, 2 * roundTrip);
    const auto reserveMs =
        qint64(firstTryMs + std::max<double>(leastMs, recoveryRoundTrips * roundTrip + m_timeoutMs / 20.0));
    m_link->setFeedWindow(
        this, FeedWindow{QDeadlineTimer(std::max<qint64>(leftMs - reserveMs, 0), Qt::PreciseTimer),
                         QDeadlineTimer(leftMs, Qt::PreciseTimer), leastMs});
    m_lapse.start(int(std::max<qint64>(m_timeoutMs - m_sinceFed.elapsed(), 0)));
}

void WatchdogFeeder::noteLate()
{
    if (std::exchange(m_late, true))
        return;
    emit happened(Event::warning(
        tr("A feed was late: none was confirmed within the watchdog's timeout of %1 ms. If the "
           "watchdog is enabled, it may have tripped.")
            .arg(m_timeoutMs)));
    emit changed();
}

void WatchdogFeeder::noteFed()
{
    // Between the two answers or between the two requests, whichever is longer.
    const qint64 gapMs = m_sinceFed.restart() + qint64(std::max(m_roundTrips[1] - m_roundTrips[2], 0.0));
    // After this program was suspended, the answer may come before the timer.
    if (gapMs > m_timeoutMs)
        noteLate();
    setDeadlines();
    if (!std::exchange(m_late, false))
        return;
    emit happened(Event::now(Event::Kind::Notice,
                             tr("The watchdog is being fed again, after a gap of %1 ms.").arg(gapMs)));
    emit changed();
}

Task<Result<>> WatchdogFeeder::sendFeed()
{
    const QPointer alive(this);
    const std::stop_token stop = m_stop.get_token();
    const Result<Device> device = co_await m_source();
    if (const Result<> allowed = device.and_then(&Device::mayWrite); !allowed)
        co_return allowed;
    const PointSpec &point = *device->model().watchdog->feed;
    const Words word = encode(point, {});
    Endpoint endpoint = device->endpoint;
    endpoint.priority = Priority::Feed;
    endpoint.stop = stop;
    const Result<> fed = co_await writeSpan(endpoint, point.at, word);
    if (fed && alive && !stop.stop_requested()) {
        noteRoundTrip(endpoint);
        noteFed();
        warnIfTooSlow();
    }
    co_return fed;
}

Task<> WatchdogFeeder::feed()
{
    if (!isFeeding() || std::exchange(m_inFlight, true))
        co_return;
    const QPointer alive(this);
    Result<> fed = co_await sendFeed();
    // Its reply or its connection was lost, and a feed may be sent any number of times.
    if (alive && isFeeding() && !fed && !fed.error().isAnswer())
        fed = co_await sendFeed();
    if (!alive)
        co_return;
    m_inFlight = false;
    if (!isFeeding())
        co_return;
    const bool refused = !fed && fed.error().cause == Cause::Refused;
    const int waitMs = fed       ? m_timeoutMs / 3 - int(m_roundTrips[2])
                       : refused ? m_timeoutMs / 3
                                 : std::min(m_timeoutMs / 12, longestRetryMs);
    m_next.start(std::max(waitMs, shortestPeriodMs));
    if (!std::exchange(m_refused, refused) && refused)
        emit happened(
            Event::warning(tr("The module refused a feed of its watchdog. %1").arg(fed.error().message)));
    if (!fed && !refused && fed.error().cause != Cause::Busy)
        emit failed(fed.error());
}

} // namespace dam
