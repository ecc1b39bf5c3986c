#pragma once

#include "core/device/event.h"
#include "core/device/feeder.h"
#include "core/device/poll_plan.h"

#include <QDeadlineTimer>

#include <deque>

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
};

// One poll's samples. A failed poll has them too, without values.
struct Batch {
    qint64 time = 0;
    const ModelSpec *model = nullptr; // null until it is known
    Readings readings;
    LinkCounts counts;
};

struct SessionOptions {
    Connection connection;
    const ModelSpec *model = nullptr; // as in Expectation
    bool vouched = true;
    std::function<PollPlan(const ModelSpec &)> plan = PollPlan::everything;
};

// One module on a link: polls it, writes to it, and says what state it is in.
class Session : public QObject, public std::enable_shared_from_this<Session>
{
    Q_OBJECT

public:
    // Gets the module as identified on the present connection, or why there is none.
    using Job = std::function<Task<>(Result<Device>)>;

    Session(std::shared_ptr<Link> link, SessionOptions options);

    const Status &status() const { return m_status; }
    const Connection &connection() const { return m_options.connection; }
    const std::shared_ptr<Link> &link() const { return m_channel.link; }

    // The schedule's beat. A poll that is still under way is not queued behind.
    void tick();
    // With others on its bus, a station's polls wait only a short time for an answer.
    void setSharesBus(bool shares) { m_sharesBus = shares; }
    // Nothing more is sent. Jobs that are under way run to their end, and fail.
    void close();

    // Jobs run one at a time, ahead of polls. They fail at once while the module is not online.
    void run(Job job);
    // A job that only reads takes turns with the polls, and holds up no write.
    Task<> look(Job job);
    void write(const Assignments &assignments, Grouping grouping, std::function<void(WriteResults)> done);
    void setFeeding(bool feeding, std::function<void(Result<>)> done);

signals:
    void statusChanged(const dam::Status &status);
    void polled(const dam::Batch &batch);
    void happened(const dam::Event &event);

private:
    Task<> refresh();
    Task<Result<>> poll();
    Task<Result<Device>> identified(Channel channel);
    Task<Result<Device>> deviceForJob();
    Task<> runJobs();
    Task<> writeNow(Result<Device> device, Assignments assignments, Grouping grouping,
                    std::function<void(WriteResults)> done);
    Task<> startFeeding(Result<Device> device, std::function<void(Result<>)> done);
    Channel pollChannel() const;
    void publish(const Readings &readings);
    void publishOutage();
    void observe(const Readings &readings);
    void lose(const Error &error);
    void setState(State state, const std::optional<Error> &error);
    void announceFeeding();
    const ModelSpec *model() const;

    SessionOptions m_options;
    Channel m_channel;
    std::stop_source m_stop;
    std::optional<Device> m_device;
    Status m_status;
    PollPlan m_plan;
    Feeder m_feeder{this};
    QTimer m_retry{this};
    QDeadlineTimer m_settingsDue;
    std::deque<Job> m_jobs;
    std::optional<bool> m_rebooted;
    bool m_tripped = false;
    bool m_feedingWanted = false;
    bool m_arrivalDue = true;
    bool m_polling = false;
    bool m_sharesBus = false;
};

} // namespace dam
