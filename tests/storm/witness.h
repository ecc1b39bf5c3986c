#pragma once

#include "core/model/point.h"

#include <gtest/gtest.h>

#include <cmath>
#include <deque>
#include <functional>

namespace dam::test {

// Knows, from inside a simulated module, what some points that one request reads have held. Values must be
// shown as they were held together, and in the order in which they were held.
class Witness
{
public:
    using State = std::vector<double>;

    Witness(QStringList points, std::function<State()> look, double tolerance = 0)
        : m_points(std::move(points)), m_look(std::move(look)), m_tolerance(tolerance)
    {
    }

    const QString &firstPoint() const { return m_points.first(); }

    // Before each request is executed.
    void look()
    {
        if (State now = m_look(); m_held.empty() || m_held.back() != now)
            m_held.push_back(std::move(now));
        for (; m_held.size() > remembered; m_held.pop_front())
            m_lastShown -= m_lastShown > 0;
    }

    // False if the batch has no good values of these points.
    bool checkShown(const Readings &readings)
    {
        State shown;
        for (const QString &name : m_points) {
            const auto reading =
                std::ranges::find(readings, name, [](const Reading &r) { return r.point->name; });
            if (reading == readings.end() || reading->sample.quality != Quality::Good)
                return false;
            shown.push_back(numberOf(reading->sample));
        }
        const auto held = std::find_if(m_held.begin() + m_lastShown, m_held.end(), [&](const State &state) {
            return std::ranges::equal(state, shown, [this](double a, double b) { return isNear(a, b); });
        });
        if (held == m_held.end())
            ADD_FAILURE() << qPrintable(firstPoint())
                          << " shown good, but not held: " << testing::PrintToString(shown);
        else
            m_lastShown = held - m_held.begin();
        return true;
    }

    void checkReadBack(const PointSpec &point, const Sample &sample) const
    {
        const qsizetype place = m_points.indexOf(point.name);
        const auto holds = [&](const State &state) { return isNear(state[place], numberOf(sample)); };
        if (place >= 0 && sample.hasValue() && std::ranges::none_of(m_held, holds))
            ADD_FAILURE() << qPrintable(point.name) << " read back as " << numberOf(sample)
                          << ", but never held";
    }

private:
    static constexpr size_t remembered = 200;

    static double numberOf(const Sample &sample)
    {
        return toNumber(sample.value).value_or(sample.raw.value_or(0));
    }
    bool isNear(double a, double b) const { return std::abs(a - b) <= m_tolerance; }

    QStringList m_points;
    std::function<State()> m_look;
    double m_tolerance;
    std::deque<State> m_held;
    std::ptrdiff_t m_lastShown = 0;
};

} // namespace dam::test
