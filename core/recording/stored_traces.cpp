#include "core/recording/stored_traces.h"

#include "core/recording/poll_cursor.h"

namespace dam {
namespace {

constexpr size_t picturesKept = 16;

Summary converted(Summary summary, const ModuleDescription &description)
{
    for (int place = 0; place < description.points.size(); ++place) {
        const RecordedPoint &point = description.points[place];
        auto &[first, last, extent] = summary[place];
        for (double *value : {&first.value, &last.value, &extent.min, &extent.max})
            *value = *value * point.gain + point.offset;
        extent.sum = extent.sum * point.gain + double(extent.count) * point.offset;
    }
    return summary;
}

// Neighbouring periods that convert alike are one.
QList<std::pair<TimeSpan, Description>> conversionsDuring(const RecordedModule &module, TimeSpan span)
{
    const auto conversion = [](const RecordedPoint &point) { return std::pair(point.gain, point.offset); };
    QList<std::pair<TimeSpan, Description>> parts;
    for (const auto &part : module.during(span)) {
        if (!parts.isEmpty() &&
            std::ranges::equal(parts.last().second->points, part.second->points, {}, conversion, conversion))
            parts.last().first.to = part.first.to;
        else
            parts << part;
    }
    return parts;
}

} // namespace

class StoredTraces::Source : public TraceSource
{
public:
    Source(StoredTraces *traces, int module, int place) : m_traces(traces), m_module(module), m_place(place)
    {
    }

    std::optional<TimedValue> valueAt(qint64 time) const override
    {
        const std::optional<Summary> poll = m_traces->pollAtEnd(m_module, "max", {0, time});
        return poll ? std::optional((*poll)[m_place].first) : std::nullopt;
    }

    Extent extent(qint64 from, qint64 to) const override
    {
        Extent all;
        for (const Summary &part : m_traces->picture(m_module, {from, to}, 0))
            all.add(part[m_place].extent);
        return all;
    }

    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const override
    {
        std::vector<Bucket> own;
        for (const Summary &part : m_traces->picture(m_module, {from, to}, columns))
            own.push_back(part[m_place]);
        return own;
    }

private:
    StoredTraces *m_traces;
    int m_module;
    int m_place;
};

StoredTraces::StoredTraces(const Recording &recording) : m_recording(recording) {}
StoredTraces::~StoredTraces() = default;

const TraceSource *StoredTraces::source(int module, int place)
{
    std::unique_ptr<Source> &source = m_sources[{module, place}];
    if (!source)
        source = std::make_unique<Source>(this, module, place);
    return source.get();
}

std::optional<Summary> StoredTraces::pollAtEnd(int id, const char *which, TimeSpan span) const
{
    const RecordedModule &module = *m_recording.module(id);
    const QVariant time = m_recording.file().value(
        QString("SELECT %1(time) FROM %2 WHERE time BETWEEN ? AND ?").arg(which, module.table()),
        {span.from, std::min(span.to, m_recording.span().value_or(TimeSpan()).to)});
    PollCursor polls(m_recording.file(), module, {time.toLongLong(), time.toLongLong()});
    if (time.isNull() || !polls.next())
        return std::nullopt;
    return converted(pollSummary(polls.poll()), *polls.poll().description);
}

// Every poll of the span once, in order: through this level's summaries where they lie wholly inside it, and
// through finer ones at its ends. The newest polls have no summary yet, and count as its end.
void StoredTraces::visit(const RecordedModule &module, int level, TimeSpan span, const Visitor &visitor) const
{
    const RecordingFile &file = m_recording.file();
    if (span.from > span.to)
        return;
    if (level < 0) {
        for (PollCursor polls(file, module, span); polls.next();)
            visitor(pollSummary(polls.poll()));
        return;
    }
    const qint64 width = levelWidthsMs[level];
    QSqlQuery row = file.run("SELECT start, data FROM summaries WHERE module = ? AND width = ? AND start "
                             "BETWEEN ? AND ? ORDER BY start",
                             {module.id, width, span.from, span.to + 1 - width});
    for (bool first = true; file.next(row); first = false) {
        const qint64 start = row.value(0).toLongLong();
        if (first)
            visit(module, level - 1, {span.from, start - 1}, visitor);
        visitor(unpackSummary(row.value(1).toByteArray(), module.latest().points.size()));
        span.from = start + width;
    }
    visit(module, level - 1, span, visitor);
}

// With no columns, it is one summary of the span alone.
const std::vector<Summary> &StoredTraces::picture(int id, TimeSpan span, int columns)
{
    for (const Picture &kept : m_pictures) {
        if (kept.module == id && kept.span == span && kept.columns == columns)
            return kept.summaries;
    }
    if (m_pictures.size() == picturesKept)
        m_pictures.pop_front();
    std::vector<Summary> &parts = m_pictures.emplace_back(Picture{id, span, columns}).summaries;
    const auto neighbour = [&](const char *which, TimeSpan beside) {
        if (const std::optional<Summary> poll = columns > 0 ? pollAtEnd(id, which, beside) : std::nullopt)
            parts.push_back(*poll);
    };
    neighbour("max", {0, span.from - 1});
    const auto level =
        std::ranges::count_if(levelWidthsMs, [&](qint64 width) { return width * columns <= span.length(); }) -
        1;
    const RecordedModule &module = *m_recording.module(id);
    qint64 column = -1;
    // Polls after the last refresh may have a description that is not known yet.
    const TimeSpan known = span.common({0, m_recording.span().value_or(TimeSpan()).to});
    for (const auto &each : conversionsDuring(module, known)) {
        visit(module, int(level), each.first, [&](const Summary &part) {
            if (const qint64 own = (part[0].first.time - span.from) * columns / (span.length() + 1);
                std::exchange(column, own) != own || parts.empty())
                parts.emplace_back();
            appendSummary(parts.back(), converted(part, *each.second));
        });
    }
    neighbour("min", {span.to + 1, allTime.to});
    return parts;
}

} // namespace dam
