#include "core/recording/recording_writer.h"

#include "core/device/assumptions_in_force.h"
#include "core/model/point_text.h"
#include "core/recording/event_log.h"

#include <QFile>

namespace dam {
namespace {

constexpr qint64 clockJumpMs = 1500;

QVariant cellOf(const Value &value)
{
    if (const auto *text = std::get_if<QString>(&value))
        return *text;
    const std::optional<double> number = toNumber(value);
    if (!number)
        return {};
    // SQLite keeps a whole number in fewer bytes.
    return std::abs(*number) < 1e15 && *number == std::floor(*number) ? QVariant(qint64(*number))
                                                                      : QVariant(*number);
}

} // namespace

Mark markOf(const QString &module, const Event &event)
{
    const QString write = event.outcome ? QString("%1 %2 %3 → %4, %5. ")
                                              .arg(event.point, event.label, event.before, event.wanted,
                                                   outcomeText(*event.outcome))
                                        : QString();
    return {event.time, eventKindKey(event.kind), module, (write + event.text).simplified()};
}

Result<std::unique_ptr<RecordingWriter>> RecordingWriter::open(const QString &path)
{
    const Result<FileLock> lock = lockFile(path);
    if (!lock)
        return fail(lock.error());
    if (!(*lock)->isLocked())
        return fail(Cause::BadInput,
                    QObject::tr("%1 cannot be written. Check that its folder exists, is yours and has room.")
                        .arg(path));
    std::unique_ptr<RecordingWriter> writer(new RecordingWriter);
    writer->m_lock = *lock;
    auto file = RecordingFile::open(path, RecordingFile::Record);
    if (!file)
        return fail(file.error());
    writer->m_file = std::move(*file);
    for (const RecordedModule &module : writer->m_file->modules()) {
        QSqlQuery last = writer->m_file->run("SELECT max(time) FROM " + module.table());
        if (writer->m_file->next(last))
            writer->m_lastTime = std::max(writer->m_lastTime, last.value(0).toLongLong());
    }
    writer->begin();
    if (const Result<> sound = writer->m_file->status(); !sound)
        return fail(Cause::BadInput, sound.error().message);
    return writer;
}

RecordingWriter::~RecordingWriter()
{
    m_sources.clear();
    if (!m_file)
        return;
    commit();
    // One file that opens anywhere, read-only folders included. With a reader on it, it stays as it is.
    m_file->run("PRAGMA busy_timeout = 0");
    m_file->run("PRAGMA journal_mode = DELETE");
}

// With the write lock from the start: a transaction that has read first fails if someone adds a note
// meanwhile.
void RecordingWriter::begin()
{
    if (!std::exchange(m_inTransaction, true))
        m_file->run("BEGIN IMMEDIATE");
}

void RecordingWriter::describe(int key, const RecordedModule &module)
{
    Source &source = m_sources[key];
    if (std::exchange(source.wanted, module) != module)
        source.table.reset();
}

// Times in a recording only go up. After a clock that was set back they run ahead of it, until it is set
// forward again; either way the jump is a marked gap.
qint64 RecordingWriter::orderedTime(qint64 wallMs, qint64 steadyMs)
{
    const std::optional<qint64> before = std::exchange(m_wallLessSteady, wallMs - steadyMs);
    const qint64 jump = before ? *m_wallLessSteady - *before : std::min<qint64>(wallMs - m_lastTime, 0);
    QString text;
    if (std::abs(jump) > clockJumpMs) {
        m_aheadMs = std::max<qint64>(m_aheadMs - jump, 0);
        text = (jump > 0 ? QObject::tr("The computer slept, or its clock was set forward, by %1.")
                         : QObject::tr("The computer's clock was set back by %1."))
                   .arg(durationText(std::abs(jump) / 1000));
        if (m_aheadMs > 0)
            text += ' ' + QObject::tr("To keep their order, later times are %1 s ahead of the clock.")
                              .arg(double(m_aheadMs) / 1000, 0, 'f', 3);
    } else if (!before && m_lastTime != 0) {
        text = QObject::tr("Not recording for %1.").arg(durationText((wallMs - m_lastTime) / 1000));
    }
    if (!text.isEmpty()) {
        m_file->addMark({m_lastTime + 1, "gap", {}, text});
        for (auto &[key, source] : m_sources) {
            if (source.table)
                source.table->appendGap();
        }
    }
    m_lastTime = std::max(m_lastTime, wallMs + m_aheadMs);
    return wallMs + m_aheadMs;
}

void RecordingWriter::openTable(Source &source, const Identity &identity)
{
    RecordedModule module = source.wanted;
    module.firmware = identity.version.firmware;
    module.serial = identity.version.id;
    module.mac = identity.mac();
    module.simulated = identity.simulated;
    for (RecordedPoint &point : module.points)
        point.unit = source.units.value(point.name, point.unit);
    // A new label is no break in the polls; a new start of the program is.
    const bool carriesOn = std::exchange(source.hadTable, true);
    source.table = std::make_unique<PollTable>(*m_file, module);
    if (!carriesOn)
        source.table->appendGap();
}

void RecordingWriter::noteScales(Source &source, const Batch &batch, qint64 time)
{
    for (const auto &[point, sample] : batch.readings) {
        const auto *choice = std::get_if<QString>(&sample.value);
        if (choice && point->isScale() && std::exchange(source.scales[point->name], *choice) != *choice)
            m_file->addMark({time, "setting", source.wanted.name, point->name + " = " + *choice});
    }
}

// Those that are set, or differ from our guesses. A change of them makes a new connection.
void RecordingWriter::noteAssumptions(const Source &source, const Identity &identity, const Batch &batch,
                                      qint64 time)
{
    if (identity.model != batch.model)
        return;
    Snapshot values(*batch.model);
    values.update(batch.readings);
    QStringList texts;
    for (const Assumption &assumption : assumptionsInForce(identity, values)) {
        if (assumption.source == Assumption::Source::Set || !assumption.isOurs())
            texts << QString("%1 (%2)").arg(assumption.text(),
                                            assumptionSourceKeys().at(int(assumption.source)));
    }
    const QString none = "assume nothing";
    const QString text = texts.isEmpty() ? none : "assume " + texts.join(", ");
    QSqlQuery last =
        m_file->run("SELECT text FROM marks WHERE kind = 'setting' AND module = ? AND text LIKE 'assume %' "
                    "ORDER BY time DESC LIMIT 1",
                    {source.wanted.name});
    const QString before = m_file->next(last) ? last.value(0).toString() : none;
    last.finish();
    if (text != before)
        m_file->addMark({time, "setting", source.wanted.name, text});
}

void RecordingWriter::append(int key, const Identity &identity, const Batch &batch, qint64 steadyMs)
{
    Source &source = m_sources[key];
    if (!batch.model || source.wanted.model != batch.model->name || source.wanted.points.isEmpty())
        return;
    begin();
    const qint64 time = orderedTime(batch.time, steadyMs);
    for (const auto &[point, sample] : batch.readings) {
        if (point->encoding == Encoding::Scaled && sample.hasValue() &&
            std::exchange(source.units[point->name], sample.unit) != sample.unit)
            source.table.reset();
    }
    if (!source.table || source.table->module().mac != identity.mac())
        openTable(source, identity);
    PollTable &table = *source.table;
    QVariantList values(table.module().points.size());
    QByteArray qualities(values.size(), gapQuality);
    for (const auto &[point, sample] : batch.readings) {
        if (const int place = table.placeOf(point->name); place >= 0) {
            values[place] = cellOf(sample.value);
            qualities[place] = "gliso"[int(sample.quality)];
        }
    }
    source.assumptionsDue |= batch.afterBreak;
    if (std::ranges::any_of(batch.readings, &Sample::hasValue, &Reading::sample) &&
        std::exchange(source.assumptionsDue, false))
        noteAssumptions(source, identity, batch, time);
    noteScales(source, batch, time);
    if (qualities.count(gapQuality) == qualities.size())
        return;
    if (time - table.lastTime() > gapLimitMs(table.module().intervalMs))
        table.appendGap();
    table.append(time, values, qualities);
}

void RecordingWriter::addMark(Mark mark)
{
    mark.time += m_aheadMs;
    begin();
    m_file->addMark(mark);
}

void RecordingWriter::setAlarms(const QList<AlarmRule> &rules)
{
    begin();
    m_file->run("DELETE FROM alarms");
    for (const AlarmRule &rule : rules)
        m_file->run("INSERT INTO alarms VALUES (?, ?, ?, ?, ?, ?)",
                    {rule.module, rule.point, AlarmRule::kindKeys()[rule.kind], rule.limit, rule.hysteresis,
                     rule.delaySeconds});
}

Result<> RecordingWriter::commit()
{
    if (std::exchange(m_inTransaction, false))
        m_file->run("COMMIT");
    if (!QFile::exists(m_file->path()))
        return fail(Cause::Guard, QObject::tr("%1 has been removed.").arg(m_file->path()));
    return m_file->status();
}

} // namespace dam
