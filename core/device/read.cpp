#include "core/device/read.h"

#include <QDateTime>

namespace dam {

std::vector<Span> planReads(const ModelSpec &model, const Points &points)
{
    std::vector<Span> needed;
    for (const PointSpec *point : points) {
        needed.push_back(point->span());
        if (!point->scale.isEmpty())
            needed.push_back(model.point(point->scale).span());
    }
    std::vector<Span> spans;
    for (const Span &block : model.blocks) {
        Address first = block.last() + 1;
        Address last = block.first;
        for (const Span &span : needed) {
            if (block.contains(span.first)) {
                first = std::min(first, span.first);
                last = std::max(last, span.last());
            }
        }
        if (first <= last)
            spans.push_back({first, last.index - first.index + 1});
    }
    return spans;
}

bool isOptional(const PointSpec &point)
{
    return point.reserved || point.kind == Kind::Expert || point.at.area == Area::Eeprom;
}

Task<Result<Readings>> readPoints(Endpoint endpoint, const ModelSpec *model, Points points, Silence silence)
{
    // Optional points come last, when the module has shown that it is there.
    const auto isExtra = [&](const Span &span) {
        return std::ranges::any_of(
            points, [&](const PointSpec *p) { return span.contains(p->at) && isOptional(*p); });
    };
    std::vector<Span> spans = planReads(*model, points);
    std::ranges::stable_partition(spans, std::not_fn(isExtra));

    Image image;
    std::vector<std::pair<Span, QString>> refusals;
    const auto maySilenceRefuse = [&](const Span &span) {
        return silence == Silence::IsRefusal ? isExtra(span)
                                             : std::ranges::any_of(points, [&](const PointSpec *p) {
                                                   return span.contains(p->at) && p->reserved;
                                               });
    };
    for (const Span &span : spans) {
        const Result<Words> words = co_await readSpan(endpoint, span);
        if (words) {
            for (int i = 0; i < span.count; ++i)
                image[span.first + i] = words->at(i);
            continue;
        }
        const Cause cause = words.error().cause;
        const bool excused =
            cause != Cause::Closed && cause != Cause::Busy && !image.empty() && maySilenceRefuse(span);
        if (cause != Cause::Refused && cause != Cause::Guard && !excused)
            co_return fail(words.error());
        refusals.emplace_back(span, words.error().message);
    }

    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    Readings readings;
    readings.reserve(points.size());
    for (const PointSpec *point : points) {
        readings.push_back({point, decode(*model, *point, image, now)});
        for (const auto &[span, reason] : refusals) {
            if (span.contains(point->at))
                readings.back().sample.problem = reason;
        }
    }
    co_return readings;
}

Task<Result<Sample>> readPoint(Endpoint endpoint, const ModelSpec *model, const PointSpec *point)
{
    const Points points{point};
    const Result<Readings> readings = co_await readPoints(endpoint, model, points);
    if (!readings)
        co_return fail(readings.error());
    const Sample &sample = readings->front().sample;
    if (!sample.raw)
        co_return fail(Cause::Refused, sample.problem);
    co_return sample;
}

} // namespace dam
