#include "core/device/session.h"

#include "core/device/read.h"
#include "core/model/watchdog.h"

#include <QDateTime>

namespace dam {
namespace {

constexpr int retryMs = 1000;
constexpr int sharedBusRetryMs = 2000;
constexpr int settingsEveryMs = 1000;

// A module answers within 40 ms. The rest allows for the adapter, and grows with a long timeout.
int shortTimeout(int timeoutMs)
{
    return std::min(timeoutMs, std::max(200, timeoutMs / 5));
}

bool mayPass(Cause cause)
{
    return cause == Cause::NoAnswer || cause == Cause::Disconnected || cause == Cause::BadReply;
}

} // namespace

Session::Session(std::shared_ptr<Link> link, SessionOptions options)
    : m_options(std::move(options)), m_channel(makeChannel(std::move(link), m_options.connection))
{
    m_channel.stop = m_stop.get_token();
    if (m_options.model)
        m_plan = m_options.plan(*m_options.model);
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, &Session::refresh);
    m_retry.start(0);
    const auto warn = [this](const QString &text) { emit happened(Event::now(Event::Kind::Warning, text)); };
    connect(m_channel.link.get(), &Link::warning, this, warn);
    connect(&m_feeder, &Feeder::warning, this, warn);
    connect(&m_feeder, &Feeder::failed, this, &Session::refresh);
}

