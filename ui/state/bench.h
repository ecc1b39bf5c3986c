#pragma once

#include "core/history/event_log.h"
#include "core/workspace/workspace_file.h"
#include "ui/state/alarms.h"
#include "ui/state/live_recording.h"
#include "ui/state/traces.h"

namespace dam::ui {

// All that the window has open: the modules, the trend's points, the alarms, the recording, the write lock
// and the events.
class Bench : public QObject
{
    Q_OBJECT

public:
    Bench();
    ~Bench() override;

    IoThread &io() { return m_io; }
    Traces &traces() { return m_traces; }
    Alarms &alarms() { return m_alarms; }
    LiveRecording &recording() { return m_recording; }
    const EventLog &eventLog() const { return m_log; }
    const QList<Module *> &modules() const { return m_modules; }

    // An empty name becomes one made from the model or the target.
    Result<Module *> add(ModuleConfig config);
    // New serial settings go to every station of the bus.
    Result<> update(Module *module, const ModuleConfig &config);
    void remove(Module *module);
    // One simulated module of each model, unless they are there already.
    void addDemoModules();
    void powerCycleDemo(const Target &target);
    // `done` gets the target of a simulated spare.
    void swapDemoForSpare(Module *module, const std::function<void(const QString &)> &done);
    // The settings of a bus that is in use.
    std::optional<SerialSettings> busSettings(const Target &target) const;

    // Fails if a module of the workspace would compete with a procedure for this address.
    Result<> checkUnused(const Target &target, const Module *except = nullptr) const;

    WorkspaceData data() const;
    void replaceAll(const WorkspaceData &data);

    bool isLocked() const { return m_locked; }
    void setLocked(bool locked);

    void record(const LoggedEvent &entry);
    void record(const QString &module, const Report &report);

signals:
    void added(dam::ui::Module *module);
    void aboutToRemove(dam::ui::Module *module);
    void moduleChanged(dam::ui::Module *module); // its status or its configuration
    void edited();                               // something that the workspace file holds
    void lockChanged();
    void recorded(const dam::LoggedEvent &entry);
    void marked(const dam::Mark &mark); // an event, or a note of the user's
    void problem(const QString &text);
    void repaintDue();

private:
    Module *adopt(const ModuleConfig &config);
    void startDemos();
    QString freeName(const QString &wanted) const;

    IoThread m_io;
    QList<Module *> m_modules;
    Traces m_traces;
    Alarms m_alarms;
    LiveRecording m_recording{*this};
    EventLog m_log;
    QTimer m_repaint;
    int m_nextId = 1;
    bool m_locked = true;
    bool m_logFailed = false;
};

} // namespace dam::ui
