#include "core/workspace/module_alarms.h"

#include "core/workspace/recorded_points.h"

namespace dam {

std::optional<Event> checkAlarm(const AlarmRule &rule, AlarmState &state, ModuleConfig config,
                                State moduleState, const Batch &batch)
{
    DisplayValue shown;
    QString title;
    if (rule.kind == AlarmRule::Offline) {
        if (moduleState != State::Stale)
            shown.number = moduleState == State::Offline;
    } else {
        const auto reading =
            std::ranges::find(batch.readings, rule.point, [](const Reading &r) { return r.point->name; });
        if (reading == batch.readings.end())
            return std::nullopt;
        config.temperatureUnit = TemperatureUnit::Celsius;
        shown = config.show(*reading->point, reading->sample);
        title = config.title(*reading->point);
        // An open wire reads as the end of the range, which may raise an alarm and must not clear one.
        if (reading->sample.quality == Quality::Limit && shown.number && !state.isBeyond(rule, *shown.number))
            return std::nullopt;
    }
    if (!state.take(rule, batch.time, shown.number))
        return std::nullopt;
    return Event{.time = batch.time,
                 .kind = Event::Kind::Alarm,
                 .text = alarmText(rule, title, state.isActive(), shown.text)};
}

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
