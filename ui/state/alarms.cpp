#include "ui/state/alarms.h"

#include "core/workspace/watching.h"

namespace dam::ui {

QString Alarm::title() const
{
    const PointSpec *point = module->model() ? module->model()->find(rule.point) : nullptr;
    const QString subject = point                  ? module->config().title(*point)
                            : rule.point.isEmpty() ? Alarms::tr("the module")
                                                   : rule.point;
    return subject + ' ' + rule.conditionText() +
           (point && point->encoding == Encoding::Temperature ? " °C" : "");
}

QList<AlarmRule> Alarms::rules() const
{
    QList<AlarmRule> named;
    for (const Alarm &alarm : m_alarms)
        named.emplace_back(alarm.rule).module = alarm.module->name();
    return named;
}

void Alarms::add(Module *module, const AlarmRule &rule)
{
    m_alarms.removeIf([&](const Alarm &a) {
        return a.module == module && a.rule.point == rule.point && a.rule.kind == rule.kind;
    });
    m_alarms.append({module, rule});
    emit rulesChanged();
}

void Alarms::removeAt(qsizetype index)
{
    m_alarms.removeAt(index);
    emit rulesChanged();
}

void Alarms::removeAll(const Module *module)
{
    if (m_alarms.removeIf([&](const Alarm &alarm) { return alarm.module == module; }))
        emit rulesChanged();
}

void Alarms::acknowledge(qsizetype index)
{
    Alarm &alarm = m_alarms[index];
    if (!alarm.state.needsAcknowledging())
        return;
    alarm.state.acknowledge();
    alarm.module->record(Event::now(Event::Kind::Alarm, tr("Acknowledged: %1").arg(alarm.title())));
    emit statesChanged();
}

void Alarms::take(Module *module, const Batch &batch)
{
    for (Alarm &alarm : m_alarms) {
        const auto event = alarm.module == module ? checkAlarm(alarm.rule, alarm.state, module->config(),
                                                               module->status().state, batch)
                                                  : std::nullopt;
        if (!event)
            continue;
        module->record(*event);
        if (alarm.state.isActive())
            emit raised(module->name() + ": " + event->text);
        emit statesChanged();
    }
}

} // namespace dam::ui
