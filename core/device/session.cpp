#include "core/device/session.h"

#include "core/base/log.h"
#include "core/device/read.h"
#include "core/families/catalog.h"

#include <QDateTime>

namespace dam {
namespace {

constexpr int retryMs = 1000;
constexpr int sharedBusRetryMs = 2000;
constexpr int settingsEveryMs = 1000;
constexpr int seldomEveryMs = 5000;
constexpr int mostSeldomDoublings = 9;

// A module answers within 40 ms. The rest allows for the adapter, and grows with a long timeout.
int shortTimeout(int timeoutMs)
{
    return std::min(timeoutMs, std::max(200, timeoutMs / 5));
}

bool isTransient(const Error &error)
{
    return error.cause == Cause::NoAnswer || error.cause == Cause::Disconnected ||
           error.cause == Cause::BadReply || error.cause == Cause::Busy ||
           error.cause == Cause::BehindGateway;
}

const Sample *watchdogSample(const Readings &readings, const ModelSpec *model,
                             const PointSpec *Watchdog::*point)
{
    if (!model || !model->watchdog)
        return nullptr;
    const auto found = std::ranges::find(readings, *model->watchdog.*point, &Reading::point);
    return found != readings.end() && found->sample.hasValue() ? &found->sample : nullptr;
}

} // namespace

Error notOnlineError()
{
    return {Cause::Closed, Session::tr("The module is not online, so nothing was sent.")};
}

Session::Session(std::shared_ptr<Link> link, SessionOptions options)
    : m_options(std::move(options)), m_endpoint(makeEndpoint(std::move(link), m_options.connection)),
      m_feeder(m_endpoint.link, [this] { return deviceToFeed(); }, this)
{
    m_endpoint.stop = m_stop.get_token();
    m_options.model = assuming(m_options.model, m_endpoint.assume);
    if (m_options.model && polls())
        m_plan = m_options.plan(*m_options.model);
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, &Session::refresh);
    m_retry.start(0);
    connect(m_endpoint.link.get(), &Link::warning, this,
            [this](const QString &text) { emit happened(Event::warning(text)); });
    connect(&m_feeder, &WatchdogFeeder::happened, this, &Session::happened);
    connect(&m_feeder, &WatchdogFeeder::failed, this, [this] {
        if (m_status.state == State::Online)
            refresh();
    });
    connect(&m_feeder, &WatchdogFeeder::changed, this, [this] {
        m_status.feeding = m_feeder.isFeeding();
        m_status.feedIsLate = m_feeder.isLate();
        emit statusChanged(m_status);
    });
}

void Session::close()
{
    m_stop.request_stop();
    m_retry.stop();
    blockSignals(true);
    m_feeder.stop();
}

const ModelSpec *Session::model() const
{
    return m_status.identity ? m_status.identity->model : m_options.model;
}

void Session::tick()
{
    if (m_status.state == State::Offline)
        publishOutage();
    else
        refresh();
}

Endpoint Session::pollEndpoint() const
{
    Endpoint endpoint = m_device ? m_device->endpoint : m_endpoint;
    endpoint.priority = sharesBus() && m_status.state != State::Online ? Priority::Retry : Priority::Poll;
    if (sharesBus())
        endpoint.timeoutMs = shortTimeout(endpoint.timeoutMs);
    return endpoint;
}

Task<> Session::refresh()
{
    if (m_polling || !polls() || m_stop.stop_requested())
        co_return;
    const auto self = shared_from_this();
    m_polling = true;
    const Result<> result = co_await poll();
    m_polling = false;
    if (!result)
        lose(result.error());
    else if (!m_device) // a write lost it meanwhile, and that retry found this poll under way
        m_retry.start(0);
}

Task<Result<Device>> Session::presentDevice(Endpoint endpoint)
{
    const auto self = shared_from_this();
    while (m_identifying)
        co_await m_identified.wait();
    if (m_device && m_device->isOnItsConnection())
        co_return Device(*m_device);
    const Expectation expected{m_options.model, m_options.modelConfirmed, m_status.identity};
    m_identifying = true;
    Result<Device> device = co_await identify(connection().target, endpoint, expected);
    m_identifying = false;
    m_identified.wakeAll();
    if (!device)
        co_return device;
    device->endpoint.priority = m_endpoint.priority;
    device->endpoint.timeoutMs = m_endpoint.timeoutMs;
    device->endpoint.stop = m_endpoint.stop;
    if (!model() && polls())
        m_plan = m_options.plan(device->model());
    m_device = m_fedDevice = *device;
    m_status.identity = device->identity;
    // A power cycle between two polls shows only as a new connection.
    m_hadBreak = true;
    makeAllDue();
    if (!m_polling)
        m_retry.start(0);
    emit identified(device->identity);
    co_return device;
}

