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
        const std::optional<Summary> poll = m_traces->pollAtEnd(m_module, true, {0, time});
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

std::optional<qint64> StoredTraces::timeAtEnd(const RecordedModule &module, bool last, TimeSpan span) const
{
    QList<StoredRun> runs = m_recording.parts().runsOf(module.id, span);
    if (last)
        std::ranges::reverse(runs);
    for (const StoredRun &run : std::as_const(runs)) {
        const bool hasGap = run.endsInGap && span.contains(run.span.to + 1);
        const TimeSpan own = span.common(run.span);
        const RecordingParts::File file = last && hasGap ? nullptr : m_recording.parts().file(run.part);
        const QVariant time = file ? file->value(QString("SELECT %1(time) FROM %2 WHERE time BETWEEN ? AND ?")
                                                     .arg(last ? "max" : "min", module.table()),
                                                 {own.from, own.to})
                                   : QVariant();
        if (!time.isNull() || hasGap)
            return time.isNull() ? run.span.to + 1 : time.toLongLong();
    }
    return std::nullopt;
}

std::optional<Summary> StoredTraces::pollAtEnd(int id, bool last, TimeSpan span) const
{
    const RecordedModule &module = *m_recording.module(id);
    const std::optional<qint64> time = timeAtEnd(module, last, span);
    if (!time)
        return std::nullopt;
    PollCursor polls(m_recording, module, {*time, *time});
    if (!polls.next())
        return std::nullopt;
    return converted(pollSummary(polls.poll()), *polls.poll().description);
}

void StoredTraces::visit(const RecordedModule &module, int level, TimeSpan span, const Visitor &visitor) const
{
    for (const StoredRun &run : m_recording.parts().runsOf(module.id, span)) {
        if (const RecordingParts::File file = m_recording.parts().file(run.part))
            visitFile(*file, module, level, span.common(run.span), visitor);
        if (run.endsInGap && span.contains(run.span.to + 1))
            visitor(Summary(module.latest().points.size(), Bucket::of({run.span.to + 1})));
    }
}

// Every poll of the span once, in order: through this level's summaries where they lie wholly inside it, and
// through finer ones at its ends. The newest polls have no summary yet, and count as its end.
void StoredTraces::visitFile(const RecordingFile &file, const RecordedModule &module, int level,
                             TimeSpan span, const Visitor &visitor) const
{
    if (span.from > span.to)
        return;
    if (level < 0) {
        for (PollCursor polls(m_recording, module, span); polls.next();)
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
            visitFile(file, module, level - 1, {span.from, start - 1}, visitor);
        visitor(unpackSummary(row.value(1).toByteArray(), module.latest().points.size()));
        span.from = start + width;
    }
    visitFile(file, module, level - 1, span, visitor);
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
    const auto neighbour = [&](bool last, TimeSpan beside) {
        if (const std::optional<Summary> poll = columns > 0 ? pollAtEnd(id, last, beside) : std::nullopt)
            parts.push_back(*poll);
    };
    neighbour(true, {0, span.from - 1});
    const auto level =
        std::ranges::count_if(levelWidthsMs, [&](qint64 width) { return width * columns <= span.length(); }) -
        1;
    const RecordedModule &module = *m_recording.module(id);
    qint64 column = -1;
    for (const auto &each : conversionsDuring(module, span)) {
        visit(module, int(level), each.first, [&](const Summary &part) {
            if (const qint64 own = (part[0].first.time - span.from) * columns / (span.length() + 1);
                std::exchange(column, own) != own || parts.empty())
                parts.emplace_back();
            appendSummary(parts.back(), converted(part, *each.second));
        });
    }
    neighbour(false, {span.to + 1, allTime.to});
    return parts;
}

} // namespace dam
