#include "core/recording/alarm.h"
#include "core/families/catalog.h"

#include <QLocale>
#include <QObject>

namespace dam {

QStringList AlarmRule::kindKeys()
{
    return {"high", "low", "on", "off", "offline"};
}

QString AlarmRule::conditionText() const
{
    if ((kind == On || kind == Off) && isRelayName(point))
        return kind == On ? QObject::tr("is on", "a relay") : QObject::tr("is off", "a relay");
    const QString number = QLocale().toString(limit, 'f', QLocale::FloatingPointShortest);
    return QStringList{QObject::tr("above %1").arg(number), QObject::tr("below %1").arg(number),
                       QObject::tr("is on"), QObject::tr("is off"), QObject::tr("is offline")}[kind];
}

Limits AlarmRule::limits() const
{
    return kind == Low ? Limits{limit, {}} : kind == High ? Limits{{}, limit} : Limits();
}

bool AlarmState::isBeyond(const AlarmRule &rule, double value) const
{
    const double band = isActive ? rule.hysteresis : 0;
    if (rule.kind <= AlarmRule::Low)
        return rule.limits().excess(rule.kind == AlarmRule::High ? value + band : value - band) > 0;
    return (value != 0) == (rule.kind != AlarmRule::Off);
}

bool AlarmState::take(const AlarmRule &rule, qint64 time, std::optional<double> value)
{
    // A delay runs on through failed readings: an outage must not put an alarm off.
    if (!value)
        return false;
    if (!isBeyond(rule, *value)) {
        wasInside = true;
        beyondSince.reset();
        insideSince = std::min(insideSince.value_or(time), time);
        if (chatters && time - *insideSince < chatterMs)
            return false;
        chatters = false;
        return std::exchange(isActive, false);
    }
    if (isWaiting(rule))
        return false;
    repeats += std::exchange(insideSince, std::nullopt) && chatters ? 1 : 0;
    beyondSince = std::min(beyondSince.value_or(time), time);
    if (isActive || double(time - *beyondSince) < rule.delaySeconds * 1000)
        return false;
    isActive = needsAcknowledging = true;
    raisedAt = time;
    chatters = std::abs(time - earlierRaises.front()) < chatterMs;
    repeats = 0;
    earlierRaises = {earlierRaises.back(), time};
    return true;
}

QString alarmText(const AlarmRule &rule, const QString &pointTitle, bool raised, const QString &valueText)
{
    const QString subject = rule.kind == AlarmRule::Offline ? QObject::tr("the module") : pointTitle;
    const QString text = (raised ? QObject::tr("Alarm: %1 %2") : QObject::tr("Cleared: %1 %2"))
                             .arg(subject, rule.conditionText());
    return rule.kind <= AlarmRule::Low && !valueText.isEmpty() ? QString("%1 (%2)").arg(text, valueText)
                                                               : text;
}

QList<AlarmRule> alarmsFor(const Band &band)
{
    QList<AlarmRule> rules;
    if (band.limits.low)
        rules.append({band.of.module, band.of.point, AlarmRule::Low, *band.limits.low});
    if (band.limits.high)
        rules.append({band.of.module, band.of.point, AlarmRule::High, *band.limits.high});
    return rules;
}

} // namespace dam
