#include "core/recording/poll_table.h"

namespace dam {
namespace {

// Earlier readings must not come to stand under another unit, nor later ones under a wrong correction. An
// empty unit is one that is not known yet.
RecordedPoint inItsColumn(RecordedPoint point, const QList<RecordedPoint> &columns)
{
    const QString name = point.name;
    for (int number = 2; point.hasColumnPerUnit || point.avoidsCorrectedColumn; ++number) {
        const auto column = std::ranges::find(columns, point.name, &RecordedPoint::name);
        if (column != columns.end() && point.unit.isEmpty())
            point.unit = column->unit;
        if (column == columns.end() || column->unit.isEmpty() ||
            (column->unit == point.unit && !column->corrected))
            break;
        point.name = name + '.' + QString::number(number);
    }
    return point;
}

} // namespace

PollTable::PollTable(const RecordingFile &file, RecordedModule wanted) : m_file(file)
{
    QSqlQuery known = file.run("SELECT id FROM modules WHERE name = ? AND target = ? AND model = ? AND "
                               "ifnull(mac, '') = ifnull(?, '')",
                               {wanted.name, wanted.target, wanted.model, wanted.mac});
    if (file.next(known)) {
        wanted.id = known.value(0).toInt();
        const QList<RecordedModule> all = file.modules();
        if (const auto same = std::ranges::find(all, wanted.id, &RecordedModule::id); same != all.end())
            m_module.points = same->points;
    } else {
        wanted.id = file.run("INSERT INTO modules DEFAULT VALUES").lastInsertId().toInt();
        file.run(QString("CREATE TABLE %1 (time INTEGER PRIMARY KEY, quality TEXT, %2)")
                     .arg(wanted.table(), wanted.columns()));
        m_module.points = wanted.points;
    }
    known.finish();
    describe(wanted);
    m_insert = file.prepare(QString("INSERT INTO %1 VALUES (?, ?%2)")
                                .arg(m_module.table(), QString(", ?").repeated(m_module.points.size())));
    reopenSummaries();
}

void PollTable::describe(const RecordedModule &wanted)
{
    QList<RecordedPoint> points = m_module.points;
    for (const RecordedPoint &asked : wanted.points) {
        const RecordedPoint point = inItsColumn(asked, points);
        const auto same = std::ranges::find(points, point.name, &RecordedPoint::name);
        if (same == points.end())
            m_file.run(QString("ALTER TABLE %1 ADD COLUMN %2")
                           .arg(wanted.table(), RecordedModule{.points = {point}}.columns()));
        const bool wasAsked = same != points.end() && !same->incidental;
        RecordedPoint &kept = same == points.end() ? points.emplace_back() : *same;
        if (!point.keepsCorrection || !kept.corrected)
            kept = point;
        kept.incidental &= !wasAsked;
        m_places[asked.name] = int(&kept - points.constData());
    }
    m_module = wanted;
    m_module.points = points;
    const RecordedModule &m = m_module;
    m_file.run("REPLACE INTO modules VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
               {m.id, m.name, m.target, m.model, m.firmware, m.serial, m.mac, m.simulated, m.intervalMs});
    for (int place = 0; place < points.size(); ++place) {
        const RecordedPoint &p = points[place];
        if (!m_places.contains(p.name))
            m_places[p.name] = place;
        m_file.run("REPLACE INTO points VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   {m.id, place, p.name, p.label, p.unit, p.decimals, p.gain, p.offset, p.corrected,
                    p.digital, p.text, p.incidental});
    }
}

// What lies after a level's last stored summary is its open one, and is still there in the level below.
void PollTable::reopenSummaries()
{
    const qsizetype points = m_module.points.size();
    for (size_t level = 0; level < m_open.size(); ++level) {
        QSqlQuery last = m_file.run(
            "SELECT start + width FROM summaries WHERE module = ? AND width = ? ORDER BY start DESC LIMIT 1",
            {m_module.id, levelWidthsMs[level]});
        const qint64 from = m_file.next(last) ? last.value(0).toLongLong() : 0;
        QSqlQuery below =
            level == 0
                ? m_file.run(QString("SELECT * FROM %1 WHERE time >= ? ORDER BY time").arg(m_module.table()),
                             {from})
                : m_file.run("SELECT data FROM summaries WHERE module = ? AND width = ? AND start >= ? ORDER "
                             "BY start",
                             {m_module.id, levelWidthsMs[level - 1], from});
        while (m_file.next(below))
            appendSummary(m_open[level], level == 0 ? pollSummary(below, points)
                                                    : unpackSummary(below.value(0).toByteArray(), points));
    }
    m_lastTime = m_open[0].empty() ? 0 : m_open[0][0].last.time;
}

void PollTable::append(qint64 time, const QVariantList &values, const QByteArray &qualities)
{
    m_lastTime = std::max(time, m_lastTime + 1);
    m_endsInGap = false;
    const bool allGood = qualities.count(goodQuality) == qualities.size();
    m_file.run(m_insert,
               QVariantList{m_lastTime, allGood ? QVariant() : QString::fromLatin1(qualities)} + values);
    Summary poll(values.size());
    for (int i = 0; i < values.size(); ++i) {
        poll[i].first = poll[i].last = {
            m_lastTime, qualities[i] == goodQuality && !m_module.points[i].text ? values[i].toDouble() : gap};
        poll[i].extent.add(poll[i].first.value);
    }
    summarise(0, poll);
}

void PollTable::appendGap()
{
    if (m_lastTime != 0 && !m_endsInGap)
        append(m_lastTime + 1, QVariantList(m_module.points.size()),
               QByteArray(m_module.points.size(), gapQuality));
    m_endsInGap = true;
}

void PollTable::summarise(size_t level, const Summary &later)
{
    Summary &open = m_open[level];
    const qint64 width = levelWidthsMs[level];
    if (!open.empty() && open[0].first.time / width != later[0].first.time / width) {
        m_file.run("INSERT INTO summaries VALUES (?, ?, ?, ?)",
                   {m_module.id, width, open[0].first.time / width * width, packSummary(open)});
        if (level + 1 < m_open.size())
            summarise(level + 1, open);
        open.clear();
    }
    appendSummary(open, later);
}

} // namespace dam
