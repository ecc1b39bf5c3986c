#pragma once

#include "core/recording/event_log.h"
#include "core/service/audit/run_audit.h"
#include "core/service/commission/commission.h"
#include "core/service/doctor/doctor.h"
#include "core/workspace/alarm_file.h"
#include "core/workspace/alarm_programs.h"
#include "core/workspace/engine_recorder.h"
#include "core/workspace/session_pool.h"
#include "core/workspace/soak_watch.h"

namespace dam {

struct LoggedFrame {
    QString module;
    Frame frame;
};

AuditTarget auditTargetOf(const ModuleConfig &config);

// Supervises modules for both programs: their sessions, the write lock, feeding, alarms, the recording, the
// event log and automatic backups. It lives on the I/O thread, and never waits for a disk or a front end.
// Front ends number the modules, and reach the engine through EngineThread.
class Engine : public QObject
{
    Q_OBJECT

public:
    Engine();

    void addModule(int id, const ModuleConfig &config, const Supervision &supervision);
    // Connects afresh, and takes whichever module of the expected model is there.
    void connectModule(int id);
    // It keeps what is known of the module. A procedure can then have the module's only connection.
    void disconnectModule(int id);
    void removeModule(int id);
    // A new way to the module counts from the next connection.
    void setConfig(int id, const ModuleConfig &config);
    void setAlarms(int id, const QList<AlarmRule> &rules);
    // From now on their states are saved in this file; an empty path ends that. Modules that are added later
    // take up those given here.
    void keepAlarms(const QString &path, const KeptAlarms &states = {});
    // Saves them a last time, so that removing the modules forgets nothing. With `waitAgain`, the next run is
    // a cold start.
    void leaveAlarms(bool waitAgain);
    // The only ones that alarms may run.
    void allowPrograms(const QStringList &programs) { m_programs->allow(programs); }
    // Its bands name modules by id; one with no module name was meant for any module that has its point. Any
    // change starts it afresh, and so does a new recording.
    void setSoak(const Soak &soak);
    // Null if there is none. It is for what neither writes nor connects.
    std::shared_ptr<SupervisedModule> module(int id) const;
    // The link that a module in use has to this socket or port, if any.
    std::shared_ptr<Link> linkTo(const Target &target) const { return m_sessions.linkTo(target); }

    // Writes start locked. Locking cancels every write that has not left; feeding goes on.
    void setLocked(bool locked);
    // Takes new writes for this module alone. What was accepted for others, such as a timed output, goes on.
    void unlockOnly(int id);
    Task<WriteOutcome> write(int id, WriteRequest request);
    Task<TimedOutcome> runTimed(int id, TimedRequest request, std::stop_token stop = {});
    Task<Result<WatchdogTrip>> testWatchdog(int id, std::stop_token stop = {});
    Task<Result<>> startFeeding(int id);
    // A procedure takes the identified module, and gives a Task of a Result.
    template <typename Procedure>
    Task<JobResult<Procedure>> runReadOnly(int id, Procedure procedure, std::stop_token stop = {});
    Task<Result<ProcedureResult>> runWriting(int id, WritingProcedure procedure, std::stop_token stop = {});
    // For a procedure that finds its own way to the module, which its events call `name`. Without one it
    // has none.
    Task<Result<ProcedureResult>>
    runWritingAs(QString name, std::function<Task<Result<ProcedureResult>>(std::stop_token)> procedure,
                 std::stop_token stop = {});
    Task<Result<ProcedureResult>> commission(CommissionJob *job, CommissionOptions options,
                                             std::stop_token stop);
    // It shares the connections of the modules in use.
    Task<Result<AuditResult>> audit(AuditRequest request, std::stop_token stop);
    // These two also work on a device that is offline, or none of ours.
    Task<Result<Identity>> probe(int id);
    Task<Diagnosis> diagnose(int id);

