#include "core/device/feeder.h"

#include "core/model/watchdog.h"

namespace dam {
namespace {

constexpr int shortestPeriodMs = 20;

} // namespace

Feeder::Feeder(QObject *parent) : QObject(parent)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Feeder::feed);
}

Result<> Feeder::checkTimeout(double timeoutMs)
{
    if (timeoutMs >= shortestFedTimeoutMs)
        return {};
    return fail(Cause::Guard,
                tr("A watchdog timeout of %1 ms is too short for this computer to promise to feed. "
                   "It must be at least %2 ms.")
                    .arg(timeoutMs)
                    .arg(shortestFedTimeoutMs));
}

Result<> Feeder::start(int timeoutMs)
{
    return checkTimeout(timeoutMs).map([&] {
        m_timeoutMs = timeoutMs;
        m_timer.start(timeoutMs / 3);
        feed();
    });
}

void Feeder::setTimeout(int timeoutMs)
{
    if (!isFeeding() || timeoutMs == std::exchange(m_timeoutMs, timeoutMs))
        return;
    // Stopping would trip it for certain, so we carry on as well as we can.
    if (const Result<> promised = checkTimeout(timeoutMs); !promised)
        emit warning(promised.error().message);
    m_timer.start(std::max(timeoutMs / 3, shortestPeriodMs));
    feed();
}

void Feeder::setDevice(std::optional<Device> device)
{
    m_device = std::move(device);
    feed();
}

Task<> Feeder::feed()
{
    if (!isFeeding() || !m_device || m_inFlight || !m_device->mayWrite())
        co_return;
    const QPointer alive(this);
    const PointSpec &point = m_device->model().point("watchdog.feed");
    const Words word = encode(point, {});
    Channel channel = m_device->channel;
    channel.priority = Priority::Feed;
    m_inFlight = true;
    const Result<> fed = co_await writeSpan(channel, point.at, word);
    if (!alive)
        co_return;
    m_inFlight = false;
    const bool refused = !fed && fed.error().cause == Cause::Refused;
    if (refused && !m_refused)
        emit warning(tr("The watchdog is not being fed. %1").arg(fed.error().message));
    m_refused = refused;
    if (!fed && !refused)
        emit failed(fed.error());
}

} // namespace dam
