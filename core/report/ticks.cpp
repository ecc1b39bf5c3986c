#include "core/report/ticks.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace dam {

QList<Tick> valueTicks(double min, double max, int most)
{
    const double least = (max - min) / std::max(most, 1);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double step = decade * (least <= decade       ? 1
                                  : least <= 2 * decade ? 2
                                  : least <= 5 * decade ? 5
                                                        : 10);
    const int decimals = std::max(0, -int(std::floor(std::log10(step) + 1e-9)));
    QList<Tick> ticks;
    for (auto i = qint64(std::ceil(min / step)); double(i) * step <= max && ticks.size() <= most; ++i)
        ticks.append({double(i) * step, QLocale().toString(double(i) * step, 'f', decimals)});
    return ticks;
}

QList<Tick> timeTicks(qint64 from, qint64 to, int most)
{
    constexpr qint64 second = 1000;
    constexpr qint64 minute = 60 * second;
    constexpr qint64 hour = 60 * minute;
    constexpr qint64 day = 24 * hour;
    const qint64 least = (to - from) / std::max(most, 1);
    qint64 step = (least / day + 1) * day;
    for (const qint64 round :
         {12 * hour, 6 * hour, 3 * hour, hour, 30 * minute, 10 * minute, 5 * minute, 2 * minute, minute,
          30 * second, 10 * second, 5 * second, 2 * second, second, 500LL, 200LL, 100LL}) {
        if (round >= least)
            step = round;
    }
    const char *format = step < second     ? "HH:mm:ss.zzz"
                         : step < minute   ? "HH:mm:ss"
                         : step < 3 * hour ? "HH:mm"
                                           : "MM-dd HH:mm";
    const qint64 zone = QDateTime::fromMSecsSinceEpoch(from).offsetFromUtc() * second;
    QList<Tick> ticks;
    for (qint64 time = (from + zone + step - 1) / step * step - zone; time <= to; time += step)
        ticks.append({double(time), QDateTime::fromMSecsSinceEpoch(time).toString(format)});
    return ticks;
}

} // namespace dam