Task<Result<Device>> Session::deviceToFeed()
{
    if (m_fedDevice && m_fedDevice->isOnItsConnection())
        co_return Device(*m_fedDevice);
    Endpoint urgent = m_endpoint;
    urgent.priority = Priority::Feed;
    co_return co_await presentDevice(urgent);
}

Task<Result<>> Session::startFeeding(std::stop_token stop)
{
    const auto self = shared_from_this();
    Result<Device> device = co_await presentDevice(m_endpoint);
    if (!device)
        co_return fail(device.error());
    const EitherStop either(stop, m_stop.get_token());
    device->endpoint.stop = either.token();
    co_return co_await m_feeder.start(*device);
}

void Session::makeAllDue()
{
    m_settingsDue = {};
    if (m_seldomMisses == 0)
        m_seldomDue = {};
}

Points Session::duePoints(bool withSettings, bool withSeldom) const
{
    Points points = m_plan.everyPoll;
    if (withSettings)
        points.insert(points.end(), m_plan.everySecond.begin(), m_plan.everySecond.end());
    if (withSeldom)
        points.insert(points.end(), m_plan.seldom.begin(), m_plan.seldom.end());
    return points;
}

// A module may meet these points with silence, which is no outage. They are then asked for ever less often.
bool Session::missedSeldom(bool lostAReply, const Readings &readings)
{
    const bool missed = lostAReply && std::ranges::any_of(readings, [](const Reading &r) {
                            return isOptional(*r.point) && !r.sample.raw;
                        });
    m_seldomMisses = missed ? std::min(m_seldomMisses + 1, mostSeldomDoublings) : 0;
    if (missed)
        m_seldomDue.setRemainingTime(seldomEveryMs << (m_seldomMisses - 1));
    return missed;
}

bool Session::sawReboot(const Readings &readings)
{
    const Sample *flag = watchdogSample(readings, model(), &Watchdog::rebooted);
    const bool on = flag && flag->value == Value(true);
    if (!flag || std::exchange(m_rebooted, on) != false || !on)
        return false;
    emit happened(Event::now(Event::Kind::Reboot, tr("The module has rebooted.")));
    return true;
}

Task<Result<>> Session::poll()
{
    // Samples count only if they all came from the module identified, with no write of ours among them:
    // a range read before a write must not scale a temperature read after it.
    for (int reconnections = 0; reconnections < 2;) {
        Endpoint endpoint = pollEndpoint();
        const Result<Device> device = co_await presentDevice(endpoint);
        if (!device)
            co_return fail(device.error());
        endpoint = pollEndpoint();
        const bool withSettings = m_settingsDue.hasExpired();
        const bool withSeldom = m_seldomDue.hasExpired() && !m_plan.seldom.empty();
        const Points points = duePoints(withSettings, withSeldom);
        const qint64 writesBefore = link()->writesSent();
        const qint64 unansweredBefore = link()->counts(endpoint.unit).unanswered;
        const Result<Readings> readings = co_await readPoints(endpoint, model(), points);
        if (!readings)
            co_return fail(readings.error());
        const bool lostAReply =
            !device->isOnItsConnection() || link()->counts(endpoint.unit).unanswered != unansweredBefore;
        if (withSeldom && missedSeldom(lostAReply, *readings))
            continue;
        if (link()->connection() != device->endpoint.connection) {
            ++reconnections;
            continue;
        }
        if (link()->writesSent() != writesBefore && !sharesBus())
            continue;
        // Behind a gateway the connection outlives a reboot, which may have come amid this poll.
        if (sawReboot(*readings)) {
            m_hadBreak = m_hadReboot = true;
            makeAllDue();
            continue;
        }

        if (withSettings)
            m_settingsDue.setRemainingTime(settingsEveryMs);
        if (withSeldom)
            m_seldomDue.setRemainingTime(seldomEveryMs);
        setState(State::Online, std::nullopt);
        publish(*readings, withSettings && std::exchange(m_hadBreak, false));
        co_return Result<>();
    }
    co_return fail(Cause::Disconnected, tr("The module keeps closing the connection."));
}

