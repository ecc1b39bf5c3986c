#include "core/device/read.h"

#include <QDateTime>

namespace dam {
namespace {

// In order, each once.
std::vector<Span> neededSpans(const ModelSpec &model, const Points &points)
{
    std::vector<Span> needed;
    for (const PointSpec *point : points) {
        needed.push_back(point->span());
        if (!point->scale.isEmpty())
            needed.push_back(model.point(point->scale).span());
    }
    std::ranges::sort(needed, {}, &Span::first);
    needed.erase(std::unique(needed.begin(), needed.end()), needed.end());
    return needed;
}

bool holdsAny(const std::set<Address> &addresses, Address first, Address last)
{
    const auto next = addresses.lower_bound(first);
    return next != addresses.end() && *next <= last;
}

// Modbus answers so for an address or a count that it lacks, so a part of the span may yet be there.
bool isAboutTheAddress(const Error &error, Span span)
{
    return (error.exception == 2 || error.exception == 3) && span.first.area != Area::Eeprom;
}

// What one read of points has gathered.
struct Gathered {
    Image image;
    std::vector<std::pair<Span, QString>> refusals;

    void take(Span span, const Words &words)
    {
        for (int i = 0; i < span.count; ++i)
            image[span.first + i] = words[i];
    }

    void refuse(Span span, const Error &error, std::set<Address> *lacking)
    {
        refusals.emplace_back(span, error.message);
        if (isAboutTheAddress(error, span))
            lacking->insert(span.first);
    }
};

Task<Result<>> readOneByOne(Endpoint endpoint, Span span, std::vector<Span> parts, Gathered *gathered)
{
    bool partWasRefused = false;
    for (const Span &part : parts) {
        const Result<Words> words = co_await readSpan(endpoint, part);
        if (words) {
            gathered->take(part, *words);
            continue;
        }
        if (words.error().cause != Cause::Refused)
            co_return fail(words.error());
        partWasRefused = true;
        gathered->refuse(part, words.error(), endpoint.refused.get());
    }
    // Then it was an address between the parts.
    for (int i = 0; !partWasRefused && i < span.count; ++i) {
        if (!gathered->image.contains(span.first + i))
            endpoint.refused->insert(span.first + i);
    }
    co_return Result<>();
}

} // namespace

std::vector<Span> planReads(const ModelSpec &model, const Points &points, const std::set<Address> &refused)
{
    const std::vector<Span> needed = neededSpans(model, points);
    std::vector<Span> spans;
    for (const Span &block : model.blocks) {
        const size_t before = spans.size();
        for (const Span &span : needed) {
            if (!block.contains(span.first))
                continue;
            Span *open = spans.size() > before ? &spans.back() : nullptr;
            const bool joins = open && !holdsAny(refused, open->first, span.last());
            if (joins)
                open->count = std::max(open->count, span.last().index - open->first.index + 1);
            else
                spans.push_back(span);
        }
    }
    return spans;
}

bool isOptional(const PointSpec &point)
{
    return point.reserved || point.kind == Kind::Expert || point.at.area == Area::Eeprom;
}

Task<Result<Readings>> readPoints(Endpoint endpoint, const ModelSpec *model, Points points, Silence silence)
{
    if (!endpoint.refused)
        endpoint.refused = std::make_shared<std::set<Address>>();
    std::set<Address> &refused = *endpoint.refused;
    // Optional points come last, when the module has shown that it is there.
    const auto isExtra = [&](const Span &span) {
        return std::ranges::any_of(
            points, [&](const PointSpec *p) { return span.contains(p->at) && isOptional(*p); });
    };
    std::vector<Span> spans = planReads(*model, points, refused);
    std::ranges::stable_partition(spans, std::not_fn(isExtra));

    Gathered gathered;
    const auto maySilenceRefuse = [&](const Span &span) {
        return silence == Silence::IsRefusal ? isExtra(span)
                                             : std::ranges::any_of(points, [&](const PointSpec *p) {
                                                   return span.contains(p->at) && p->reserved;
                                               });
    };
    for (const Span &span : spans) {
        const Result<Words> words = co_await readSpan(endpoint, span);
        if (words) {
            gathered.take(span, *words);
            refused.erase(refused.lower_bound(span.first), refused.upper_bound(span.last()));
            continue;
        }
        std::vector<Span> parts = neededSpans(*model, points);
        std::erase_if(parts, [&](const Span &part) { return !span.contains(part.first); });
        if (isAboutTheAddress(words.error(), span) && parts.size() > 1) {
            const Result<> read = co_await readOneByOne(endpoint, span, parts, &gathered);
            if (!read)
                co_return fail(read.error());
            continue;
        }
        const Cause cause = words.error().cause;
        const bool excused = cause != Cause::Closed && cause != Cause::Busy && !gathered.image.empty() &&
                             maySilenceRefuse(span);
        if (cause != Cause::Refused && cause != Cause::Guard && !excused)
            co_return fail(words.error());
        gathered.refuse(span, words.error(), &refused);
    }

    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    Readings readings;
    readings.reserve(points.size());
    for (const PointSpec *point : points) {
        readings.push_back({point, decode(*model, *point, gathered.image, now)});
        for (const auto &[span, reason] : gathered.refusals) {
            if (span.contains(point->at))
                readings.back().sample.problem = reason;
        }
    }
    co_return readings;
}

bool lacks(const Endpoint &endpoint, const PointSpec &point)
{
    return endpoint.refused && endpoint.refused->contains(point.at);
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
