#include "ui/state/traces.h"

namespace dam::ui {

bool Traces::canTrend(const PointSpec &point)
{
    return point.isLive() && point.encoding != Encoding::DisplayText && point.encoding != Encoding::Choice;
}

bool Traces::contains(const Module *module, const PointSpec *point) const
{
    return std::ranges::any_of(m_traces,
                               [&](const Trace &t) { return t.module == module && t.point == point; });
}

void Traces::setSpanMs(int ms)
{
    if (std::exchange(m_spanMs, ms) == ms)
        return;
    emit spanChanged(ms);
    emit listChanged();
}

void Traces::add(Module *module, const PointSpec *point, int colour, bool hidden)
{
    if (contains(module, point) || !canTrend(*point))
        return;
    if (m_traces.size() == most) {
        emit module->problem(tr("The trend holds %1 points at most. Remove one first.").arg(most));
        return;
    }
    Trace trace{.module = module,
                .point = point,
                .colour = std::max(colour, 0),
                .hidden = hidden,
                .unit = module->values()[*point].unit};
    while (colour < 0 && std::ranges::count(m_traces, trace.colour, &Trace::colour) > 0)
        ++trace.colour;
    m_traces.push_back(std::move(trace));
    emit listChanged();
}

void Traces::remove(const Module *module, const PointSpec *point)
{
    if (m_traces.remove_if([&](const Trace &t) { return t.module == module && t.point == point; }))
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
        if (trace.module != module)
            continue;
        trace.point = &module->model()->points[trace.point->index];
        if (readsOtherwise)
            trace.series = Series();
    }
    emit listChanged();
}

void Traces::take(const Module *module, const Batch &batch)
{
    for (Trace &trace : m_traces) {
        if (trace.module != module)
            continue;
        const auto reading = std::ranges::find(batch.readings, trace.point, &Reading::point);
        if (reading == batch.readings.end())
            continue;
        const Sample &sample = reading->sample;
        // A counter that now measures a frequency has no use for its counts.
        if (sample.hasValue() && std::exchange(trace.unit, sample.unit) != sample.unit) {
            trace.series = Series();
            emit listChanged();
        }
        // The computer slept, or its clock was set. Live history has no place for a time that it has had.
        const qint64 since =
            trace.series.size() > 0 ? batch.time - trace.series.at(trace.series.size() - 1).time : 0;
        if (std::abs(since) > gapLimitMs(module->config().intervalMs)) {
            if (since < 0)
                trace.series = Series();
            trace.series.append(batch.time - std::max<qint64>(since - 1, 0), gap);
        }
        // A reading at its limit may be an open wire, and is no temperature to draw.
        trace.series.append(batch.time, sample.quality == Quality::Good ? *toNumber(sample.value) : gap);
    }
}

} // namespace dam::ui
