#pragma once

#include "core/link/worker.h"
#include "core/workspace/module_alarms.h"

#include <deque>

namespace dam {

// Whether an alarm could run it.
Result<> checkAlarmProgram(const QString &path);

// What a program is told. docs/alarms.md lists the keys.
QJsonObject alarmDetails(const ModuleDescription &module, const AlarmChange &change);

// Runs the programs of alarms, one at a time and in order. Each is started with no shell and no arguments,
// from a thread of its own.
class AlarmPrograms : public QObject
{
    Q_OBJECT

public:
    explicit AlarmPrograms(int limitMs = 30'000) : m_limitMs(limitMs) {}

    // No other is run.
    void allow(const QStringList &programs);
    void run(const QString &program, const QJsonObject &details);
    // Gives what waits a few more seconds. It must have ended before this object goes.
    Task<> finish();

signals:
    void warned(const QString &text);

private:
    Task<> work();

    int m_limitMs;
    QStringList m_allowed;
    QStringList m_reported;                                // as not allowed
    std::deque<std::pair<QString, QJsonObject>> m_waiting; // the first is running
    int m_dropped = 0;
    std::optional<Worker> m_worker;
    std::atomic<bool> m_isOutOfTime = false;
    Waiters m_idle;
};

} // namespace dam
