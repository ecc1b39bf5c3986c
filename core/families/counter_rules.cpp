#include "core/families/counter_rules.h"

#include <QLocale>
#include <QObject>

namespace dam::counter {
namespace {

bool isPerCounter(const Snapshot &state)
{
    return !state.is("alarm.mode", "high_highhigh");
}

// The counter whose count drives an output.
QString driverOf(const Snapshot &state, int output)
{
    return QString("counter%1").arg(isPerCounter(state) ? output : 0);
}

bool alarmIsSet(const Snapshot &state, int output)
{
    if (isPerCounter(state))
        return state.isOn(driverOf(state, output) + ".alarm_enabled");
    return state.is("alarm.action", "momentary") || state.is("alarm.action", "latched");
}

// The two share a register, which ignores writes as a whole.
bool outputsAreLocked(const Snapshot &state)
{
    return state.model()->assumed.is(Guess::AlarmOutputs, "locked") &&
           (alarmOwnsOutput(state, 0) || alarmOwnsOutput(state, 1));
}

QString alarmSentence(const Snapshot &state, int output, const ScaleOf &scaleOf)
{
    if (!alarmIsSet(state, output))
        return (outputsAreLocked(state)
                    ? QObject::tr("DO%1: No alarm assigned, but locked while the other output has one.")
                    : QObject::tr("DO%1: No alarm assigned; manual control."))
            .arg(output);
    const QString driver = driverOf(state, output);
    if (!state.isOn(driver + ".count_enabled") || state.is(driver + ".mode", "frequency"))
        return QObject::tr("DO%1 has an alarm, but counter %2 is not counting.")
            .arg(output)
            .arg(driver.back());
    const double limit = state.number(QString("alarm.limit%1").arg(output)).value_or(0);
    const QString sentence =
        limit > state.number(driver + ".max").value_or(limit)
            ? QObject::tr("DO%1 never turns on: %3 is above the maximum of counter %2.")
        : !isPerCounter(state) && state.is("alarm.action", "latched")
            ? QObject::tr("DO%1 turns on at %3 on counter %2 and stays on until cleared.")
            : QObject::tr("DO%1 turns on at %3 on counter %2, and off when the count is below that again.");
    return sentence.arg(output)
        .arg(driver.back())
        .arg(scaleOf(state.model()->point(driver + ".value")).text(limit));
}

QString when(bool ignored, const QString &reason)
{
    return ignored ? reason : QString();
}

} // namespace

bool alarmOwnsOutput(const Snapshot &state, int output)
{
    return alarmIsSet(state, output) && state.isOn(driverOf(state, output) + ".count_enabled");
}

bool isAlarmOutputOn(const Snapshot &state, const PointSpec &output)
{
    const QString driver = driverOf(state, output.channel);
    const bool latches = !isPerCounter(state) && state.is("alarm.action", "latched");
    return state.isOn(&output) && alarmOwnsOutput(state, output.channel) &&
           !state.is(driver + ".mode", "frequency") &&
           (latches || state.number(driver + ".value") >= state.number(&limitOf(*state.model(), output)));
}

QStringList alarmSentences(const Snapshot &state, const ScaleOf &scaleOf)
{
    return {alarmSentence(state, 0, scaleOf), alarmSentence(state, 1, scaleOf)};
}

const PointSpec *ownCount(const Snapshot &state, const PointSpec &setting)
{
    return state.model()->partOf(setting, Role::Counter);
}

const PointSpec *countAtLimit(const Snapshot &state, const PointSpec &point)
{
    return state.model()->find(driverOf(state, point.channel) + ".value");
}

const PointSpec &limitOf(const ModelSpec &model, const PointSpec &output)
{
    return model.point(QString("alarm.limit%1").arg(output.channel));
}

std::optional<Objection> reviewOutput(const Snapshot &state, const PointSpec &point, const Value &)
{
    if (!outputsAreLocked(state) && alarmOwnsOutput(state, point.channel))
        return Objection{
            false, QObject::tr("An alarm drives %1, and may switch it back at once.").arg(point.called())};
    if (!outputsAreLocked(state))
        return std::nullopt;
    return Objection{
        true, QObject::tr("An alarm drives the outputs, so a write to %1 would have no effect. Turn the "
                          "alarm or the counting off first.")
                  .arg(point.called())};
}

std::optional<Objection> reviewThreshold(const Snapshot &state, const PointSpec &point, const Value &value)
{
    Snapshot after = state;
    after.assume({&point, value});
    const std::optional<double> low = after.number("threshold.low");
    const std::optional<double> high = after.number("threshold.high");
    if (!low || !high || *low < *high)
        return std::nullopt;
    return Objection{
        true, QObject::tr("%1 (%2 V) must be below %3 (%4 V).")
                  .arg(state.model()->point("threshold.low").called(), QString::number(*low, 'f', 1),
                       state.model()->point("threshold.high").called(), QString::number(*high, 'f', 1))};
}

QString onlyWhenCounting(const Snapshot &state, const PointSpec &point)
{
    return when(state.is(point.stem() + ".mode", "frequency"), QObject::tr("Count mode only."));
}

QString onlyForFrequency(const Snapshot &state, const PointSpec &point)
{
    return when(state.is(point.stem() + ".mode", "count"), QObject::tr("Frequency mode only."));
}

QString onlyWithFilter(const Snapshot &state, const PointSpec &point)
{
    const QString mode = onlyWhenCounting(state, point);
    return !mode.isEmpty()
               ? mode
               : when(!state.isOn(point.stem() + ".filter_enabled"), QObject::tr("The filter is off."));
}

QString onlyNonIsolated(const Snapshot &state, const PointSpec &)
{
    const auto isIsolated = [&](const PointSpec *value) {
        return state.is(value->stem() + ".input", "isolated");
    };
    return when(std::ranges::all_of(state.model()->counters->values, isIsolated),
                QObject::tr("Non-isolated inputs only."));
}

QString onlyPerCounter(const Snapshot &state, const PointSpec &)
{
    return when(!isPerCounter(state), QObject::tr("Only with a limit for each counter."));
}

QString onlyHighHighHigh(const Snapshot &state, const PointSpec &)
{
    return when(isPerCounter(state), QObject::tr("Only with high and high-high limits."));
}

QString onlyFromHost(const Snapshot &state, const PointSpec &)
{
    return when(!state.is("display.source", "host"),
                QObject::tr("Only while the display shows the host's text."));
}

} // namespace dam::counter
