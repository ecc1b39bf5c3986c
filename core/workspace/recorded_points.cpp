#include "core/workspace/recorded_points.h"

#include "core/model/point_text.h"

namespace dam {
namespace {

// That a counter goes on from its preset after its maximum is a guess.
Counting countingOf(const ModelSpec &model, const PointSpec &count, const Snapshot &known)
{
    const double preset = known.number(model.partOf(count, Role::CounterPreset)).value_or(0);
    const double top = known.number(model.partOf(count, Role::CounterTop)).value_or(count.max);
    const PointSpec *overflow = model.partOf(count, Role::Overflow);
    return {top, std::min(preset, top), model.assumed.is(Guess::CounterReset, "zero") ? 0 : preset,
            overflow ? overflow->name : QString()};
}

QList<RecordedPoint> describeAll(const ModuleConfig &config, const Points &points, const Snapshot &known)
{
    QList<RecordedPoint> all;
    for (const PointSpec *point : points)
        all << describePoint(config, *point, known);
    return all;
}

} // namespace

RecordedPoint describePoint(const ModuleConfig &config, const PointSpec &point, const Snapshot &known)
{
    const bool unitVaries = point.unitVaries();
    const Sample &sample = known[point];
    const QString unit = unitVaries && sample.hasValue() ? sample.unit : point.unit;
    const auto at = [&](double value) {
        return config.show(point, {.value = value, .quality = Quality::Good, .unit = unit},
                           TemperatureUnit::Celsius);
    };
    const DisplayValue zero = at(0);
    constexpr double large = 1 << 20; // so that the gain keeps its digits
    return {.name = point.name,
            .label = config.channels.value(point.stem()).label,
            .unit = zero.unit,
            .decimals = zero.converted || point.isAnalog() ? zero.decimals : point.decimals,
            .gain = (*at(large).number - *zero.number) / large,
            .offset = *zero.number,
            .corrected = zero.corrected,
            .digital = point.encoding == Encoding::Bool,
            .text = point.encoding == Encoding::Choice || point.encoding == Encoding::DisplayText,
            .unitUnknown = unitVaries && !sample.hasValue(),
            .counting = point.isCount() && unit != "Hz"
                            ? std::optional(countingOf(*config.model, point, known))
                            : std::nullopt};
}

Result<RecordedPoint> describeValue(const ModuleConfig &config, const QString &name, const Snapshot &known)
{
    const Points points = config.model ? pointsBehind(*config.model, name) : Points();
    const bool fits = points.empty() || known.model() == config.model;
    return Recipe::of(name, describeAll(config, points, fits ? known : Snapshot(*config.model)))
        .map(&Recipe::result);
}

Points pointsBehind(const ModelSpec &model, const QString &pattern)
{
    Points points = model.match(pattern);
    const std::optional<Formula> formula = points.empty() ? Formula::parse(pattern) : std::nullopt;
    for (const QString &operand : formula ? formula->operands : QStringList())
        std::ranges::copy(model.match(operand), std::back_inserter(points));
    std::erase_if(points, [](const PointSpec *point) { return !point->isReadable(); });
    std::ranges::sort(points);
    points.erase(std::ranges::unique(points).begin(), points.end());
    return points;
}

QStringList namesFor(const ModelSpec &model, const QString &pattern)
{
    QStringList names;
    std::ranges::transform(model.match(pattern), std::back_inserter(names), &PointSpec::name);
    return names.isEmpty()
               ? expandPattern(pattern,
                               describeAll({.model = &model}, pointsBehind(model, pattern), Snapshot(model)))
               : names;
}

Result<> checkValueName(const ModelSpec &model, const QString &pattern)
{
    const std::optional<Formula> formula =
        model.match(pattern).empty() ? Formula::parse(pattern) : std::nullopt;
    return parsePoints(model, formula ? formula->operands : QStringList{pattern})
        .and_then([&](const Points &) {
            return !formula || !namesFor(model, pattern).isEmpty()
                       ? Result<>()
                       : describeValue({.model = &model}, pattern, {}).map([](const RecordedPoint &) {});
        });
}

Points withCompanions(const ModelSpec &model, Points points)
{
    for (const PointSpec *point : Points(points)) {
        for (const PointSpec *companion :
             {point->isAnalog() ? model.partOf(*point, Role::Raw) : nullptr, model.find(point->scale),
              point->isCount() ? model.partOf(*point, Role::Overflow) : nullptr}) {
            if (companion && std::ranges::count(points, companion) == 0)
                points.push_back(companion);
        }
    }
    return points;
}

} // namespace dam
