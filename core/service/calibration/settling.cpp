#include "core/service/calibration/settling.h"

#include <algorithm>
#include <cmath>

namespace dam {
namespace {

constexpr int fewestReadings = 6;
constexpr double coarsestStep = 0.017; // °C for one count, in the widest range

} // namespace

void Settling::add(qint64 time, double celsius)
{
    if (!m_readings.empty() && time < m_readings.back().first)
        restart();
    m_readings.emplace_back(time, celsius);
    while (count() > fewestReadings && time - m_readings[1].first >= m_overMs)
        m_readings.pop_front();
}

double Settling::filled() const
{
    if (m_readings.empty())
        return 0;
    return std::min({1.0, double(m_readings.back().first - m_readings.front().first) / double(m_overMs),
                     double(count()) / fewestReadings});
}

double Settling::meanOf(size_t from, size_t to) const
{
    double sum = 0;
    for (size_t i = from; i < to; ++i)
        sum += m_readings[i].second;
    return sum / double(to - from);
}

double Settling::mean() const
{
    return meanOf(0, m_readings.size());
}

double Settling::spread() const
{
    const auto [least, most] =
        std::ranges::minmax_element(m_readings, {}, &std::pair<qint64, double>::second);
    return m_readings.empty() ? 0 : most->second - least->second;
}

double Settling::drift() const
{
    const size_t half = m_readings.size() / 2;
    return half == 0 ? 0 : meanOf(half, m_readings.size()) - meanOf(0, half);
}

bool Settling::isSettled() const
{
    return filled() >= 1 && std::abs(drift()) <= std::max(m_tolerance / 20, coarsestStep) &&
           spread() <= std::max(m_tolerance, 2 * coarsestStep);
}

} // namespace dam
