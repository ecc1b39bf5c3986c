#include "core/report/ticks.h"

#include "core/base/local_time.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace dam {
namespace {

constexpr qint64 secondMs = 1000;
constexpr qint64 minuteMs = 60 * secondMs;
constexpr qint64 hourMs = 60 * minuteMs;

qint64 timeStep(qint64 length, int most)
{
    const qint64 least = length / std::max(most, 1);
    for (const qint64 round : {100LL, 200LL, 500LL, secondMs, 2 * secondMs, 5 * secondMs, 10 * secondMs,
                               30 * secondMs, minuteMs, 2 * minuteMs, 5 * minuteMs, 10 * minuteMs,
                               30 * minuteMs, hourMs, 2 * hourMs, 3 * hourMs, 6 * hourMs, 12 * hourMs}) {
        if (round >= least)
            return round;
    }
    return (least / (24 * hourMs) + 1) * 24 * hourMs;
}

} // namespace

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
    return ticks.size() < 2 && most < 6 ? valueTicks(min, max, std::max(most, 1) + 1) : ticks;
}

QList<Tick> timeTicks(qint64 from, qint64 to, int most)
{
    const qint64 step = timeStep(to - from, most);
    const char *format = step < secondMs     ? "HH:mm:ss.zzz"
                         : step < minuteMs   ? "HH:mm:ss"
                         : step < 3 * hourMs ? "HH:mm"
                                             : "MM-dd HH:mm";
    const qint64 zone = QDateTime::fromMSecsSinceEpoch(from).offsetFromUtc() * secondMs;
    QList<Tick> ticks;
    for (qint64 time = (from + zone + step - 1) / step * step - zone; time <= to; time += step)
        ticks.append({double(time), isRepeatedTime(time)
                                        ? localTimeText(time, format)
                                        : QDateTime::fromMSecsSinceEpoch(time).toString(format)});
    return ticks;
}

QString elapsedText(qint64 ms, bool withMs)
{
    const qint64 size = std::abs(ms);
    return (ms < 0 ? "−" : "+") + QString::number(size / hourMs) +
           QTime::fromMSecsSinceStartOfDay(int(size % hourMs)).toString(withMs ? ":mm:ss.zzz" : ":mm:ss");
}

QList<Tick> elapsedTicks(qint64 from, qint64 to, qint64 origin, int most)
{
    const qint64 step = timeStep(to - from, most);
    QList<Tick> ticks;
    for (auto time = qint64(std::ceil(double(from - origin) / double(step))) * step; origin + time <= to;
         time += step)
        ticks.append({double(origin + time), elapsedText(time, step < secondMs)});
    return ticks;
}

} // namespace dam
