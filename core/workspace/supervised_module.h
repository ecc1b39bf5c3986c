#pragma once

#include "core/service/checkout/watchdog_trip.h"
#include "core/service/procedure_result.h"
#include "core/workspace/auto_backup.h"
#include "core/workspace/guarded_write.h"
#include "core/workspace/lost_settings.h"
#include "core/workspace/module_alarms.h"
#include "core/workspace/poll_maker.h"
#include "core/workspace/stored_watch.h"
#include "core/workspace/timed_output.h"

namespace dam {

// How a front end wants a module looked after.
struct Supervision {
    bool polls = true; // else it is spoken to only for a job
    // The points to show and to record. Without it, all are shown and the inputs and outputs recorded.
    std::function<Points(const ModelSpec &)> points;
    int pollLimit = 0;  // polls beyond so many are not passed on; 0 for no limit
    bool feeds = false; // feed its watchdog from when it is first identified
    bool backsUpIfNew = false;
    bool watchesStored = false;
};

struct ModuleStatus : Status {
    Assignments lostSettings; // with the values that they had
    CorrectionBasis basis;
    StoredState stored;
    QList<TimedProgress> timed;

    // The running settings that differ from those stored, as last read.
    Points unstored() const;
};

struct ModuleBatch : Batch {
    Poll poll; // of the recorded points
};

// Why nothing may be written to a module in this state, if so.
Result<> checkWritable(const Status &status, bool polled = true);

using WritingProcedure = std::function<Task<Result<ProcedureResult>>(Device)>;

// All that the engine knows and does about one module. It outlives its sessions, and its jobs share it.
class SupervisedModule : public QObject, public std::enable_shared_from_this<SupervisedModule>
{
    Q_OBJECT

public:
    SupervisedModule(ModuleConfig config, Supervision supervision);

    const ModuleConfig &config() const { return m_config; }
    const ModuleStatus &status() const { return m_status; }
    // Null while it is not connected.
    const std::shared_ptr<Session> &session() const { return m_session; }
    SessionOptions sessionOptions() const;
    // As last read, also during an outage.
    const Snapshot &values() const { return m_values; }
    const Description &description() { return m_polls.description(); }
    AutoBackup &backups() { return m_backups; }
    StoredWatch &stored() { return m_stored; }
    const QList<AlarmStatus> &alarms() const { return m_alarms.all(); }

    void setConfig(const ModuleConfig &config);
    void setSession(const std::shared_ptr<Session> &session);
    void close() { setSession({}); }
    // Warns if it is another module than the configuration remembers.
    void checkIdentity(const Identity &identity);

    // `stop` cancels what has not left.
    Task<WriteOutcome> write(WriteRequest request, std::stop_token stop);
    Task<Result<ProcedureResult>> runWriting(WritingProcedure procedure, std::stop_token stop);
    // The output is put back however it ends: by `stop`, by a write to it, or with the session.
    Task<TimedOutcome> runTimed(TimedRequest request, std::stop_token stop);
    // Null for all.
    void stopTimed(const PointSpec *point = nullptr);
    Task<Result<WatchdogTrip>> testWatchdog(std::stop_token stop);
    Task<Result<>> startFeeding(std::stop_token stop);
    void stopFeeding();
    // Also reads what the corrections depend on.
    Task<Result<Readings>> read(Points points);

    void dismissLostSettings();
    void setAlarms(const QList<AlarmRule> &rules);
    // Just before the user removes the module. A recording still sees it go with its rules set.
    void withdrawAlarms();
    void acknowledge(const AlarmRule &rule);
    void restoreAlarms(const QList<AlarmStatus> &states);
    QList<AlarmStatus> alarmsToKeep() const { return m_alarms.toKeep(); }
    // With the bands of this module.
    void setSoak(const Soak &soak);

signals:
    void statusChanged(const dam::ModuleStatus &status);
    void polled(const dam::ModuleBatch &batch);
    void happened(const dam::Event &event);
    void described(); // its description may have changed
    void alarmsChanged();
    void alarmRaised(const QString &text);
    void alarmTurned(const dam::AlarmChange &change);
    void feedingRefused(const dam::Error &error);
    void backedUp();

private:
    Result<> checkReady() const;
    void takeStatus(const Status &status);
    void takeBatch(const Batch &batch);
    void takeModel();
    void redescribe();
    void takeBasis(const Readings &readings);
    void checkSettings(const Batch &batch);
    void publishLostSettings();
    void checkCounterAlarms();
    void announce(const QList<AlarmChange> &changes);
    void noteCorrections(const ModuleConfig &before);
    void noteWrite(Event event, const Value &held);
    void noteResult(const WriteResult &result);
    Task<WriteOutcome> writeNow(WriteRequest request, std::stop_token stop);
    Task<WriteResult> putBack(std::shared_ptr<Session> session, WriteRequest request);
    Task<> runCycles(TimedRequest request, TimedOutcome *outcome, std::stop_token stop);
    // Those on which these writes bear, or all.
    Task<> endTimed(std::optional<Assignments> assignments);
    void publishTimed(const TimedProgress &progress, bool runs = true);
    Task<> feedAsAsked();

    ModuleConfig m_config;
    Supervision m_supervision;
    std::shared_ptr<Session> m_session;
    ModuleStatus m_status;
    Snapshot m_values;
    Points m_basisPoints;
    Points m_recordedPoints;
    size_t m_pointsPassedOn = 0; // with a choice of points: how many lead each poll
    LostSettings m_lost;
    ModuleAlarms m_alarms;
    Soak m_soak;
    PollMaker m_polls;
    AutoBackup m_backups{this};
    StoredWatch m_stored{this};
    std::map<const PointSpec *, std::stop_source> m_timed;
    Waiters m_timedEnded;
    QSet<int> m_counterAlarms; // the channels of the outputs that they have on
    int m_pollCount = 0;
    bool m_leftOffline = false; // the session before this one ended in an outage
    bool m_feedingDue;
    bool m_feedingWasPutOff = false;
    std::stop_source m_feedingStopped;
};

} // namespace dam
