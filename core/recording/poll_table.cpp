#include "core/recording/poll_table.h"

#include "core/recording/poll_cursor.h"

namespace dam {
namespace {

QVariant storedForm(const PollCell &cell)
{
    if (std::isnan(cell.number))
        return cell.text.isNull() ? QVariant() : cell.text;
    // SQLite keeps a whole number in fewer bytes.
    return std::abs(cell.number) < 1e15 && cell.number == std::floor(cell.number)
               ? QVariant(qint64(cell.number))
               : QVariant(cell.number);
}

} // namespace

PollTable::PollTable(const RecordingFile &file, const RecordedModule &module, qsizetype columns)
    : m_file(file), m_module(module.id), m_columns(module.latest().points.size())
{
    if (columns == 0) {
        create(file, module);
    } else {
        for (const RecordedPoint &point : module.latest().points.mid(columns))
            file.run(QString("ALTER TABLE %1 ADD COLUMN %2").arg(module.table(), quotedColumn(point.name)));
        reopenSummaries(module);
    }
    m_insert = file.prepare(
        QString("INSERT INTO %1 VALUES (?, ?%2)").arg(module.table(), QString(", ?").repeated(m_columns)));
}

void PollTable::create(const RecordingFile &file, const RecordedModule &module)
{
    QStringList columns;
    for (const RecordedPoint &point : module.latest().points)
        columns << quotedColumn(point.name);
    file.run(QString("CREATE TABLE %1 (time INTEGER PRIMARY KEY, quality TEXT, %2)")
                 .arg(module.table(), columns.join(',')));
}

// What lies after a level's last stored summary is its open one, and is still there in the level below.
void PollTable::reopenSummaries(const RecordedModule &module)
{
    const auto storedUpTo = [this](size_t level) {
        return m_file
            .value("SELECT start + width FROM summaries WHERE module = ? AND width = ? ORDER BY start DESC "
                   "LIMIT 1",
                   {m_module, levelWidthsMs[level]})
            .toLongLong();
    };
    for (PollCursor polls(m_file, module, {storedUpTo(0), allTime.to}); polls.next();) {
        appendSummary(m_open[0], pollSummary(polls.poll()));
        m_lastTime = polls.poll().time;
        m_endsInGap = polls.poll().marksGap;
    }
    for (size_t level = 1; level < m_open.size(); ++level) {
        QSqlQuery below = m_file.run(
            "SELECT data FROM summaries WHERE module = ? AND width = ? AND start >= ? ORDER BY start",
            {m_module, levelWidthsMs[level - 1], storedUpTo(level)});
        while (m_file.next(below))
            appendSummary(m_open[level], unpackSummary(below.value(0).toByteArray(), m_columns));
    }
}

void PollTable::append(Poll poll)
{
    poll.time = m_lastTime = std::max(poll.time, m_lastTime + 1);
    m_endsInGap = poll.marksGap;
    QByteArray qualities;
    QVariantList values{poll.time, {}};
    for (const PollCell &cell : poll.cells) {
        qualities += cell.quality;
        values << storedForm(cell);
    }
    if (qualities.count(goodQuality) < qualities.size())
        values[1] = QString::fromLatin1(qualities);
    m_file.run(m_insert, values);
    summarise(0, pollSummary(poll));
}

void PollTable::appendGap()
{
    if (m_lastTime != 0 && !m_endsInGap)
        append({m_lastTime + 1, {}, std::vector<PollCell>(m_columns), true});
}

void PollTable::summarise(size_t level, const Summary &later)
{
    Summary &open = m_open[level];
    const qint64 width = levelWidthsMs[level];
    if (!open.empty() && open[0].first.time / width != later[0].first.time / width) {
        m_file.run("INSERT INTO summaries VALUES (?, ?, ?, ?)",
                   {m_module, width, open[0].first.time / width * width, packSummary(open)});
        if (level + 1 < m_open.size())
            summarise(level + 1, open);
        open.clear();
    }
    appendSummary(open, later);
}

} // namespace dam
