#include "core/recording/point_reader.h"

namespace dam {
namespace {

constexpr double fastestCountPerMs = 100; // 100 kHz, the most that any manual gives

int overflowPlaceOf(const Recipe &recipe, const ModuleDescription &description)
{
    const std::optional<Counting> &counting = description.points[recipe.places[0]].counting;
    return recipe.formula && !recipe.formula->combines() && counting ? description.placeOf(counting->overflow)
                                                                     : -1;
}

} // namespace

std::vector<int> placesRead(const QString &name, const ModuleDescription &description)
{
    const Result<Recipe> recipe = Recipe::of(name, description.points);
    std::vector<int> places = recipe ? recipe->places : std::vector<int>();
    if (const int overflow = recipe ? overflowPlaceOf(*recipe, description) : -1; overflow >= 0)
        places.push_back(overflow);
    return places;
}

void PointReader::follow(const Description &description)
{
    const Description before = std::exchange(m_description, description);
    const Result<Recipe> recipe = Recipe::of(m_name, description->points);
    if (recipe && m_recipe) {
        const RecordedPoint &was = before->points[m_recipe->places[0]];
        const RecordedPoint &is = description->points[recipe->places[0]];
        const bool isSameDevice = description->isSameDeviceAs(*before);
        // A step in the meaning is no change of what is measured.
        if (!isSameDevice || was.gain != is.gain || was.offset != is.offset || was.unit != is.unit ||
            before->assumptions != description->assumptions)
            m_window.clear();
        if (!isSameDevice || was.counting.has_value() != is.counting.has_value())
            m_lastCount.reset();
        if (was.unit != is.unit)
            m_total = 0;
        m_rebooted |= description->reboots > before->reboots;
    } else {
        m_window.clear();
        m_lastCount.reset();
    }
    m_recipe = recipe ? std::optional(*recipe) : std::nullopt;
    m_overflowPlace = recipe ? overflowPlaceOf(*recipe, *description) : -1;
}

PointValue PointReader::operand(const Poll &poll, int place) const
{
    const RecordedPoint &point = m_description->points[place];
    return {poll.cells[place].number * point.gain + point.offset, poll.cells[place].quality};
}

PointValue PointReader::take(const Poll &poll)
{
    if (poll.description != m_description)
        follow(poll.description);
    if (!m_recipe)
        return {};
    const PointValue first = operand(poll, m_recipe->places[0]);
    const std::optional<Formula> &formula = m_recipe->formula;
    if (!formula)
        return first;
    if (formula->combines())
        return combined(poll);
    if (!first.isGood())
        return {};
    const double value = m_description->points[m_recipe->places[0]].counting ? total(poll) : first.number;
    return formula->isRate() ? rate(poll.time, value) : PointValue{value, goodQuality};
}

PointValue PointReader::combined(const Poll &poll) const
{
    Extent extent;
    char quality = goodQuality;
    for (const int place : m_recipe->places) {
        const PointValue each = operand(poll, place);
        if (std::isnan(each.number))
            return {gap, each.quality};
        quality = each.isGood() ? quality : each.quality;
        extent.add(each.number);
    }
    const Formula::Kind kind = m_recipe->formula->kind;
    return {kind == Formula::Spread ? extent.max - extent.min
            : kind == Formula::Mean
                ? extent.mean()
                : operand(poll, m_recipe->places[0]).number - operand(poll, m_recipe->places[1]).number,
            quality};
}

double PointReader::total(const Poll &poll)
{
    const int place = m_recipe->places[0];
    if (const auto last = std::exchange(m_lastCount, TimedValue{poll.time, poll.cells[place].number}))
        m_total += countedSince(*last, poll) * m_description->points[place].gain;
    m_rebooted = false;
    return m_total;
}

// A count that fell has rolled over if it could have reached its top in the time, and its overflow flag is
// not off. Without a flag it must also have been nearer to its top than to its start. Else it was reset.
double PointReader::countedSince(TimedValue last, const Poll &poll) const
{
    const Counting &counting = *m_description->points[m_recipe->places[0]].counting;
    const double now = poll.cells[m_recipe->places[0]].number;
    if (now >= last.value && !m_rebooted)
        return now - last.value;
    const double overTheTop = counting.top - last.value + 1 + now - counting.afterTop;
    const double flag = m_overflowPlace >= 0 ? poll.cells[m_overflowPlace].number : gap;
    const bool mayHaveRolled =
        std::isnan(flag) ? overTheTop < (counting.top - counting.afterTop) / 2 : flag != 0;
    if (!m_rebooted && mayHaveRolled && overTheTop > 0 &&
        overTheTop <= fastestCountPerMs * double(poll.time - last.time + 1000))
        return overTheTop;
    return now >= counting.afterReset ? now - counting.afterReset : now;
}

PointValue PointReader::rate(qint64 time, double value)
{
    if (!m_window.empty() &&
        (time - m_window.back().time > gapLimitMs(m_description->intervalMs) || time < m_window.back().time))
        m_window.clear();
    const Formula &formula = *m_recipe->formula;
    while (m_window.size() > 1 && time - m_window[1].time >= std::max<qint64>(formula.windowMs(), 1))
        m_window.pop_front();
    m_window.push_back({time, value});
    const TimedValue base = m_window.front();
    // Over less than a tenth of its window, a rate is mostly noise.
    if (time - base.time < std::max<qint64>(formula.windowMs() / 10, 1))
        return {gap, earlyQuality};
    const double perMs = std::array{1e3, 6e4, 3.6e6}.at(formula.kind - Formula::RatePerSecond);
    return {(value - base.value) * perMs / double(time - base.time), goodQuality};
}

} // namespace dam
