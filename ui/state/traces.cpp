#include "ui/state/traces.h"

#include "core/workspace/recorded_points.h"

namespace dam::ui {

bool Traces::canTrend(const PointSpec &point)
{
    return point.isLive() && point.encoding != Encoding::DisplayText && point.encoding != Encoding::Choice;
}

bool Traces::contains(const Module *module, const QString &name) const
{
    return std::ranges::any_of(m_traces,
                               [&](const Trace &t) { return t.module == module && t.name() == name; });
}

void Traces::setSpanMs(int ms)
{
    if (std::exchange(m_spanMs, ms) == ms)
        return;
    emit spanChanged(ms);
    emit listChanged();
}

void Traces::add(Module *module, const QString &name, int colour, bool hidden)
{
    const Result<RecordedPoint> meaning = describeValue(module->config(), name, module->values());
    const auto isTrendable = [](const PointSpec *point) { return canTrend(*point); };
    if (contains(module, name) || !meaning ||
        !std::ranges::all_of(pointsBehind(*module->model(), name), isTrendable))
        return;
    if (m_traces.size() == most) {
        emit module->problem(tr("The trend holds %1 points at most. Remove one first.").arg(most));
        return;
    }
    Trace trace{module, PointReader(name), std::max(colour, 0), hidden, *meaning};
    while (colour < 0 && std::ranges::count(m_traces, trace.colour, &Trace::colour) > 0)
        ++trace.colour;
    m_traces.push_back(std::move(trace));
    emit listChanged();
}

void Traces::remove(const Module *module, const QString &name)
{
    if (m_traces.remove_if([&](const Trace &t) { return t.module == module && t.name() == name; }))
        emit listChanged();
}

void Traces::removeAll(const Module *module)
{
    if (m_traces.remove_if([&](const Trace &t) { return t.module == module; }))
        emit listChanged();
}

void Traces::followReading(const Module *module, const Assumptions &before)
{
    const bool readsOtherwise = std::ranges::any_of(
        std::array{Guess::RawScale, Guess::Pt100Top, Guess::Frequency, Guess::Halves},
        [&](Guess guess) { return before.valueOf(guess) != module->model()->assumed.valueOf(guess); });
    for (Trace &trace : m_traces) {
        if (trace.module == module && readsOtherwise)
            trace.series = Series();
    }
}

void Traces::take(const Module *module, const Poll &poll)
{
    bool changed = false;
    for (Trace &trace : m_traces) {
        if (trace.module != module)
            continue;
        const PointValue value = trace.reader.take(poll);
        trace.quality = value.quality;
        if (const std::optional<Recipe> &recipe = trace.reader.recipe();
            recipe && recipe->result != trace.meaning) {
            // A counter that now measures a frequency has no use for its counts.
            if (std::exchange(trace.meaning, recipe->result).unit != recipe->result.unit)
                trace.series = Series();
            changed = true;
        }
        // The computer slept, or its clock was set. Live history has no place for a time that it has had.
        const qint64 since =
            trace.series.size() > 0 ? poll.time - trace.series.at(trace.series.size() - 1).time : 0;
        if (std::abs(since) > gapLimitMs(module->config().intervalMs)) {
            if (since < 0)
                trace.series = Series();
            trace.series.append(poll.time - std::max<qint64>(since - 1, 0), gap);
        }
        // A reading at its limit may be an open wire, and is no temperature to draw.
        trace.series.append(poll.time, value.goodNumber());
    }
    if (changed)
        emit meaningChanged();
}

} // namespace dam::ui
