#include "ui/state/alarms.h"

#include "ui/state/workspace_model.h"

namespace dam::ui {

QString Alarm::title() const
{
    return alarmTitle(rule, module->config());
}

QList<AlarmRule> Alarms::rules() const
{
    QList<AlarmRule> named;
    for (const Alarm &alarm : m_alarms) {
        if (!alarm.isImplied)
            named.emplace_back(alarm.rule).module = alarm.module->name();
    }
    return named;
}

QStringList Alarms::leavingConsequences() const
{
    QStringList sentences;
    if (const auto raised = std::ranges::count_if(m_alarms, [](const Alarm &a) { return a.state.isActive; }))
        sentences << tr("Alarms that are raised now (%1) will no longer be monitored.").arg(raised);
    if (std::ranges::any_of(m_alarms,
                            [](const Alarm &a) { return a.rule.sounds || !a.rule.program.isEmpty(); }))
        sentences << tr("Alarms will no longer sound or run their programs.");
    return sentences;
}

void Alarms::send(const Module *module)
{
    QList<AlarmRule> rules;
    for (const Alarm &alarm : std::as_const(m_alarms)) {
        if (alarm.module == module && !alarm.isImplied)
            rules << alarm.rule;
    }
    m_engine.run([id = module->id(), rules](Engine &engine) { engine.setAlarms(id, rules); });
    emit rulesChanged();
}

void Alarms::addAll(Module *module, const QList<AlarmRule> &rules)
{
    for (const AlarmRule &rule : rules) {
        const auto same = std::ranges::find_if(m_alarms, [&](const Alarm &a) {
            return a.module == module && a.rule.point == rule.point && a.rule.kind == rule.kind;
        });
        Alarm &alarm = same == m_alarms.end() ? m_alarms.emplace_back(Alarm{module}) : *same;
        alarm.rule = rule;
        alarm.rule.module.clear();
        alarm.isImplied = false;
    }
    send(module);
}

void Alarms::removeAt(qsizetype index)
{
    if (!m_alarms[index].isImplied)
        send(m_alarms.takeAt(index).module);
}

void Alarms::removeAll(const Module *module)
{
    if (m_alarms.removeIf([&](const Alarm &alarm) { return alarm.module == module; }))
        send(module);
}

void Alarms::acknowledge(qsizetype index)
{
    const Alarm &alarm = m_alarms[index];
    alarm.module->onEngine([rule = alarm.rule](SupervisedModule &module) { module.acknowledge(rule); });
}

QStringList Alarms::barredPrograms() const
{
    QStringList programs;
    for (const Alarm &alarm : m_alarms) {
        if (const QString &program = alarm.rule.program;
            !program.isEmpty() && !m_allowed.contains(program) && !programs.contains(program))
            programs << program;
    }
    return programs;
}

void Alarms::setAllowedPrograms(const QStringList &programs)
{
    m_allowed = programs;
    m_engine.run([programs](Engine &engine) { engine.allowPrograms(programs); });
    emit statesChanged();
}

void Alarms::allow(const QStringList &programs)
{
    QStringList all = m_allowed + programs;
    all.removeDuplicates();
    setAllowedPrograms(all);
    emit consentGiven();
}

void Alarms::take(Module *module, const QList<AlarmStatus> &states)
{
    m_alarms.removeIf([&](const Alarm &alarm) { return alarm.module == module && alarm.isImplied; });
    // The engine leaves out a rule on a point that the module no longer has.
    for (Alarm &alarm : m_alarms) {
        if (alarm.module == module)
            alarm.state = {};
    }
    for (const AlarmStatus &status : states) {
        const auto known = std::ranges::find_if(m_alarms, [&](const Alarm &alarm) {
            return alarm.module == module && alarm.rule == status.rule;
        });
        if (known != m_alarms.end())
            known->state = status.state;
        else if (const Alarm implied{module, status.rule, status.state, true}; implied.wantsAttention())
            m_alarms << implied;
    }
    module->setAlarmRaised(std::ranges::any_of(states, &AlarmState::isActive, &AlarmStatus::state));
    emit statesChanged();
}

} // namespace dam::ui
