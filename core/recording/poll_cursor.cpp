#include "core/recording/poll_cursor.h"

#include <numeric>
#include <set>

namespace dam {
namespace {

TimeSpan withLeadIn(TimeSpan span, const RecordedModule &module, const QStringList &names)
{
    qint64 leadMs = 0;
    for (const QString &name : names) {
        const std::optional<Formula> formula = Formula::parse(name);
        if (const Description then = module.at(span.from); formula && formula->isRate() && then)
            leadMs = std::max(leadMs, formula->windowMs() + gapLimitMs(then->intervalMs));
    }
    return {span.from - leadMs, span.to};
}

std::vector<int> allPlaces(const RecordedModule &module)
{
    std::vector<int> places(module.latest().points.size());
    std::iota(places.begin(), places.end(), 0);
    return places;
}

} // namespace

QString quotedColumn(QString name)
{
    // Unlike double quotes, these make a missing column an error, and not a text.
    return '`' + name.replace('`', "``") + '`';
}

PollCursor::PollCursor(const RecordingFile &file, const RecordedModule &module, TimeSpan span)
    : PollCursor(file, module, span, allPlaces(module))
{
}

PollCursor::PollCursor(const RecordingFile &file, const RecordedModule &module, TimeSpan span,
                       std::vector<int> places)
    : m_file(&file), m_module(&module), m_places(std::move(places))
{
    select(span, module.latest().points.size());
}

PollCursor::PollCursor(const Recording &recording, const RecordedModule &module, TimeSpan span)
    : m_parts(&recording.parts()), m_span(span), m_runs(m_parts->runsOf(module.id, span)), m_module(&module),
      m_places(allPlaces(module))
{
}

PollCursor::PollCursor(const Recording &recording, const RecordedModule &module, TimeSpan span,
                       const QStringList &names)
    : PollCursor(recording, module, span)
{
    std::set<int> places;
    for (const auto &[part, description] : module.during(span)) {
        for (const QString &name : names)
            std::ranges::copy(placesRead(name, *description), std::inserter(places, places.end()));
    }
    m_places.assign(places.begin(), places.end());
}

// A file has the first `stored` of the module's columns.
void PollCursor::select(TimeSpan span, qsizetype stored)
{
    const QList<RecordedPoint> &points = m_module->latest().points;
    if (points.isEmpty())
        return;
    m_poll.cells.resize(points.size());
    QString columns;
    for (const int place : m_places)
        columns += ',' + (place < stored ? quotedColumn(points[place].name) : "NULL");
    m_query = m_file->run(QString("SELECT time, quality%1 FROM %2 WHERE time BETWEEN ? AND ? ORDER BY time")
                              .arg(columns, m_module->table()),
                          {std::max(span.from, m_module->periods.first().since), span.to});
}

bool PollCursor::next()
{
    while (!m_file || !nextInFile()) {
        if (!m_parts || (m_file && !m_file->status()))
            return false;
        m_query = QSqlQuery();
        m_file = nullptr;
        if (const std::optional<qint64> time = std::exchange(m_gapDue, std::nullopt)) {
            moveTo(*time);
            m_poll.cells.assign(m_module->latest().points.size(), {});
            return m_poll.marksGap = true;
        }
        if (m_runs.isEmpty())
            return false;
        const StoredRun run = m_runs.takeFirst();
        if (run.endsInGap && m_span.contains(run.span.to + 1))
            m_gapDue = run.span.to + 1;
        m_held = m_parts->file(run.part);
        m_file = m_held.get();
        if (m_file)
            select(m_span.common(run.span), run.columns);
    }
    return true;
}

void PollCursor::moveTo(qint64 time)
{
    m_poll.time = time;
    const QList<Period> &periods = m_module->periods;
    if (m_period < 0 || (m_period + 1 < periods.size() && periods[m_period + 1].since <= time)) {
        m_period = std::max<qsizetype>(m_module->periodAt(time), 0);
        m_poll.description = periods[m_period].description;
    }
}

bool PollCursor::nextInFile()
{
    if (m_poll.cells.empty() || !m_file->next(m_query))
        return false;
    const qint64 time = m_query.value(0).toLongLong();
    // Damage can leave rows out of order, and SQLite then gives them whatever the span.
    if (time < m_module->periods.first().since || !allTime.contains(time) ||
        (m_period >= 0 && time <= m_poll.time)) {
        m_file->noteDamage(QObject::tr("its polls are out of order"));
        return false;
    }
    moveTo(time);
    const QString qualities = m_query.value(1).toString();
    m_poll.marksGap = !qualities.isEmpty() && qualities.count(unreadQuality) == qualities.size();
    int column = 2;
    for (const int place : m_places) {
        const QVariant stored = m_query.value(column++);
        const char letter = place < qualities.size() ? qualities[place].toLatin1() : goodQuality;
        const bool hasValue = letter == goodQuality || letter == limitQuality;
        PollCell &cell = m_poll.cells[place];
        if (!hasValue || stored.isNull())
            cell = {gap, hasValue ? unreadQuality : letter};
        else if (stored.typeId() == QMetaType::QString)
            cell = {gap, m_module->latest().points[place].text ? letter : unreadQuality, stored.toString()};
        else
            cell = {stored.toDouble(), letter};
    }
    return true;
}

ValueCursor::ValueCursor(const Recording &recording, const RecordedModule &module, TimeSpan span,
                         const QStringList &names)
    : m_from(span.from), m_values(names.size()),
      m_polls(recording, module, withLeadIn(span, module, names), names)
{
    for (const QString &name : names) {
        if (const std::optional<Formula> formula = Formula::parse(name); formula && formula->isRate())
            m_rates.push_back(m_readers.size());
        m_readers.emplace_back(name);
    }
}

bool ValueCursor::next()
{
    while (m_polls.next()) {
        if (poll().time >= m_from) {
            for (size_t i = 0; i < m_readers.size(); ++i)
                m_values[i] = m_readers[i].take(poll());
            return true;
        }
        for (const size_t i : m_rates)
            m_readers[i].take(poll());
    }
    return false;
}

QString ValueCursor::text(size_t index) const
{
    const std::optional<Recipe> &recipe = m_readers[index].recipe();
    return recipe ? poll().cells[recipe->places[0]].text : QString();
}

} // namespace dam
