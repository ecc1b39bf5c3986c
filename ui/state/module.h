#pragma once

#include "ui/state/background_task.h"
#include "ui/state/recent.h"

#include <QPointer>

#include <set>

namespace dam::ui {

class WorkspaceModel;

using WriteDone = std::function<void(const WriteResults &)>;

// Writes that the engine has held back until the user has seen their warnings.
struct HeldWrite {
    WriteRequest request; // with the warnings as accepted
    WriteOutcome outcome;
    WriteDone done;
};

// The window's picture of one module of the engine, and its way to ask the engine for work on it.
class Module : public QObject
{
    Q_OBJECT

public:
    Module(WorkspaceModel &workspace, int id, ModuleConfig config);
    ~Module() override;

    WorkspaceModel &workspace() const { return m_workspace; }
    int id() const { return m_id; }
    const ModuleConfig &config() const { return m_config; }
    const QString &name() const { return m_config.name; }
    const ModelSpec *model() const { return m_config.model; }
    const PointSpec &point(const QString &name) const { return model()->point(name); }
    const ModuleStatus &status() const { return m_status; }
    const LinkCounts &counts() const { return m_counts; }
    bool isSimulated() const { return m_config.demo || (m_status.identity && m_status.identity->simulated); }

    // As last read. They stay through an outage, so whoever shows them must ask isLive().
    const Snapshot &values() const { return m_values; }
    DisplayValue shown(const PointSpec &point) const { return m_config.show(point, m_values[point]); }
    bool isLive() const;
    bool isTripped() const;
    // A counter's own alarm has an output on.
    bool hasCounterAlarm() const;
    // One of the workspace's.
    bool hasRaisedAlarm() const { return m_hasRaisedAlarm; }
    bool hasLostSettings() const { return !m_status.lostSettings.empty(); }
    // Its model is known, and it has not answered since the workspace was opened.
    bool isAwaited() const { return model() && !ageMs(); }
    // Since the last good poll, if there was one.
    std::optional<qint64> ageMs() const;
    // Kept for analog readings and counts.
    const Recent &recent(const PointSpec &point) { return m_recent[&point]; }
    void resetExtremes();
    // The folder of its automatic backups.
    QString backupFolder() const;
    // Of the latest of them.
    std::optional<qint64> lastBackupTime() const;
    bool isPending(const PointSpec &point) const { return m_pending.contains(&point); }
    bool isBeingWritten() const { return m_changesRunning > 0 || !m_pending.empty(); }
    // What stopping now would leave behind or set off: a sentence each.
    QStringList leavingConsequences() const;

    // Connects afresh, and takes whichever module of the expected model is there.
    void restart();
    // For a simulated module, whose target is new each time and no edit of the workspace.
    void startAt(const Target &target);
    // Restarts if the way to the module changed.
    void setConfig(const ModuleConfig &config);

    void edit(const std::function<void(ModuleConfig &)> &change);
    // As edit(), for the work of a loop check or a calibration, which is saved without being asked.
    void keep(const std::function<void(ModuleConfig &)> &change);
    // While suspended it has no session, so that a procedure can have the module's only connection.
    void setSuspended(bool suspended);
    bool isSuspended() const { return m_suspended; }
    // After a change of address: where we wait for the module, to move its entry there once it appears.
    const std::optional<Target> &expectedAt() const { return m_expectedAt; }
    // Why it has not been seen there yet, if that is known.
    const QString &whyNotArrived() const { return m_whyNotArrived; }
    void stopExpecting();

