#pragma once

#include "core/device/event.h"
#include "core/device/poll_plan.h"
#include "core/device/watchdog_feeder.h"
#include "core/link/worker.h"

#include <QDeadlineTimer>

namespace dam {

enum class State {
    Connecting, // nothing has been heard yet, good or bad
    Online,
    Stale, // one poll has failed
    Offline,
};

struct Status {
    State state = State::Connecting;
    std::optional<Error> error;
    std::optional<Identity> identity; // the last one seen, also while offline
    bool feeding = false;
    bool feedIsLate = false;
};

// One poll's samples. A failed poll has them too, without values.
struct Batch {
    qint64 time = 0;
    const ModelSpec *model = nullptr; // null until it is known
    Readings readings;
    LinkCounts counts;
    // The first poll on a new connection or after a reboot. It holds the settings.
    bool afterBreak = false;
    bool afterReboot = false; // as far as the module tells
};

struct SessionOptions {
    Connection connection;
    const ModelSpec *model = nullptr; // as in Expectation
    bool modelConfirmed = true;
    // Without a plan nothing is polled, and the module is identified when a job needs it.
    std::function<PollPlan(const ModelSpec &)> plan = PollPlan::everything;
};

// What a job gives: a Result.
template <typename Procedure>
using JobResult = typename std::invoke_result_t<Procedure &, Device>::value_type;

Error notOnlineError();

// One module on a link: polls it, runs jobs on it, and says what state it is in.
class Session : public QObject, public std::enable_shared_from_this<Session>
{
    Q_OBJECT

public:
    Session(std::shared_ptr<Link> link, SessionOptions options);

    const Status &status() const { return m_status; }
    const Connection &connection() const { return m_options.connection; }
    const std::shared_ptr<Link> &link() const { return m_endpoint.link; }
    // For a request that needs no identified module.
    const Endpoint &endpoint() const { return m_endpoint; }
    bool polls() const { return bool(m_options.plan); }
    WatchdogFeeder &feeder() { return m_feeder; }
    // It needs the module identified, and no good poll.
    Task<Result<>> startFeeding(std::stop_token stop);

    // The schedule's beat. A poll that is still under way is not queued behind.
    void tick();
    // With others on its bus, a station's polls wait only a short time for an answer.
    void setSharesLink(bool shares) { m_sharesLink = shares; }
    bool sharesLink() const { return m_sharesLink; }
    // Nothing more is sent, except what must follow a write that has left. Jobs run to their end, and fail.
    void close();
    // Also while an output is yet to be put back.
    bool hasWriteUnderWay() const
    {
        return m_outputsHeld > 0 || (m_writesAtTurn && m_writesAtTurn != link()->writesSent());
    }
    // From before an output is switched for a time until it has been put back, the link outlasts close().
    void holdOutput() { ++m_outputsHeld; }
    void releaseOutput();
    // A write got no answer. Those that wait behind it must not go out late.
    void noteWriteFailure(const Error &error);

    // A procedure gets the module as identified on the present connection. It fails at once while the module
    // is not online. Those that write run one at a time, ahead of polls.
    template <typename Procedure>
    Task<JobResult<Procedure>> runWriting(Procedure procedure, std::stop_token stop);
    // One that only reads takes turns with the polls, and holds up no write.
    template <typename Procedure>
    Task<JobResult<Procedure>> runReadOnly(Procedure procedure, std::stop_token stop);

    // For putting a held output back. It runs after a cancel or close() too, and tries a module that has
    // missed its polls.
    template <typename Procedure>
    Task<JobResult<Procedure>> runRegardless(Procedure procedure);

signals:
    void statusChanged(const dam::Status &status);
    void identified(const dam::Identity &identity); // on each new connection
    void polled(const dam::Batch &batch);
    void happened(const dam::Event &event);

private:
    template <typename Procedure>
    Task<JobResult<Procedure>> run(Procedure procedure, Priority priority, std::stop_token stop);
    Task<> beginTurn();
    void endTurn();
    Task<Result<Device>> deviceForJob(Priority priority, std::stop_token stop);
    Task<Result<Device>> presentDevice(Endpoint endpoint);
    Task<Result<Device>> deviceToFeed();

    Task<> refresh();
    Task<Result<>> poll();
    Points duePoints(bool withSettings, bool withSeldom) const;
    bool missedSeldom(bool lostAReply, const Readings &readings);
    bool sawReboot(const Readings &readings);
    Endpoint pollEndpoint() const;
    bool sharesBus() const { return m_sharesLink && link()->protocol() == Protocol::FxLink; }
    void publish(const Readings &readings, bool afterBreak);
    void publishOutage();
    void makeAllDue();
    void lose(const Error &error);
    void setState(State state, const std::optional<Error> &error);
    const ModelSpec *model() const;

    SessionOptions m_options;
    Endpoint m_endpoint;
    std::stop_source m_stop;
    std::optional<Device> m_device;
    std::optional<Device> m_fedDevice; // outlasts one failed poll, as a feed cannot wait for a new check
    Waiters m_identified;
    bool m_identifying = false;
    Status m_status;
    PollPlan m_plan;
    WatchdogFeeder m_feeder;
    QTimer m_retry{this};
    QDeadlineTimer m_settingsDue;
    QDeadlineTimer m_seldomDue;
    int m_seldomMisses = 0; // in a row
    Waiters m_nextTurn;
    int m_outputsHeld = 0;
    int m_turnsAsked = 0;
    int m_turnsEnded = 0;
    std::optional<qint64> m_writesAtTurn; // the link's count, while a job that writes is running
    std::optional<bool> m_rebooted;
    bool m_tripped = false;
    bool m_hadBreak = true;
    bool m_hadReboot = false;
    bool m_polling = false;
    bool m_sharesLink = false;
};

template <typename Procedure>
Task<JobResult<Procedure>> Session::run(Procedure procedure, Priority priority, std::stop_token stop)
{
    const auto self = shared_from_this();
    const EitherStop either(stop, m_stop.get_token());
    const std::stop_token token = either.token();
    const Result<Device> device = co_await deviceForJob(priority, token);
    if (!device)
        co_return fail(device.error());
    Task<JobResult<Procedure>> task = procedure(*device);
    co_return co_await task;
}

template <typename Procedure>
Task<JobResult<Procedure>> Session::runReadOnly(Procedure procedure, std::stop_token stop)
{
    return run(std::move(procedure), Priority::Poll, std::move(stop));
}

template <typename Procedure>
Task<JobResult<Procedure>> Session::runWriting(Procedure procedure, std::stop_token stop)
{
    const auto self = shared_from_this();
    co_await beginTurn();
    Task<JobResult<Procedure>> task = run(procedure, Priority::User, stop);
    JobResult<Procedure> result = co_await task;
    endTurn();
    co_return result;
}

template <typename Procedure>
Task<JobResult<Procedure>> Session::runRegardless(Procedure procedure)
{
    const auto self = shared_from_this();
    co_await beginTurn();
    Result<Device> device = co_await presentDevice(m_endpoint.uncancellable());
    JobResult<Procedure> result = fail(device ? Error() : device.error());
    if (device) {
        device->endpoint = device->endpoint.uncancellable();
        Task<JobResult<Procedure>> task = procedure(*device);
        result = co_await task;
    }
    endTurn();
    co_return result;
}

} // namespace dam
