#include "core/workspace/module_alarms.h"

#include "core/workspace/recorded_points.h"

#include <QLocale>

namespace dam {
namespace {

Event alarmEvent(const AlarmStatus &alarm, const PointReader &reader, qint64 time, double value)
{
    const RecordedPoint point = reader.recipe() ? reader.recipe()->result : RecordedPoint();
    const QString shown = (QLocale().toString(value, 'f', point.decimals) + ' ' + point.unit).trimmed();
    return {.time = time,
            .kind = Event::Kind::Alarm,
            .text = alarmText(alarm.rule, point.caption(), alarm.state.isActive(), shown),
            .step = alarm.state.isActive() ? Event::Step::Raised : Event::Step::Cleared};
}

} // namespace

QString alarmTitle(const AlarmRule &rule, const ModuleConfig &config)
{
    const RecordedPoint point = describeValue(config, rule.point, {}).value_or(RecordedPoint{rule.point});
    const QString subject = rule.point.isEmpty() ? QObject::tr("the module") : point.caption();
    return subject + ' ' + rule.conditionText() + (point.isTemperature() ? ' ' + point.unit : QString());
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

QList<AlarmRule> ModuleAlarms::rules() const
{
    QList<AlarmRule> rules;
    std::ranges::transform(m_alarms, std::back_inserter(rules), &AlarmStatus::rule);
    return rules;
}

void ModuleAlarms::rebuild()
{
    const QList<AlarmStatus> before = std::exchange(m_alarms, {});
    for (Watched &watched : m_watched)
        watched.alarms.clear();
    for (AlarmRule rule : std::as_const(m_rules)) {
        rule.module.clear(); // a new name makes no new rule
        const bool expands = m_model && rule.kind != AlarmRule::Offline;
        for (const QString &name : expands ? namesFor(*m_model, rule.point) : QStringList{rule.point}) {
            rule.point = name;
            const auto found =
                std::ranges::find(m_watched, name, [](const Watched &each) { return each.reader.name(); });
            (found == m_watched.end() ? m_watched.emplace_back(Watched{PointReader(name)}) : *found)
                .alarms.push_back(m_alarms.size());
            const auto known = std::ranges::find(before, rule, &AlarmStatus::rule);
            m_alarms << (known == before.end() ? AlarmStatus{rule} : *known);
        }
    }
    std::erase_if(m_watched, [](const Watched &watched) { return watched.alarms.empty(); });
}

QList<Event> ModuleAlarms::take(State state, const Poll &poll)
{
    QList<Event> events;
    const PointValue isAway =
        state == State::Stale ? PointValue() : PointValue{double(state == State::Offline), goodQuality};
    for (Watched &watched : m_watched) {
        const PointValue read = watched.reader.take(poll);
        for (const qsizetype index : watched.alarms) {
            AlarmStatus &alarm = m_alarms[index];
            const PointValue value = alarm.rule.kind == AlarmRule::Offline ? isAway : read;
            // An open wire reads as the end of the range, which may raise an alarm and must not clear one.
            const bool counts = !std::isnan(value.number) &&
                                (value.isGood() || alarm.state.isBeyond(alarm.rule, value.number));
            if (counts && alarm.state.take(alarm.rule, poll.time, value.number))
                events << alarmEvent(alarm, watched.reader, poll.time, value.number);
        }
    }
    return events;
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
