#include "core/recording/recording.h"

#include "core/families/catalog.h"
#include "core/families/point_names.h"

namespace dam {
namespace {

constexpr size_t picturesKept = 16;
constexpr int linesShownAtFirst = 12;

} // namespace

class Recording::Channel : public TraceSource
{
public:
    Channel(const Recording &recording, const RecordedModule &module, int place)
        : m_recording(recording), m_module(module), m_place(place)
    {
    }

    const RecordedModule &module() const { return m_module; }
    const RecordedPoint &point() const { return m_module.points[m_place]; }

    std::optional<TimedValue> valueAt(qint64 time) const override
    {
        std::optional<TimedValue> found;
        m_recording.visitPolls(m_module, "time <= ? ORDER BY time DESC LIMIT 1", {time},
                               [&](const Summary &poll) { found = poll[m_place].first; });
        return found;
    }

    Extent extent(qint64 from, qint64 to) const override
    {
        Extent all;
        for (const Summary &part : m_recording.picture(m_module, {from, to}, 0))
            all.add(part[m_place].extent);
        return all;
    }

    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const override
    {
        std::vector<Bucket> own;
        for (const Summary &part : m_recording.picture(m_module, {from, to}, columns))
            own.push_back(part[m_place]);
        return own;
    }

private:
    const Recording &m_recording;
    const RecordedModule &m_module;
    int m_place;
};

Recording::Recording() = default;
Recording::~Recording() = default;

Result<std::unique_ptr<Recording>> Recording::open(const QString &path)
{
    auto file = RecordingFile::open(path, RecordingFile::Read);
    if (!file)
        return fail(file.error());
    std::unique_ptr<Recording> recording(new Recording);
    recording->m_file = std::move(*file);
    recording->m_modules = recording->m_file->modules();
    for (const RecordedModule &module : recording->modules()) {
        for (int place = 0; place < module.points.size(); ++place)
            recording->m_channels.push_back(std::make_unique<Channel>(*recording, module, place));
    }
    constexpr qint64 year10000Ms = 253'402'300'800'000;
    if (const TimeSpan span = recording->span().value_or(TimeSpan()); span.from < 0 || span.to >= year10000Ms)
        return fail(Cause::BadInput,
                    QObject::tr("%1 is damaged: it holds times outside the years 1970 to 9999.").arg(path));
    if (const Result<> sound = recording->m_file->status(); !sound)
        return fail(Cause::BadInput, sound.error().message);
    return recording;
}

std::optional<TimeSpan> Recording::span() const
{
    std::optional<TimeSpan> all;
    for (const RecordedModule &module : m_modules) {
        QSqlQuery ends = m_file->run(
            QString("SELECT (SELECT min(time) FROM %1), (SELECT max(time) FROM %1)").arg(module.table()));
        if (!m_file->next(ends) || ends.isNull(0))
            continue;
        const TimeSpan own{ends.value(0).toLongLong(), ends.value(1).toLongLong()};
        all = all ? TimeSpan{std::min(all->from, own.from), std::max(all->to, own.to)} : own;
    }
    return all;
}

QList<Mark> Recording::marks(TimeSpan within, int most) const
{
    QList<Mark> found;
    QSqlQuery row = m_file->run("SELECT time, kind, module, text FROM marks WHERE time BETWEEN ? AND ? ORDER "
                                "BY time DESC, rowid DESC LIMIT ?",
                                {within.from, within.to, most});
    while (m_file->next(row))
        found.prepend({row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(),
                       row.value(3).toString()});
    return found;
}

QList<AlarmRule> Recording::alarms() const
{
    QList<AlarmRule> rules;
    QSqlQuery row = m_file->run("SELECT module, point, kind, value, hysteresis, delay_s FROM alarms");
    while (m_file->next(row)) {
        if (const qsizetype kind = AlarmRule::kindKeys().indexOf(row.value(2).toString()); kind >= 0)
            rules.append({row.value(0).toString(), row.value(1).toString(), AlarmRule::Kind(kind),
                          row.value(3).toDouble(), row.value(4).toDouble(), row.value(5).toDouble()});
    }
    return rules;
}

QStringList Recording::missingModelNotes() const
{
    QStringList notes;
    for (const RecordedModule &module : modules()) {
        if (!findModel(module.model))
            notes << QObject::tr(
                         "The model \"%1\" is missing on this computer. The recording is whole without it.")
                         .arg(module.model);
    }
    notes.removeDuplicates();
    return notes;
}

QList<TrendLine> Recording::lines() const
{
    QList<TrendLine> all;
    for (const std::unique_ptr<Channel> &channel : m_channels) {
        const RecordedPoint &point = channel->point();
        if (!point.text)
            all.append({channel.get(), point.title(), channel->module().name, point.unit, point.decimals,
                        point.digital, point.corrected, point.gain, point.offset});
    }
    // What has a unit comes first, then plain inputs, outputs and counters, then the rest.
    const auto rank = [](const TrendLine &line) {
        const QString name = line.name.section(' ', 0, 0);
        return !line.unit.isEmpty() ? 0 : namesChannel(name) ? 1 : 2;
    };
    std::ranges::stable_sort(all, {}, rank);
    for (int i = 0; i < all.size(); ++i) {
        all[i].colour = i;
        all[i].hidden = i >= linesShownAtFirst || rank(all[i]) > rank(all[0]);
    }
    return all;
}

QSqlQuery Recording::polls(const RecordedModule &module, TimeSpan within) const
{
    return m_file->run(
        QString("SELECT * FROM %1 WHERE time BETWEEN ? AND ? ORDER BY time").arg(module.table()),
        {within.from, within.to});
}

void Recording::visitPolls(const RecordedModule &module, const char *condition, const QVariantList &values,
                           const Visitor &visit) const
{
    QSqlQuery poll = m_file->run(QString("SELECT * FROM %1 WHERE %2").arg(module.table(), condition), values);
    while (m_file->next(poll))
        visit(pollSummary(poll, module.points.size()));
}

// Every poll of the span once, in order: through this level's summaries where they lie wholly inside it, and
// through finer ones at its ends. The newest polls have no summary yet, and count as its end.
void Recording::visit(const RecordedModule &module, int level, TimeSpan span, const Visitor &visitor) const
{
    if (span.from > span.to)
        return;
    if (level < 0)
        return visitPolls(module, "time BETWEEN ? AND ? ORDER BY time", {span.from, span.to}, visitor);
    const qint64 width = levelWidthsMs[level];
    QSqlQuery row = m_file->run("SELECT start, data FROM summaries WHERE module = ? AND width = ? AND start "
                                "BETWEEN ? AND ? ORDER BY start",
                                {module.id, width, span.from, span.to + 1 - width});
    for (bool first = true; m_file->next(row); first = false) {
        const qint64 start = row.value(0).toLongLong();
        if (first)
            visit(module, level - 1, {span.from, start - 1}, visitor);
        visitor(unpackSummary(row.value(1).toByteArray(), module.points.size()));
        span.from = start + width;
    }
    visit(module, level - 1, span, visitor);
}

// With no columns, it is one summary of the span alone.
const std::vector<Summary> &Recording::picture(const RecordedModule &module, TimeSpan span, int columns) const
{
    for (const Picture &kept : m_pictures) {
        if (kept.module == module.id && kept.span == span && kept.columns == columns)
            return kept.summaries;
    }
    if (m_pictures.size() == picturesKept)
        m_pictures.pop_front();
    std::vector<Summary> &parts = m_pictures.emplace_back(Picture{module.id, span, columns}).summaries;
    const auto neighbour = [&](const char *condition, qint64 end) {
        if (columns > 0)
            visitPolls(module, condition, {end}, [&](const Summary &poll) { parts.push_back(poll); });
    };
    neighbour("time < ? ORDER BY time DESC LIMIT 1", span.from);
    const auto level =
        std::ranges::count_if(levelWidthsMs, [&](qint64 width) { return width * columns <= span.length(); }) -
        1;
    qint64 column = -1;
    visit(module, int(level), span, [&](const Summary &part) {
        if (const qint64 own = (part[0].first.time - span.from) * columns / (span.length() + 1);
            std::exchange(column, own) != own || parts.empty())
            parts.emplace_back();
        appendSummary(parts.back(), part);
    });
    neighbour("time > ? ORDER BY time LIMIT 1", span.to);
    return parts;
}

} // namespace dam
