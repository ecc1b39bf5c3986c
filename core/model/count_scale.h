#pragma once

#include <QStringList>

#include <optional>

namespace dam {

enum class TimeBase { Second, Minute, Hour };

// As files name them, and as they end a rate's unit.
inline QStringList timeBaseKeys()
{
    return {"s", "min", "h"};
}

// What the pulses of one input are worth.
struct CountScale {
    double perCount = 1;
    QString unit;
    TimeBase timeBase = TimeBase::Second; // of a rate or a frequency
    double pulsesPerUnit = 0;             // where the user gave it so; it is then 1 / perCount

    bool isSet() const { return perCount != 1 || !unit.isEmpty() || timeBase != TimeBase::Second; }
    // Its unit has a time base of its own, as "rpm" has, and so suits a frequency but no amount.
    bool isForRates() const;
    // As many as one count needs.
    int decimals() const;
    // "L/min". A unit that has its own time base stays as it is.
    QString rateUnit() const;
    // What one count a second is in that unit.
    double perHertz() const;
    int rateDecimals() const;

    // The nearest number of counts; nothing for an amount that is negative, or would vanish.
    std::optional<double> countsOf(double amount) const;

    // "500.00 L"
    QString amountText(double counts) const;
    // "2,000 counts"
    static QString countsText(double counts);
    // "500.00 L (2,000 counts)", or the counts alone where there is no scale.
    QString text(double counts) const;

    // "L/min" sets the time base too.
    void setUnit(const QString &text);
    void setPulsesPerUnit(double pulses);

    bool operator==(const CountScale &) const = default;
};

// The text before this unit, in any letter case; nothing if it does not end in it.
std::optional<QString> withoutUnit(const QString &text, const QString &unit);

} // namespace dam
