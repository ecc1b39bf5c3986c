#pragma once

#include "core/recording/alarm.h"
#include "ui/state/module.h"

namespace dam::ui {

struct Alarm {
    Module *module = nullptr;
    AlarmRule rule;
    AlarmState state;

    QString title() const;
};

// The workspace's alarm rules, and how each stands as the engine last said.
class Alarms : public QObject
{
    Q_OBJECT

public:
    const QList<Alarm> &all() const { return m_alarms; }
    QList<AlarmRule> rules() const;

    // It takes the place of the same point's rule of the same kind.
    void add(Module *module, const AlarmRule &rule);
    void removeAt(qsizetype index);
    void removeAll(const Module *module);
    void acknowledge(qsizetype index);
    void take(const Module *module, const QList<AlarmStatus> &states);

signals:
    void rulesChanged();
    void statesChanged();

private:
    void send(const Module *module);

    QList<Alarm> m_alarms;
};

} // namespace dam::ui
