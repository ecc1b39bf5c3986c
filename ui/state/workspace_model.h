#pragma once

#include "core/workspace/workspace_file.h"
#include "ui/state/alarms.h"
#include "ui/state/demo_rack.h"
#include "ui/state/live_recording.h"
#include "ui/state/live_soak.h"
#include "ui/state/traces.h"

namespace dam::ui {

// All that the window has open: its picture of the engine's modules, alarms, recording and write lock, and
// the trend's points.
class WorkspaceModel : public QObject
{
    Q_OBJECT

public:
    WorkspaceModel();
    ~WorkspaceModel() override;

    EngineThread &engine() { return m_engine; }
    DemoRack &demos() { return m_demos; }
    Traces &traces() { return m_traces; }
    Alarms &alarms() { return m_alarms; }
    LiveSoak &soak() { return m_soak; }
    LiveRecording &recording() { return m_recording; }
    const LiveRecording &recording() const { return m_recording; }
    const EventLog &eventLog() const { return m_log; }
    const QList<Module *> &modules() const { return m_modules; }
    // Null if there is none. The window's own simulated modules have no MAC that counts.
    Module *moduleNumbered(int id) const { return m_byId.value(id); }
    Module *moduleAt(const Target &target) const;
    Module *moduleWith(const QString &mac) const;

    // An empty name becomes one made from the model or the target.
    Result<Module *> add(ModuleConfig config);
    // Whether its name and its target are free, but for the entry that it is to replace.
    Result<> checkFits(const ModuleConfig &config, const Module *replaced) const;
    // New serial settings go to every station of the bus. A name made from the address follows that.
    Result<> update(Module *module, ModuleConfig config);
    void remove(Module *module);
    // One simulated module of each model, unless they are there already.
    void addDemoModules();
    // The settings of a bus that is in use.
    std::optional<SerialSettings> busSettings(const Target &target) const;

    // Fails if a module of the workspace would compete with a procedure for this address.
    Result<> checkUnused(const Target &target, const Module *except = nullptr) const;

    // In the order of their first modules.
    QStringList groups() const;
    const Handover &handover() const { return m_handover; }
    void setHandover(const Handover &handover);

    WorkspaceData data() const;
    void replaceAll(const WorkspaceData &data);

    // For any module.
    bool isLocked() const { return m_locked; }
    bool isLocked(const Module *module) const { return m_locked && m_onlyUnlocked != module; }
    void setLocked(bool locked);
    // Null unless the lock is open for just one.
    Module *onlyUnlocked() const { return m_onlyUnlocked; }
    void unlockOnly(Module *module);

    // Whether no write, and no backup that follows one, can be under way.
    bool isSettled() const { return m_writesSettled == m_writesAsked; }
    void noteWriteAsked() { ++m_writesAsked; }
    // At once if it is.
    void whenSettled(QObject *context, const std::function<void()> &next);

    void addNote(const Mark &mark);

signals:
    void added(dam::ui::Module *module);
    void aboutToRemove(dam::ui::Module *module);
    void moduleChanged(dam::ui::Module *module); // its status or its configuration
    void edited();                               // something that the workspace file holds
    void workDone(); // a result of a check or a calibration, which must not wait for a Save
    void lockChanged();
    void recorded(const dam::LoggedEvent &entry);
    void marked(const dam::Mark &mark); // an event, or a note of the user's
    void problem(const QString &text);
    void repaintDue();

private:
    Module *adopt(const ModuleConfig &config);
    void followEngine();
    void startDemos();
    QString freeName(const QString &wanted) const;

    DemoRack m_demos;
    EngineThread m_engine;
    QList<Module *> m_modules;
    QHash<int, Module *> m_byId;
    Traces m_traces;
    QHash<const Module *, QList<TraceConfig>> m_waitingTraces; // of modules whose model is missing
    Alarms m_alarms{m_engine};
    LiveSoak m_soak{m_engine};
    LiveRecording m_recording{m_engine};
    EventLog m_log; // to read; the engine writes it
    QTimer m_repaint;
    int m_nextId = 1;
    Handover m_handover;
    bool m_locked = true;
    Module *m_onlyUnlocked = nullptr;
    qint64 m_writesAsked = 0;
    qint64 m_writesSettled = 0;
};

} // namespace dam::ui