void Session::close()
{
    m_stop.request_stop();
    m_retry.stop();
    m_feedingWanted = false;
    m_feeder.stop();
    blockSignals(true);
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

Channel Session::pollChannel() const
{
    Channel channel = m_device ? m_device->channel : m_channel;
    channel.priority = m_sharesBus && m_status.state != State::Online ? Priority::Retry : Priority::Poll;
    if (m_sharesBus)
        channel.timeoutMs = shortTimeout(channel.timeoutMs);
    return channel;
}

Task<> Session::refresh()
{
    if (m_polling || m_stop.stop_requested())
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

Task<Result<Device>> Session::identified(Channel channel)
{
    if (m_device && m_device->isOnItsConnection())
        co_return Device(*m_device);
    const Expectation expected{m_options.model, m_options.vouched, m_status.identity};
    Result<Device> device = co_await identify(connection().target, channel, expected);
    if (!device)
        co_return device;
    device->channel.priority = m_channel.priority;
    device->channel.timeoutMs = m_channel.timeoutMs;
    if (!model())
        m_plan = m_options.plan(device->model());
    m_device = *device;
    m_status.identity = device->identity;
    m_feeder.setDevice(m_device);
    co_return device;
}

Task<Result<>> Session::poll()
{
    // Samples count only if they all came from the module identified, with no write of ours among them:
    // a range read before a write must not scale a temperature read after it.
    for (int reconnections = 0; reconnections < 2;) {
        Channel channel = pollChannel();
        const Result<Device> device = co_await identified(channel);
        if (!device)
            co_return fail(device.error());
        channel = pollChannel();
        const bool withSettings = m_settingsDue.hasExpired();
        Points points = m_plan.everyPoll;
        if (withSettings)
            points.insert(points.end(), m_plan.everySecond.begin(), m_plan.everySecond.end());
        const qint64 writesBefore = link()->writesSent();
        const Result<Readings> readings = co_await readPoints(channel, model(), points);
        if (!readings)
            co_return fail(readings.error());
        if (link()->connection() != device->channel.connection) {
            ++reconnections;
            continue;
        }
        if (link()->writesSent() != writesBefore && !m_sharesBus)
            continue;

        if (withSettings)
            m_settingsDue.setRemainingTime(settingsEveryMs);
        setState(State::Online, std::nullopt);
        publish(*readings);
        if (std::exchange(m_arrivalDue, false) && !m_plan.onArrival.empty()) {
            // A module may lack these, so a failure here is no outage.
            const Result<Readings> rare = co_await readPoints(channel, model(), m_plan.onArrival);
            if (rare && link()->connection() == device->channel.connection)
                publish(*rare);
        }
        co_return Result<>();
    }
    co_return fail(Cause::Disconnected, tr("The module keeps closing the connection."));
}

void Session::publish(const Readings &readings)
{
    observe(readings);
    const qint64 time = readings.empty() ? QDateTime::currentMSecsSinceEpoch() : readings.front().sample.time;
    emit polled({time, model(), readings, link()->counts(m_channel.unit)});
}

void Session::publishOutage()
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    const Quality quality = m_status.state == State::Stale ? Quality::Stale : Quality::Offline;
    Readings readings;
    for (const PointSpec *point : m_plan.all())
        readings.push_back({point, {.time = now, .quality = quality, .unit = point->unit}});
    publish(readings);
}

void Session::observe(const Readings &readings)
{
    for (const auto &[point, sample] : readings) {
        if (!sample.hasValue() || !point->name.startsWith(QLatin1String("watchdog.")))
            continue;
        const bool on = sample.value == Value(true);
        if (point->name == "watchdog.timeout_ms")
            m_feeder.setTimeout(int(*sample.raw));
        else if (point->name == "watchdog.tripped" && !std::exchange(m_tripped, on) && on)
            emit happened(Event::now(Event::Kind::Trip, tr("The watchdog has tripped.")));
        else if (point->name == "watchdog.rebooted" && std::exchange(m_rebooted, on) == false && on)
            emit happened(Event::now(Event::Kind::Reboot, tr("The module has rebooted.")));
    }
}

// One failure may be a lost packet, and is tried again at once. The second makes the module offline.
void Session::lose(const Error &error)
{
    if (m_stop.stop_requested())
        return;
    m_device.reset();
    m_feeder.setDevice(std::nullopt);
    m_settingsDue = {};
    m_arrivalDue = true;
    const State before = m_status.state;
    const bool once = before == State::Online && mayPass(error.cause);
    setState(once ? State::Stale : State::Offline, error);
    if (before != State::Offline)
        publishOutage();
    m_retry.start(once ? 0 : m_sharesBus ? sharedBusRetryMs : retryMs);
}

void Session::setState(State state, const std::optional<Error> &error)
{
    const State before = std::exchange(m_status.state, state);
    const bool newCause = error && (!m_status.error || m_status.error->cause != error->cause);
    if (state == before && !newCause)
        return;
    m_status.error = error;
    emit statusChanged(m_status);
    if (state == State::Offline)
        emit happened(Event::now(Event::Kind::Outage, error->message));
    else if (state == State::Online && before == State::Offline)
        emit happened(Event::now(Event::Kind::Return, tr("Online.")));
}

void Session::run(Job job)
{
    m_jobs.push_back(std::move(job));
    if (m_jobs.size() == 1)
        runJobs();
}

Task<Result<Device>> Session::deviceForJob()
{
    if (m_status.state != State::Online)
        co_return fail(m_status.error ? m_status.error->cause : Cause::NoAnswer,
                       tr("The module is not online, so nothing was sent."));
    co_return co_await identified(m_channel);
}

Task<> Session::look(Job job)
{
    const auto self = shared_from_this();
    Result<Device> device = co_await deviceForJob();
    if (device)
        device->channel.priority = Priority::Poll;
    co_await job(device);
}

Task<> Session::runJobs()
{
    const auto self = shared_from_this();
    while (!m_jobs.empty()) {
        const Result<Device> device = co_await deviceForJob();
        co_await m_jobs.front()(device);
        m_jobs.pop_front();
        m_settingsDue = {};
        m_arrivalDue = true;
    }
    if (m_status.state == State::Online)
        refresh();
}

void Session::write(const Assignments &assignments, Grouping grouping, std::function<void(WriteResults)> done)
{
    run([=, this, done = std::move(done)](Result<Device> device) {
        return writeNow(std::move(device), assignments, grouping, done);
    });
}

Task<> Session::writeNow(Result<Device> device, Assignments assignments, Grouping grouping,
                         std::function<void(WriteResults)> done)
{
    const PointSpec *culprit = nullptr;
    for (const auto &[point, value] : assignments) {
        if (device && m_feeder.isFeeding() && point->name == "watchdog.timeout_ms") {
            device = Feeder::checkTimeout(*toNumber(value)).map([&] { return *device; });
            culprit = point;
        }
    }
    WriteResults results;
    if (device)
        results = co_await writePoints(*device, assignments, grouping);
    else
        results = nothingSent(assignments, device.error(), culprit);

    for (const WriteResult &result : results) {
        emit happened(Event::of(result));
        if (result.after.hasValue())
            observe({{result.point, result.after}});
        // Writes that wait behind this one must not go out late.
        if (result.error && mayPass(result.error->cause) && m_status.state == State::Online)
            lose(*result.error);
    }
    done(results);
}

void Session::setFeeding(bool feeding, std::function<void(Result<>)> done)
{
    m_feedingWanted = feeding;
    if (feeding)
        return run([this, done](Result<Device> device) { return startFeeding(std::move(device), done); });
    m_feeder.stop();
    announceFeeding();
    done({});
}

Task<> Session::startFeeding(Result<Device> device, std::function<void(Result<>)> done)
{
    Result<> result = device.and_then(&Device::mayWrite);
    if (result && !hasWatchdog(device->model()))
        result = fail(Cause::BadInput, tr("A %1 has no watchdog to feed.").arg(device->model().name));
    if (result) {
        const PointSpec *point = &device->model().point("watchdog.timeout_ms");
        const Result<Sample> timeout = co_await readPoint(device->channel, model(), point);
        result = timeout.and_then([&](const Sample &sample) {
            // The user may have changed their mind during the read.
            return m_feedingWanted ? m_feeder.start(int(*sample.raw)) : Result<>();
        });
    }
    announceFeeding();
    done(result);
}

void Session::announceFeeding()
{
    if (std::exchange(m_status.feeding, m_feeder.isFeeding()) == m_feeder.isFeeding())
        return;
    emit statusChanged(m_status);
    emit happened(Event::now(Event::Kind::Notice,
                             m_status.feeding ? tr("This program feeds the watchdog.")
                                              : tr("This program has stopped feeding the watchdog.")));
}

} // namespace dam
