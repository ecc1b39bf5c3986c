// What the engine does about its modules' alarms.
#include "core/workspace/engine.h"

#include <QDir>

namespace dam {

void Engine::watchAlarms(int id, SupervisedModule *source)
{
    connect(source, &SupervisedModule::alarmRaised, this, &Engine::alarmRaised);
    connect(source, &SupervisedModule::alarmsChanged, this, [this, id, source] {
        emit alarmsChanged(id, source->alarms());
        saveAlarmsSoon();
    });
    connect(source, &SupervisedModule::alarmTurned, this, [this, source](const AlarmChange &change) {
        for (const QString &program : change.programs)
            m_programs->run(program, alarmDetails(*source->description(), change));
    });
    if (m_restoredAlarms.contains(source->config().name))
        source->restoreAlarms(m_restoredAlarms.take(source->config().name).alarms);
}

void Engine::setAlarms(int id, const QList<AlarmRule> &rules)
{
    if (const auto supervised = module(id))
        supervised->setAlarms(rules);
}

void Engine::keepAlarms(const QString &path, const KeptAlarms &states)
{
    m_alarmsPath = path;
    m_restoredAlarms = states;
    saveAlarmsSoon();
}

void Engine::leaveAlarms(bool waitAgain)
{
    saveAlarms(waitAgain);
    m_alarmsPath.clear();
}

// Many change at once when a switch fails.
void Engine::saveAlarmsSoon()
{
    constexpr int gatherMs = 200;
    if (!m_alarmsPath.isEmpty() && !std::exchange(m_alarmsSaveDue, true))
        QTimer::singleShot(gatherMs, this, [this] { m_cancelled ? void() : saveAlarms(false); });
}

void Engine::saveAlarms(bool waitAgain)
{
    m_alarmsSaveDue = false;
    if (m_alarmsPath.isEmpty())
        return;
    KeptAlarms all = m_restoredAlarms;
    for (const auto &[id, supervised] : m_modules)
        all[supervised->config().name] = {supervised->config().connection.target.toString(),
                                          supervised->alarmsToKeep()};
    for (KeptModule &kept : all) {
        for (AlarmStatus &alarm : kept.alarms)
            alarm.state.wasInside &= !waitAgain;
    }
    whenDone(runOn(diskThread(),
                   [path = m_alarmsPath, all] {
                       // A folder that is missing is the recorder's to make, or to report.
                       return QFileInfo(path).dir().exists() ? saveAlarmStates(path, all) : Result<>();
                   }),
             this, [this](const Result<> &saved) {
                 if (!std::exchange(m_alarmsSaveFailed, !saved) && !saved)
                     log({{},
                          Event::warning(saved.error().message + ' ' +
                                         tr("Alarms lose their states at a restart."))});
             });
}

} // namespace dam
