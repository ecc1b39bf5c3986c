#pragma once

#include "core/recording/soak.h"

#include <QStringList>

#include <optional>

namespace dam {

struct AlarmRule {
    enum Kind { High, Low, On, Off, Offline };

    QString module; // its name
    QString point;  // empty for Offline
    Kind kind = High;
    double limit = 0; // in the point's unit after any correction or scale; temperatures in °C
    double hysteresis = 0;
    double delaySeconds = 0;

    // "high", "low", "on", "off", "offline"
    static QStringList kindKeys();
    // "above 90"
    QString conditionText() const;
    // Those of a High or Low rule.
    Limits limits() const;
    bool operator==(const AlarmRule &) const = default;
};

// Follows one rule through time.
class AlarmState
{
public:
    // `value` is nothing for a reading that failed, which neither raises nor clears; for an Offline rule it
    // is 1 while the module is away. Returns whether the alarm was raised or cleared.
    bool take(const AlarmRule &rule, qint64 time, std::optional<double> value);
    bool isBeyond(const AlarmRule &rule, double value) const;

    bool isActive() const { return m_active; }
    // From when it is raised until it is acknowledged, even if it has cleared meanwhile.
    bool needsAcknowledging() const { return m_unacknowledged; }
    void acknowledge() { m_unacknowledged = false; }
    qint64 raisedAt() const { return m_raisedAt; }

private:
    std::optional<qint64> m_beyondSince;
    qint64 m_raisedAt = 0;
    bool m_active = false;
    bool m_unacknowledged = false;
};

// "Alarm: ch1 above 90 (91.2)", or that it has cleared.
QString alarmText(const AlarmRule &rule, const QString &pointTitle, bool raised, const QString &valueText);

// High and Low rules.
QList<AlarmRule> alarmsFor(const Band &band);

} // namespace dam
