#include "core/workspace/module_alarms.h"

#include "core/workspace/recorded_points.h"

#include <QLocale>

namespace dam {
namespace {

RecordedPoint pointReadBy(const PointReader &reader)
{
    return reader.recipe() ? reader.recipe()->result : RecordedPoint{reader.name()};
}

QStringList programsToTell(const AlarmStatus &alarm, const QList<AlarmRule> &moduleRules)
{
    QStringList programs{alarm.rule.program};
    for (const AlarmRule &rule : alarm.isImplied ? moduleRules : QList<AlarmRule>())
        programs << rule.program;
    programs.removeDuplicates();
    programs.removeAll(QString());
    return programs;
}

} // namespace

QString alarmTitle(const AlarmRule &rule, const ModuleConfig &config)
{
    const RecordedPoint point = describeValue(config, rule.point, {}).value_or(RecordedPoint{rule.point});
    const QString subject = rule.point.isEmpty() ? QObject::tr("the module") : point.caption();
    return subject + ' ' + rule.conditionText() + (point.isTemperature() ? ' ' + point.unit : QString());
}

QList<AlarmChange> ModuleAlarms::setRules(const QList<AlarmRule> &rules)
{
    return rebuild(std::exchange(m_rules, rules));
}

QList<AlarmChange> ModuleAlarms::setModel(const ModelSpec *model)
{
    m_model = model;
    return rebuild(m_rules);
}

QList<AlarmRule> ModuleAlarms::rules() const
{
    QList<AlarmRule> rules;
    for (const auto &[rule, state, isImplied] : m_alarms) {
        if (!isImplied)
            rules.append({{}, rule.point, rule.kind, rule.limit, rule.hysteresis, rule.delaySeconds});
    }
    return rules;
}

void ModuleAlarms::restore(const QList<AlarmStatus> &states)
{
    m_restored = states;
    m_alarms.clear();
    rebuild(m_rules);
}

void ModuleAlarms::add(const AlarmRule &rule, bool isImplied)
{
    const auto found =
        std::ranges::find(m_watched, rule.point, [](const Watched &each) { return each.reader.name(); });
    (found == m_watched.end() ? m_watched.emplace_back(Watched{PointReader(rule.point)}) : *found)
        .alarms.push_back(m_alarms.size());
    m_alarms.append({rule, {}, isImplied});
}

QList<AlarmChange> ModuleAlarms::rebuild(const QList<AlarmRule> &oldRules)
{
    const QList<AlarmStatus> before = std::exchange(m_alarms, {});
    QHash<QString, RecordedPoint> points;
    for (Watched &watched : m_watched) {
        watched.alarms.clear();
        points[watched.reader.name()] = pointReadBy(watched.reader);
    }
    for (AlarmRule rule : std::as_const(m_rules)) {
        rule.module.clear(); // a new name makes no new rule
        const bool expands = m_model && rule.kind != AlarmRule::Offline;
        for (const QString &name : expands ? namesFor(*m_model, rule.point) : QStringList{rule.point}) {
            rule.point = name;
            add(rule, false);
        }
    }
    if (!m_rules.isEmpty() && std::ranges::count(m_rules, AlarmRule::Offline, &AlarmRule::kind) == 0)
        add({.kind = AlarmRule::Offline, .sounds = std::ranges::any_of(m_rules, &AlarmRule::sounds)}, true);
    std::erase_if(m_watched, [](const Watched &watched) { return watched.alarms.empty(); });

    const std::vector<const AlarmStatus *> heirs = takeStates(before);
    QList<AlarmChange> changes;
    for (qsizetype i = 0; i < before.size(); ++i) {
        const AlarmStatus &alarm = before[i];
        const AlarmStatus *heir = heirs[i];
        const RecordedPoint &point = points[alarm.rule.point];
        const auto noteRemoval = [&](const QString &sentence, const QStringList &programs) {
            const QString text = QObject::tr("%1. %2", "an alarm, and what became of it")
                                     .arg(alarmText(alarm.rule, point.caption(), true, {}), sentence);
            changes.append({AlarmChange::Removed,
                            alarm,
                            Event::now(Event::Kind::Notice, text),
                            point.label,
                            {},
                            point.unit,
                            programs});
        };
        // A program that has heard of a raised alarm must hear an end.
        QStringList parted = programsToTell(alarm, oldRules);
        for (const QString &program : heir ? programsToTell(*heir, m_rules) : QStringList())
            parted.removeAll(program);
        if (alarm.state.isActive && !heir)
            noteRemoval(QObject::tr("It was removed while it was raised."), parted);
        else if (alarm.state.isActive && !parted.isEmpty())
            noteRemoval(
                QObject::tr("It is still raised, but no longer runs %1.").arg(parted.join(QObject::tr(", "))),
                parted);
        if (heir && heir->rule.limit != alarm.rule.limit) {
            const QString text =
                QObject::tr("The alarm limit of %1 is now: %2. Before: %3.")
                    .arg(point.caption(), heir->rule.conditionText(), alarm.rule.conditionText());
            changes.append({AlarmChange::Edited, alarm, Event::now(Event::Kind::Notice, text)});
        }
    }
    return changes;
}

std::vector<const AlarmStatus *> ModuleAlarms::takeStates(const QList<AlarmStatus> &before)
{
    std::vector<const AlarmStatus *> heirs(before.size());
    std::vector<bool> isKnown(m_alarms.size());
    // A point may have two rules of a kind, so those with the same limit go first.
    for (const bool exactly : {true, false}) {
        for (qsizetype i = 0; i < m_alarms.size(); ++i) {
            AlarmStatus &alarm = m_alarms[i];
            const auto isSame = [&](const AlarmStatus &each) {
                return !isKnown[i] && each.rule.kind == alarm.rule.kind &&
                       each.rule.point == alarm.rule.point &&
                       (!exactly || each.rule.limit == alarm.rule.limit);
            };
            for (qsizetype k = 0; k < before.size(); ++k) {
                if (heirs[k] || !isSame(before[k]))
                    continue;
                heirs[k] = &alarm;
                alarm.state = before[k].state;
                isKnown[i] = true;
            }
            if (const auto kept = std::ranges::find_if(m_restored, isSame); kept != m_restored.end()) {
                alarm.state = m_restored.takeAt(kept - m_restored.begin()).state;
                isKnown[i] = true;
            }
        }
    }
    return heirs;
}

AlarmChange ModuleAlarms::changeOf(const AlarmStatus &alarm, const PointReader &reader, qint64 time,
                                   double value) const
{
    const AlarmState &state = alarm.state;
    const RecordedPoint point = pointReadBy(reader);
    const QString shown = (QLocale().toString(value, 'f', point.decimals) + ' ' + point.unit).trimmed();
    QString text = alarmText(alarm.rule, point.caption(), state.isActive, shown);
    if (state.chatters)
        text = QObject::tr("%1. It chatters, so it stays raised until it has been normal for a minute.")
                   .arg(text);
    else if (state.repeats > 0)
        text = QObject::tr("%1. Repeats while it chattered: %2.").arg(text, QString::number(state.repeats));
    return {state.isActive ? AlarmChange::Raised : AlarmChange::Cleared,
            alarm,
            {.time = time,
             .kind = Event::Kind::Alarm,
             .text = text,
             .step = state.isActive ? Event::Step::Raised : Event::Step::Cleared},
            point.label,
            alarm.rule.kind == AlarmRule::Offline ? std::nullopt : std::optional(value),
            point.unit,
            programsToTell(alarm, m_rules)};
}

ModuleAlarms::Outcome ModuleAlarms::take(State state, const Poll &poll)
{
    Outcome outcome;
    if (m_model && !m_rules.isEmpty())
        m_restored.clear();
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
            const bool wasWaiting = alarm.state.isWaiting(alarm.rule);
            if (counts && alarm.state.take(alarm.rule, poll.time, value.number))
                outcome.changes << changeOf(alarm, watched.reader, poll.time, value.number);
            outcome.hasNews |= !outcome.changes.isEmpty() || wasWaiting != alarm.state.isWaiting(alarm.rule);
        }
    }
    return outcome;
}

bool ModuleAlarms::acknowledge(const AlarmRule &rule)
{
    const auto alarm = std::ranges::find(m_alarms, rule, &AlarmStatus::rule);
    if (alarm == m_alarms.end() || !alarm->state.needsAcknowledging)
        return false;
    alarm->state.needsAcknowledging = false;
    return true;
}

} // namespace dam
