#pragma once

#include "core/service/doctor.h"
#include "core/service/report.h"
#include "core/workspace/module_config.h"
#include "ui/state/errand.h"
#include "ui/state/recent.h"

#include <QSet>

namespace dam::ui {

class Bench;

// The window's picture of one module, and its only way to act on it. The session is on the I/O thread.
class Module : public QObject
{
    Q_OBJECT

public:
    Module(Bench &bench, int id, ModuleConfig config);
    ~Module() override;

    Bench &bench() const { return m_bench; }
    int id() const { return m_id; }
    const ModuleConfig &config() const { return m_config; }
    const QString &name() const { return m_config.name; }
    const ModelSpec *model() const { return m_config.model; }
    const PointSpec &point(const QString &name) const { return model()->point(name); }
    const Status &status() const { return m_status; }
    const LinkCounts &counts() const { return m_counts; }
    bool isSimulated() const { return m_config.demo || (m_status.identity && m_status.identity->simulated); }

    // As last read. They stay through an outage, so whoever shows them must ask isLive().
    const Snapshot &values() const { return m_values; }
    Shown shown(const PointSpec &point) const { return m_config.show(point, m_values[point]); }
    bool isLive() const;
    bool isTripped() const;
    // A counter's own alarm has this output on.
    bool isRinging(int output) const;
    bool hasTrouble() const { return isTripped() || isRinging(0) || isRinging(1); }
    // Since the last good poll, if there was one.
    std::optional<qint64> ageMs() const;
    // Kept for temperatures and counts.
    const Recent &recent(const PointSpec &point) { return m_recent[&point]; }
    void resetExtremes();
    // The folder of its automatic backups.
    QString shelf() const;
    bool isPending(const PointSpec &point) const { return m_pending.contains(&point); }
    // What stopping now would leave behind or set off: a sentence each.
    QStringList leavingConsequences() const;

    // Connects afresh, and takes whichever module of the expected model is there.
    void restart();
    // For a simulated module, whose target is new each time and no edit of the workspace.
    void startAt(const Target &target);
    // Restarts if the way to the module changed.
    void setConfig(const ModuleConfig &config);

    // While suspended it has no session, so that a procedure can have the module's only connection.
    void setSuspended(bool suspended);
    bool isSuspended() const { return m_suspended; }
    // After a change of address: where we wait for the module, to move its entry there once it appears.
    const std::optional<Target> &expectedAt() const { return m_expectedAt; }
    void stopExpecting();

    // If not, the user has been told why.
    bool mayWrite();
    void write(const Assignments &assignments, Grouping grouping = Grouping::OneByOne,
               std::function<void(const WriteResults &)> done = {});
    void setFeeding(bool feeding, std::function<void(bool)> done = {});

    // Runs a procedure that only reads. `done` gets its Result on this thread, if the context is still there.
    template <typename Procedure, typename Done>
    void look(Procedure procedure, QObject *context, Done done);
    // Runs a procedure that writes, behind the write lock, and records its changes as events.
    void change(std::function<Task<Result<Report>>(Device)> procedure, QObject *context,
                std::function<void(const Result<Report> &)> done);

    // Also while the module is not online.
    void examine(QObject *context, std::function<void(const Diagnosis &)> done);

    void record(const Event &event);
    // Emits changed() if anything has; the bench calls it 25 times a second.
    void flush();

signals:
    void changed();
    void statusChanged();
    void configChanged();
    void polled(const dam::Batch &batch);
    // Something that the user tried did not work.
    void problem(const QString &text);
    void blockedByLock();
    void settingsWritten();
    void backedUp();
    void moveEnded();

private:
    template <typename Procedure, typename Done>
    static Task<> runProcedure(Result<Device> device, Procedure procedure, IoThread *io,
                               QPointer<QObject> context, Done done);

    template <typename Procedure, typename Done>
    void run(bool writes, Procedure procedure, QObject *context, Done done);
    void post(bool writes, Session::Job job);
    void expect(const Target &target, const Identity &identity);
    void takeStatus(const Status &status);
    void takeBatch(const Batch &batch);
    void noteLostSettings(const Snapshot &before, const Readings &now);
    void takeResults(const WriteResults &results);
    IoThread &io() const;

    Bench &m_bench;
    int m_id;
    ModuleConfig m_config;
    Status m_status;
    Snapshot m_values;
    LinkCounts m_counts;
    std::map<const PointSpec *, Recent> m_recent;
    QSet<const PointSpec *> m_pending;
    QElapsedTimer m_sinceGood;
    QElapsedTimer m_sinceChanged;
    std::unique_ptr<QObject> m_sessionScope; // what an earlier session still sends is dropped with it
    Errand m_errand;
    std::optional<Target> m_expectedAt;
    int m_changesRunning = 0;
    bool m_suspended = false;
    bool m_dirty = false;
    bool m_hadOutage = false;
};

template <typename Procedure, typename Done>
void Module::look(Procedure procedure, QObject *context, Done done)
{
    run(false, std::move(procedure), context, std::move(done));
}

template <typename Procedure, typename Done>
void Module::run(bool writes, Procedure procedure, QObject *context, Done done)
{
    post(writes, [procedure, io = &io(), guard = QPointer(context), done](Result<Device> device) {
        return runProcedure(std::move(device), procedure, io, guard, done);
    });
}

template <typename Procedure, typename Done>
Task<> Module::runProcedure(Result<Device> device, Procedure procedure, IoThread *io,
                            QPointer<QObject> context, Done done)
{
    typename std::invoke_result_t<Procedure, Device>::value_type result =
        fail(device ? Error() : device.error());
    if (device)
        result = co_await procedure(*device);
    io->deliver(context, [done, result] { done(result); });
}

} // namespace dam::ui