    // If not, the user has been told why.
    bool mayWrite();
    bool isLocked() const;
    // Writes that come with a warning are held, and `done` is called only if they are asked for again.
    void write(const WriteRequest &request, const WriteDone &done = {});
    void setFeeding(bool feeding, std::function<void(bool)> done = {});
    void dismissLostSettings();
    // `done` is called once the output is back, if the context is still there.
    void runTimed(const TimedRequest &request, QObject *context,
                  const std::function<void(const TimedOutcome &)> &done, const std::stop_token &stop = {});
    void stopTimed();
    // The state that an output should have gone back to, while a timing has left it in the other.
    std::optional<bool> owedState(const PointSpec &output) const;
    void testWatchdog(QObject *context, const std::function<void(const Result<WatchdogTrip> &)> &done,
                      const std::stop_token &stop);
    // Reads EEPROM again for status().stored.
    void lookAtStored();

    // Runs a procedure that only reads. `done` gets its Result on this thread, if the context is still there.
    template <typename Procedure, typename Done>
    void runReadOnly(Procedure procedure, QObject *context, Done done, const std::stop_token &stop = {});
    // Runs a procedure that writes, behind the write lock.
    void runWriting(const WritingProcedure &procedure, QObject *context,
                    std::function<void(const Result<ProcedureResult> &)> done,
                    const std::stop_token &stop = {});

    // What the guided check has found on this module, the latest for each guess. They go into its diagnosis.
    const Observations &observations() const { return m_observations; }
    void observe(const Observations &observations);
    // Also while the module is not online.
    void examine(QObject *context, std::function<void(const Diagnosis &)> done);

    void record(const Event &event);
    // For what neither writes nor connects.
    void onEngine(const std::function<void(SupervisedModule &)> &work) const;

    // The engine's news.
    void takeStatus(const ModuleStatus &status);
    void takeBatch(const ModuleBatch &batch);
    void setAlarmRaised(bool isRaised);
    // Emits changed() if anything has; the workspace calls it 25 times a second.
    void flush();

signals:
    void changed();
    void statusChanged();
    void configChanged();
    void polled(const dam::ModuleBatch &batch);
    // Something that the user tried did not work.
    void problem(const QString &text);
    void timedEnded(const QString &text, bool hasFailed);
    void blockedByLock();
    void writeHeld(const dam::ui::HeldWrite &held);
    // A new connection or a reboot that did not show as an outage. What was read before may be untrue.
    void interrupted();
    void procedureEnded(); // one that may have written
    void backedUp();
    void moveEnded();

private:
    void expect(const Target &target, const Identity &identity);
    void takeResults(const WriteResults &results);
    void resetValues();
    EngineThread &engine() const;

    WorkspaceModel &m_workspace;
    int m_id;
    ModuleConfig m_config;
    ModuleStatus m_status;
    Snapshot m_values;
    LinkCounts m_counts;
    Observations m_observations;
    std::map<const PointSpec *, Recent> m_recent;
    std::map<const PointSpec *, QString> m_recentUnits;
    std::multiset<const PointSpec *> m_pending;
    std::map<QString, bool> m_owed; // by name, as other assumptions make other points
    mutable std::pair<QString, std::optional<qint64>> m_lastBackup; // with the folder that was listed
    QElapsedTimer m_sinceGood;
    QElapsedTimer m_sinceChanged;
    BackgroundTask m_arrival;
    std::optional<Target> m_expectedAt;
    QString m_whyNotArrived;
    int m_restarting = 0; // until the engine has done it, its news is of the session before
    int m_changesRunning = 0;
    int m_readsRunning = 0;
    bool m_readSinceBatch = false;
    bool m_brokeAmidARead = false; // the last break did
    bool m_suspended = false;
    bool m_dirty = false;
    bool m_hadOutage = false;
    bool m_hasRaisedAlarm = false;
};

template <typename Procedure, typename Done>
void Module::runReadOnly(Procedure procedure, QObject *context, Done done, const std::stop_token &stop)
{
    ++m_readsRunning;
    whenDone(engine().run([=, id = m_id](Engine &there) { return there.runReadOnly(id, procedure, stop); }),
             this, [this, done, context = QPointer(context)](const auto &result) {
                 --m_readsRunning;
                 m_readSinceBatch = true;
                 if (context)
                     done(result);
             });
}

} // namespace dam::ui
