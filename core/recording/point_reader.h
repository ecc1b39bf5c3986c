#pragma once

#include "core/recording/formula.h"

#include <deque>

namespace dam {

// A rate that has too few readings behind it so far. No file holds this letter.
constexpr char earlyQuality = 'e';

// With its correction or scale applied. There is a number if the quality is good, or that of a limit.
struct PointValue {
    double number = gap;
    char quality = unreadQuality;

    bool isGood() const { return quality == goodQuality; }
    double goodNumber() const { return isGood() ? number : gap; }
};

// Follows one point or derived value through a module's polls, for trends, alarms, exports and reports alike.
// A derived value has the quality of its worst input.
class PointReader
{
public:
    explicit PointReader(QString name) : m_name(std::move(name)) {}

    const QString &name() const { return m_name; }
    PointValue take(const Poll &poll);
    // Under the last poll's description, if that gives it.
    const std::optional<Recipe> &recipe() const { return m_recipe; }

private:
    void follow(const Description &description);
    PointValue operand(const Poll &poll, int place) const;
    PointValue combined(const Poll &poll) const;
    double total(const Poll &poll);
    double countedSince(TimedValue last, const Poll &poll) const;
    PointValue rate(qint64 time, double value);

    QString m_name;
    Description m_description;
    std::optional<Recipe> m_recipe;
    int m_overflowPlace = -1;
    std::optional<TimedValue> m_lastCount;
    bool m_rebooted = false; // since that
    double m_total = 0;
    std::deque<TimedValue> m_window;
};

// The columns that a reader of this name looks at.
std::vector<int> placesRead(const QString &name, const ModuleDescription &description);

} // namespace dam
