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
    // A recording holds none of these:
    bool waits = false; // it raises nothing until its value has first been inside
    bool sounds = false;
    QString program; // its whole path; it runs when the alarm is raised, and when that ends

    // "high", "low", "on", "off", "offline"
    static QStringList kindKeys();
    // "above 90"
    QString conditionText() const;
    // Those of a High or Low rule.
    Limits limits() const;
    bool operator==(const AlarmRule &) const = default;
};

// Follows one rule through time.
struct AlarmState {
    // An alarm that is raised this often within that time chatters. It then stays raised until it has been
    // inside for as long.
    static constexpr size_t chatterRaises = 3;
    static constexpr qint64 chatterMs = 60'000;

    // `value` is nothing for a reading that failed, which neither raises nor clears; for an Offline rule it
    // is 1 while the module is away. Returns whether the alarm was raised or cleared.
    bool take(const AlarmRule &rule, qint64 time, std::optional<double> value);
    bool isBeyond(const AlarmRule &rule, double value) const;

    bool isWaiting(const AlarmRule &rule) const { return rule.waits && !wasInside && !isActive; }
    bool operator==(const AlarmState &) const = default;

    bool isActive = false;
    bool needsAcknowledging = false; // from when it is raised, even if it has cleared meanwhile
    bool wasInside = false;
    qint64 raisedAt = 0;
    bool chatters = false;
    int repeats = 0; // of the condition, since it began to chatter
    std::optional<qint64> beyondSince;
    std::optional<qint64> insideSince;
    std::array<qint64, chatterRaises - 1> earlierRaises{-chatterMs, -chatterMs};
};

// "Alarm: ch1 above 90 (91.2)", or that it has cleared.
QString alarmText(const AlarmRule &rule, const QString &pointTitle, bool raised, const QString &valueText);

// High and Low rules.
QList<AlarmRule> alarmsFor(const Band &band);

} // namespace dam
