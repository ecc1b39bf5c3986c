#include "core/workspace/recorded_points.h"

namespace dam {

RecordedPoint shownAs(const ModuleConfig &config, const PointSpec &point, const QString &unit)
{
    const auto at = [&](double value) {
        return config.show(point, {.value = value, .quality = Quality::Good, .unit = unit});
    };
    const DisplayValue zero = at(0);
    constexpr double large = 1 << 20; // so that the gain keeps its digits
    return {.name = point.name,
            .label = config.channels.value(point.stem()).label,
            .unit = zero.unit,
            .decimals = zero.decimals,
            .gain = (*at(large).number - *zero.number) / large,
            .offset = *zero.number,
            .corrected = zero.corrected,
            .digital = point.encoding == Encoding::Bool,
            .text = point.encoding == Encoding::Choice || point.encoding == Encoding::DisplayText,
            .keepsCorrection = zero.outdatedCorrection,
            .hasColumnPerUnit = point.encoding == Encoding::Scaled,
            .avoidsCorrectedColumn = config.isCorrectionOfAnotherReading(point)};
}

Points withCompanions(const ModelSpec &model, Points points)
{
    for (const PointSpec *point : Points(points)) {
        for (const PointSpec *companion :
             {point->isAnalog() ? model.partOf(*point, Role::Raw) : nullptr, model.find(point->scale)}) {
            if (companion && std::ranges::count(points, companion) == 0)
                points.push_back(companion);
        }
    }
    return points;
}

RecordedModule recordedModule(ModuleConfig config, const ModelSpec &model, const Points &points,
                              const Readings &latest)
{
    config.temperatureUnit = TemperatureUnit::Celsius;
    RecordedModule module{.name = config.name,
                          .target = config.connection.target.toString(),
                          .model = model.name,
                          .intervalMs = config.intervalMs};
    for (const PointSpec *point : withCompanions(model, points)) {
        const bool asked = std::ranges::count(points, point) > 0;
        const auto reading = std::ranges::find(latest, point, &Reading::point);
        if (!asked && point->encoding == Encoding::Choice)
            continue;
        module.points << shownAs(config, *point,
                                 reading == latest.end() ? point->unit : reading->sample.unit);
        module.points.last().incidental = !asked;
    }
    return module;
}

} // namespace dam
