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
    for (const Alarm &alarm : m_alarms)
        named.emplace_back(alarm.rule).module = alarm.module->name();
    return named;
}

void Alarms::send(const Module *module)
{
    QList<AlarmRule> rules;
    for (const Alarm &alarm : std::as_const(m_alarms)) {
        if (alarm.module == module)
            rules << alarm.rule;
    }
    module->workspace().engine().run(
        [id = module->id(), rules](Engine &engine) { engine.setAlarms(id, rules); });
    emit rulesChanged();
}

void Alarms::add(Module *module, const AlarmRule &rule)
{
    m_alarms.removeIf([&](const Alarm &a) {
        return a.module == module && a.rule.point == rule.point && a.rule.kind == rule.kind;
    });
    m_alarms.emplace_back(Alarm{module, rule}).rule.module.clear();
    send(module);
}

void Alarms::removeAt(qsizetype index)
{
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

void Alarms::take(const Module *module, const QList<AlarmStatus> &states)
{
    for (Alarm &alarm : m_alarms) {
        const auto found = std::ranges::find(states, alarm.rule, &AlarmStatus::rule);
        if (alarm.module == module && found != states.end())
            alarm.state = found->state;
    }
    emit statesChanged();
}

} // namespace dam::ui
