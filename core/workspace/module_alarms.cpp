#include "core/workspace/module_alarms.h"

#include "core/workspace/watching.h"

namespace dam {

QString alarmTitle(const AlarmRule &rule, const ModuleConfig &config)
{
    const PointSpec *point = config.model ? config.model->find(rule.point) : nullptr;
    const QString subject = point                  ? config.title(*point)
                            : rule.point.isEmpty() ? QObject::tr("the module")
                                                   : rule.point;
    return subject + ' ' + rule.conditionText() +
           (point && point->encoding == Encoding::Temperature ? " °C" : "");
}

void ModuleAlarms::setRules(const QList<AlarmRule> &rules)
{
    m_rules = rules;
    rebuild();
}

void ModuleAlarms::setModel(const ModelSpec *model)
{
    m_model = model;
    rebuild();
}

void ModuleAlarms::rebuild()
{
    const QList<AlarmStatus> before = std::exchange(m_alarms, {});
    const auto add = [&](AlarmRule rule, const QString &point) {
        rule.module.clear(); // a new name makes no new rule
        rule.point = point;
        const auto known = std::ranges::find(before, rule, &AlarmStatus::rule);
        m_alarms << (known == before.end() ? AlarmStatus{rule} : *known);
    };
    for (const AlarmRule &rule : std::as_const(m_rules)) {
        if (!m_model || rule.kind == AlarmRule::Offline) {
            add(rule, rule.point);
            continue;
        }
        for (const PointSpec *point : m_model->match(rule.point))
            add(rule, point->name);
    }
}

QList<ModuleAlarms::Change> ModuleAlarms::take(const ModuleConfig &config, State state, const Batch &batch)
{
    QList<Change> changes;
    for (AlarmStatus &alarm : m_alarms) {
        if (const std::optional<Event> event = checkAlarm(alarm.rule, alarm.state, config, state, batch))
            changes.append({*event, alarm.state.isActive()});
    }
    return changes;
}

bool ModuleAlarms::acknowledge(const AlarmRule &rule)
{
    const auto alarm = std::ranges::find(m_alarms, rule, &AlarmStatus::rule);
    if (alarm == m_alarms.end() || !alarm->state.needsAcknowledging())
        return false;
    alarm->state.acknowledge();
    return true;
}

} // namespace dam