    // Stops the adapter tool. A connection from one of its addresses is closed first, or a module that allows
    // only one would hold it for good.
    Task<> releaseAdapter();

    // Carries on in the file if it is a recording already. One runs at a time.
    void startRecording(const RecordingPlan &plan);
    // Starts forwarding afresh, or ends it. The recording goes on meanwhile.
    Task<> forwardTo(std::optional<Historian> server);
    // Tells whether all was stored.
    Task<Result<>> stopRecording();
    void addNote(const Mark &mark);
    void log(const LoggedEvent &entry);
    // Frames cross to the front end in bundles, as there may be thousands a second.
    void logFrames(int bundleMs) { m_frameBundleMs = bundleMs; }

    bool isWriting() const { return m_writing + m_timing > 0; }
    // Waits for the writes that were asked for, and for the reads that follow them. Timed outputs go on.
    Task<> settle();
    // Nothing more is sent, except the read-back of a write that has left, and what it must put back.
    void cancel();
    // The last call, once the front end's own jobs have ended: it waits until all is on disk.
    Task<> finish();

signals:
    void statusChanged(int id, const dam::ModuleStatus &status);
    void polled(int id, const dam::ModuleBatch &batch);
    void alarmsChanged(int id, const QList<dam::AlarmStatus> &alarms);
    void alarmRaised(const QString &text);
    void soakChanged(const dam::SoakProgress &progress);
    void feedingRefused(int id, const dam::Error &error);
    void backedUp(int id);
    void logged(const dam::LoggedEvent &entry);
    void logFailed(const QString &text);
    void framesLogged(const QList<dam::LoggedFrame> &frames);
    void recordingFailed();
    void forwardingChanged(const dam::ForwardState &state);
    void forwardingRefused(const QString &text);

private:
    void endSession(int id);
    Task<> retire(std::shared_ptr<SupervisedModule> module);
    template <typename T>
    Task<T> whileWriting(Task<T> task);
    // With no id, for all modules.
    Result<> checkUnlocked(std::optional<int> id = {}) const;
    Result<std::shared_ptr<SupervisedModule>> writable(int id) const;
    void logChanges(const QString &name, const ProcedureResult &report);
    void logFrame(const QString &module, const Frame &frame);
    void flushFrames();
    void startForwarding(EngineRecorder &recording);
    void reviewSoon();
    void review();
    void reviewSoak();
    void watchAlarms(int id, SupervisedModule *source);
    void saveAlarmsSoon();
    void saveAlarms(bool waitAgain);

    SessionPool m_sessions;
    std::map<int, std::shared_ptr<SupervisedModule>> m_modules;
    std::stop_source m_unlocked{std::nostopstate}; // has a state while writes are unlocked
    std::optional<int> m_onlyUnlocked;
    std::shared_ptr<EngineRecorder> m_recording;
    Soak m_soakRule;
    SoakWatch m_soak;
    bool m_soakReviewDue = false;
    AlarmPrograms *m_programs;
    QString m_alarmsPath;
    KeptAlarms m_restoredAlarms; // of modules that have not been added
    bool m_alarmsSaveDue = false;
    bool m_alarmsSaveFailed = false;
    EventLog m_log;
    QList<LoggedFrame> m_frames;
    std::optional<int> m_frameBundleMs;
    std::shared_ptr<std::unique_ptr<QObject>> m_wakefulness; // the disk thread's
    Waiters m_jobEnded;
    int m_writing = 0;
    int m_timing = 0;
    int m_retiring = 0;
    bool m_reviewDue = false;
    bool m_logFailed = false;
    bool m_cancelled = false;
};

template <typename Procedure>
Task<JobResult<Procedure>> Engine::runReadOnly(int id, Procedure procedure, std::stop_token stop)
{
    Session *session = m_sessions.session(id);
    if (!session)
        co_return fail(notOnlineError());
    Task<JobResult<Procedure>> task = session->runReadOnly(procedure, stop);
    co_return co_await task;
}

} // namespace dam
