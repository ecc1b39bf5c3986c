#pragma once

#include "core/recording/alarm.h"
#include "core/workspace/engine_thread.h"
#include "ui/state/module.h"

namespace dam::ui {

struct Alarm {
    Module *module = nullptr;
    AlarmRule rule;
    AlarmState state;
    bool isImplied = false; // the workspace has no such rule, so it is listed only while it wants attention

    QString title() const;
    bool wantsAttention() const { return state.isActive || state.needsAcknowledging; }
};

// The workspace's alarm rules, and how each stands as the engine last said.
class Alarms : public QObject
{
    Q_OBJECT

public:
    explicit Alarms(EngineThread &engine) : m_engine(engine) {}

    const QList<Alarm> &all() const { return m_alarms; }
    QList<AlarmRule> rules() const;
    // Of closing the workspace.
    QStringList leavingConsequences() const;

    // It takes the place of the same point's rule of the same kind.
    void add(Module *module, const AlarmRule &rule) { addAll(module, {rule}); }
    // No poll comes between two of them.
    void addAll(Module *module, const QList<AlarmRule> &rules);
    void removeAt(qsizetype index);
    void removeAll(const Module *module);
    void acknowledge(qsizetype index);
    // The programs that the user has allowed for this workspace, and those that its rules name beside them.
    const QStringList &allowedPrograms() const { return m_allowed; }
    QStringList barredPrograms() const;
    void setAllowedPrograms(const QStringList &programs);
    // By the user's own act.
    void allow(const QStringList &programs);

    void take(Module *module, const QList<AlarmStatus> &states);

signals:
    void rulesChanged();
    void statesChanged();
    void consentGiven();

private:
    void send(const Module *module);

    EngineThread &m_engine;
    QList<Alarm> m_alarms;
    QStringList m_allowed;
};

} // namespace dam::ui