void Session::publish(const Readings &readings, bool afterBreak)
{
    if (const Sample *timeout = watchdogSample(readings, model(), &Watchdog::timeout))
        m_feeder.setTimeout(int(*toNumber(timeout->value)));
    if (const Sample *flag = watchdogSample(readings, model(), &Watchdog::tripped)) {
        const bool on = flag->value == Value(true);
        if (!std::exchange(m_tripped, on) && on)
            emit happened(Event::now(Event::Kind::Trip, tr("The watchdog has tripped.")));
    }
    const qint64 time = readings.empty() ? QDateTime::currentMSecsSinceEpoch() : readings.front().sample.time;
    emit polled({time, model(), readings, link()->counts(m_endpoint.unit), afterBreak,
                 afterBreak && std::exchange(m_hadReboot, false)});
}

void Session::publishOutage()
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const Quality quality = m_status.state == State::Stale ? Quality::Stale : Quality::Offline;
    Readings readings;
    for (const PointSpec *point : m_plan.all())
        readings.push_back({point, {.time = now, .quality = quality, .unit = point->unit}});
    publish(readings, false);
}

// One failure may be a lost packet, and is tried again at once. The second makes the module offline.
void Session::lose(const Error &error)
{
    if (m_stop.stop_requested())
        return;
    m_device.reset();
    const State before = m_status.state;
    const bool once = before == State::Online && isTransient(error);
    if (!once)
        m_fedDevice.reset();
    setState(once ? State::Stale : State::Offline, error);
    if (before != State::Offline)
        publishOutage();
    m_retry.start(once ? 0 : sharesBus() ? sharedBusRetryMs : retryMs);
}

void Session::noteWriteFailure(const Error &error)
{
    if (isTransient(error) && error.cause != Cause::Busy && m_status.state == State::Online)
        lose(error);
}

void Session::setState(State state, const std::optional<Error> &error)
{
    const State before = std::exchange(m_status.state, state);
    const bool newCause = error && (!m_status.error || m_status.error->cause != error->cause);
    const bool newWords = error && m_status.error && m_status.error->message != error->message;
    if (state == before && !newCause && !newWords)
        return;
    m_status.error = error;
    if (state == before && !newCause)
        return emit statusChanged(m_status);
    qCInfo(deviceLog).noquote() << connection().target.toString() << "is"
                                << std::array{"connecting", "online", "stale", "offline"}.at(size_t(state))
                                << (error ? error->message : QString());
    emit statusChanged(m_status);
    if (state == State::Offline)
        emit happened(Event::now(Event::Kind::Outage, error->message));
    else if (state == State::Online && before == State::Offline)
        emit happened(Event::now(Event::Kind::Return, tr("Online.")));
}

Task<Result<Device>> Session::deviceForJob(Priority priority, std::stop_token stop)
{
    if (stop.stop_requested())
        co_return fail(cancelledError());
    if (polls() && m_status.state != State::Online)
        co_return fail(m_status.error ? m_status.error->cause : Cause::NoAnswer, notOnlineError().message);
    Result<Device> device = co_await presentDevice(m_endpoint);
    if (device) {
        device->endpoint.priority = priority;
        device->endpoint.stop = stop;
        device->endpoint.feeder = &m_feeder;
    }
    co_return device;
}

void Session::releaseOutput()
{
    if (--m_outputsHeld == 0 && m_stop.stop_requested() && !hasWriteUnderWay())
        link()->setHurrying(false);
}

Task<> Session::beginTurn()
{
    for (const int mine = m_turnsAsked++; mine != m_turnsEnded;)
        co_await m_nextTurn.wait();
    m_writesAtTurn = link()->writesSent();
}

void Session::endTurn()
{
    m_writesAtTurn.reset();
    if (m_stop.stop_requested() && m_outputsHeld == 0)
        link()->setHurrying(false);
    makeAllDue();
    if (++m_turnsEnded != m_turnsAsked)
        m_nextTurn.wakeAll();
    else if (m_status.state == State::Online)
        refresh();
}

} // namespace dam
