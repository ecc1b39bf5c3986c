#include "ui/state/recent.h"

namespace dam::ui {
namespace {

constexpr qint64 rateWindowMs = 2000;

} // namespace

void Recent::add(qint64 time, double value)
{
    if (m_samples.size() == length)
        m_samples.pop_front();
    m_samples.push_back({time, value});
    m_extent.add(value);
}

std::optional<double> Recent::rate() const
{
    if (m_samples.empty())
        return std::nullopt;
    const TimedValue &last = m_samples.back();
    size_t first = m_samples.size() - 1;
    while (first > 0 && m_samples[first - 1].value <= m_samples[first].value &&
           last.time - m_samples[first].time < rateWindowMs)
        --first;
    const qint64 spanMs = last.time - m_samples[first].time;
    return spanMs > 0 ? std::optional((last.value - m_samples[first].value) * 1000 / double(spanMs))
                      : std::nullopt;
}

} // namespace dam::ui
