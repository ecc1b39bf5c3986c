#include "core/recording/description.h"

namespace dam {

QString RecordedPoint::pointName() const
{
    const qsizetype dot = name.lastIndexOf('.');
    return dot > 0 && QStringView(name).mid(dot + 1).toInt() >= 2 ? name.left(dot) : name;
}

TrendLine RecordedPoint::line(TemperatureUnit shownIn) const
{
    TrendLine line{.name = title(),
                   .unit = unit,
                   .decimals = decimals,
                   .digital = digital,
                   .corrected = corrected,
                   .point = name,
                   .isCount = counting.has_value(),
                   .isDifference = isDifference};
    line.caption = caption();
    if (isTemperature()) {
        line.unit.replace("°C", symbolOf(shownIn));
        line.gain = degreesPerCelsius(shownIn);
        line.offset = isDifference ? 0 : zeroCelsiusIn(shownIn);
    }
    return line;
}

int ModuleDescription::placeOf(const QString &point) const
{
    const auto found = std::ranges::find(points, point, &RecordedPoint::name);
    return found == points.end() ? -1 : int(found - points.begin());
}

qsizetype RecordedModule::periodAt(qint64 time) const
{
    return std::ranges::upper_bound(periods, time, {}, &Period::since) - periods.begin() - 1;
}

QList<std::pair<TimeSpan, Description>> RecordedModule::during(TimeSpan span) const
{
    QList<std::pair<TimeSpan, Description>> parts;
    for (qsizetype i = std::max<qsizetype>(periodAt(span.from), 0);
         i < periods.size() && periods[i].since <= span.to; ++i) {
        const qint64 end = i + 1 < periods.size() ? std::min(periods[i + 1].since - 1, span.to) : span.to;
        parts.append({{std::max(periods[i].since, span.from), end}, periods[i].description});
    }
    return parts;
}

} // namespace dam
