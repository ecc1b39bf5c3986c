#include "core/recording/recording_writer.h"

#include "core/model/point_text.h"
#include "core/recording/columns.h"
#include "core/recording/event_log.h"

#include <QFile>

namespace dam {
namespace {

constexpr qint64 clockJumpMs = 1500;
constexpr qint64 checkpointEveryMs = 5000;
constexpr qint64 longestPollMs = 600'000;

qint64 lastTimeOf(const RecordingFile &file, const QList<RecordedModule> &modules)
{
    qint64 last = 0;
    for (const RecordedModule &module : modules) {
        last = std::max(last, module.periods.last().since);
        if (!module.latest().points.isEmpty())
            last = std::max(last, file.value("SELECT max(time) FROM " + module.table()).toLongLong());
    }
    return last;
}

} // namespace

void keepLossKnown(const RecordingFile &file)
{
    file.addMark({lastTimeOf(file, file.modules()),
                  "lost",
                  {},
                  QObject::tr("The -wal file was missing. Polls after this time may be missing.")});
}

Mark markOf(const QString &module, const Event &event)
{
    const QString write = event.outcome ? QString("%1 %2 %3 → %4, %5. ")
                                              .arg(event.point, event.label, event.before, event.wanted,
                                                   outcomeText(*event.outcome))
                                        : QString();
    const QString kind = QStringList{eventKindKey(event.kind), "clear", "acknowledge"}[int(event.step)];
    return {event.time, kind, module, (write + event.text).simplified()};
}

Result<> addNoteTo(const QString &path, qint64 time, const QString &text)
{
    const Result<FileLock> lock = lockFile(path);
    return RecordingFile::open(path, RecordingFile::Annotate).and_then([&](const auto &file) {
        file->addMark({time, "note", {}, text});
        // If its writer was killed, this connection will take the -wal file in, and nothing is missing then.
        if (lock && !file->isVersion1())
            file->setOpen(false);
        if (file->mayLackItsEnd())
            keepLossKnown(*file);
        file->run("PRAGMA wal_checkpoint(PASSIVE)");
        return file->status();
    });
}

Result<std::unique_ptr<RecordingWriter>> RecordingWriter::open(const QString &path, const Filing &filing,
                                                               qint64 wallMs)
{
    std::unique_ptr<RecordingWriter> writer(new RecordingWriter);
    if (filing.every != Filing::Never) {
        const Result<FolderWriter> folder = FolderWriter::open(path, filing, wallMs);
        if (!folder)
            return fail(folder.error());
        writer->m_folder = *folder;
    }
    if (const Result<> opened = writer->openFile(writer->m_folder ? writer->m_folder->path() : path); !opened)
        return fail(opened.error());
    const QList<RecordedModule> modules = writer->m_file->modules();
    for (const RecordedModule &module : modules)
        writer->m_entries[module.id].module = module;
    writer->m_lastTime = lastTimeOf(*writer->m_file, modules);
    if (writer->m_file->status())
        writer->beginWriting();
    writer->leaveIfDamaged(std::max(wallMs, writer->m_lastTime + 1));
    if (const Result<> sound = writer->m_file->statusAtOpening(); !sound)
        return fail(sound.error());
    return writer;
}

// The present file stays if that fails.
Result<> RecordingWriter::openFile(const QString &path)
{
    const Result<FileLock> lock = lockFile(path);
    if (!lock || !(*lock)->isLocked())
        return fail(lock ? unwritableRecording(path) : lock.error());
    auto opened = RecordingFile::open(path, RecordingFile::Record);
    if (!opened)
        return fail(opened.error());
    closeFile();
    m_file = std::move(*opened);
    m_lock = *lock;
    return {};
}

void RecordingWriter::beginWriting()
{
    if (m_file->mayLackItsEnd())
        keepLossKnown(*m_file);
    // Readers never block the writer, and a killed program loses only its open transaction.
    m_file->run("PRAGMA journal_mode = WAL");
    m_file->run("PRAGMA synchronous = FULL");
    m_file->run("PRAGMA cache_size = -24000"); // in kB: the pages that a thousand modules add to
    m_file->setOpen(true);
    m_file->run("PRAGMA wal_checkpoint(PASSIVE)");
    m_sinceCheckpoint.start();
}

RecordingWriter::~RecordingWriter()
{
    closeFile();
}

void RecordingWriter::closeFile()
{
    for (auto &[id, entry] : m_entries)
        entry.table.reset();
    if (!m_file)
        return;
    m_file->setOpen(false);
    if (std::exchange(m_inTransaction, false))
        m_file->run("COMMIT");
    // All goes into the one file, unless a reader is in the middle of something long.
    m_file->run("PRAGMA busy_timeout = 1000");
    m_file->run("PRAGMA wal_checkpoint(TRUNCATE)");
    // With a reader on it, it stays in WAL mode.
    m_file->run("PRAGMA busy_timeout = 0");
    m_file->run("PRAGMA journal_mode = DELETE");
}

// Nobody is there to salvage it, and recording must go on.
void RecordingWriter::leaveIfDamaged(qint64 time)
{
    const Result<> sound = m_file->status();
    if (!m_folder || sound || sound.error().cause != Cause::Damaged)
        return;
    const QString text = m_warnings.emplace_back(continuesInNewFile(sound.error()));
    beginFile(time, true);
    addGap(text);
}

// The old file is complete before the next one shows in the folder, which readers count on.
void RecordingWriter::turnFile(qint64 time, bool isFreshStart)
{
    m_turned = flush();
    m_turned ? beginFile(time, isFreshStart) : begin();
}

// After a fresh start, no time of the old file counts.
void RecordingWriter::beginFile(qint64 time, bool isFreshStart)
{
    QList<RecordedModule> modules;
    for (const auto &[id, entry] : m_entries) {
        if (entry.module.periods.isEmpty())
            continue;
        // A poll that began before this time may still come.
        const Period &last = entry.module.periods.last();
        const qint64 since = std::max(
            {time - longestPollMs, last.since, (entry.table ? entry.table->lastTime() : m_lastTime) + 1});
        modules.append({id, {{isFreshStart ? time : since, last.description}}});
    }
    m_turned = m_folder->beginNext(time, modules).and_then([&] { return openFile(m_folder->path()); });
    if (!m_turned)
        return begin();
    beginWriting();
    begin();
    for (const RecordedModule &module : std::as_const(modules)) {
        Entry &entry = m_entries[module.id];
        entry.module = module;
        if (const qsizetype columns = module.latest().points.size(); columns > 0 && !module.latest().removed)
            entry.table = std::make_unique<PollTable>(*m_file, module, columns);
    }
    m_lastTime = isFreshStart ? time - 1 : m_lastTime;
    m_folder->tidy(time);
}

QStringList RecordingWriter::takeWarnings()
{
    return std::exchange(m_warnings, {}) + (m_folder ? m_folder->takeWarnings() : QStringList());
}

// With the write lock from the start: a transaction that has read first fails if someone adds a note
// meanwhile.
void RecordingWriter::begin()
{
    if (!std::exchange(m_inTransaction, true))
        m_file->run("BEGIN IMMEDIATE");
}

void RecordingWriter::addGap(const QString &text)
{
    begin();
    m_file->addMark({m_lastTime + 1, "gap", {}, text});
    for (auto &[id, entry] : m_entries) {
        if (entry.table)
            entry.table->appendGap();
    }
}

// Times in a file only go up. After a jump of the clock a folder goes on in a new file. A single file's
// times run ahead of the clock, until it is set forward again. Any jump is a marked gap.
qint64 RecordingWriter::orderedTime(qint64 wallMs, qint64 steadyMs)
{
    const std::optional<qint64> before = std::exchange(m_wallLessSteady, wallMs - steadyMs);
    const qint64 jump = before ? *m_wallLessSteady - *before : std::min<qint64>(wallMs - m_lastTime, 0);
    if (std::abs(jump) > clockJumpMs) {
        if (m_folder && m_turned)
            turnFile(wallMs, true);
        if (!m_folder)
            m_aheadMs = std::max<qint64>(m_aheadMs - jump, 0);
        QString text = (jump > 0 ? QObject::tr("The computer slept, or its clock was set forward, by %1.")
                                 : QObject::tr("The computer's clock was set back by %1."))
                           .arg(exactDurationText(std::abs(jump)));
        if (m_aheadMs > 0)
            text += ' ' + QObject::tr("To keep their order, later times are %1 s ahead of the clock.")
                              .arg(double(m_aheadMs) / 1000, 0, 'f', 3);
        addGap(text);
        if (jump < 0)
            m_warnings << text;
    } else if (!before && m_lastTime != 0) {
        addGap(QObject::tr("Not recording for %1.")
                   .arg(exactDurationText(std::max<qint64>(wallMs - m_lastTime, 0))));
    }
    if (m_folder && m_turned && m_folder->isDue(wallMs))
        turnFile(wallMs, false);
    return wallMs + m_aheadMs;
}

// Of several, the one with polls that was described last.
RecordingWriter::Entry *RecordingWriter::takeEntry(const std::function<bool(const ModuleDescription &)> &fits)
{
    const auto rank = [](const Entry &entry) {
        return std::pair(!entry.module.latest().points.isEmpty(), entry.module.periods.last().since);
    };
    Entry *best = nullptr;
    for (auto &[id, entry] : m_entries) {
        if (!entry.isTaken && fits(entry.module.latest()) && (!best || rank(entry) >= rank(*best)))
            best = &entry;
    }
    if (best)
        best->isTaken = true;
    return best;
}

// A module is known again by its name, else by its MAC, else by its address. One that was new to the file
// gets a second try when it first answers, as that may be when its MAC becomes known.
void RecordingWriter::place(Source &source, const ModuleDescription &wanted, qint64 time)
{
    if (source.entry && (!source.entry->module.latest().points.isEmpty() || wanted.points.isEmpty()))
        return;
    Entry *known =
        source.entry ? nullptr : takeEntry([&](const auto &old) { return old.name == wanted.name; });
    if (!known && !wanted.mac.isEmpty())
        known = takeEntry([&](const auto &old) { return old.isSameDeviceAs(wanted); });
    if (!known && !source.entry)
        known = takeEntry([&](const auto &old) {
            return old.target == wanted.target && (wanted.mac.isEmpty() || old.mac.isEmpty());
        });
    if (known && source.entry)
        release(*source.entry, time);
    if (known) {
        source.entry = known;
    } else if (!source.entry) {
        const int id = m_entries.empty() ? 1 : m_entries.rbegin()->first + 1;
        source.entry = &(m_entries[id] = {.module = {id}, .isTaken = true});
    }
}

void RecordingWriter::addPeriod(Entry &entry, const ModuleDescription &description, qint64 time)
{
    RecordedModule &module = entry.module;
    const qsizetype columns = module.periods.isEmpty() ? 0 : module.latest().points.size();
    if (columns > 0 && !entry.table && !description.removed) {
        entry.table = std::make_unique<PollTable>(*m_file, module, columns);
        entry.table->appendGap();
    }
    if (!module.periods.isEmpty() && description == module.latest())
        return;
    const qint64 since = std::max({time, module.periods.isEmpty() ? 0 : module.periods.last().since + 1,
                                   entry.table ? entry.table->lastTime() + 1 : 0});
    module.periods.append({since, std::make_shared<ModuleDescription>(description)});
    m_file->addPeriod(module.id, module.periods.last());
    if (description.points.size() > columns)
        entry.table = std::make_unique<PollTable>(*m_file, module, columns);
    // The file has the rest, and a month of reboots must not fill the memory.
    module.periods.remove(1, std::max<qsizetype>(module.periods.size() - 2, 0));
}

void RecordingWriter::store(Source &source, const Description &description, qint64 time)
{
    source.described = description;
    place(source, *description, time);
    const QList<Period> &periods = source.entry->module.periods;
    const ModuleDescription last = periods.isEmpty() ? ModuleDescription() : *periods.last().description;
    ModuleDescription wanted = *description;
    source.hasOwnRules |= !wanted.alarms.isEmpty() || wanted.soak.isSet();
    if (!source.hasOwnRules) {
        wanted.alarms = last.alarms;
        wanted.soak = last.soak;
        if ((!last.alarms.isEmpty() || last.soak.isSet()) && !std::exchange(source.inherits, true))
            m_inheritors << wanted.name;
    }
    const FittedDescription fitted = fitToColumns(wanted, last);
    source.places = fitted.places;
    addPeriod(*source.entry, fitted.stored, time);
}

void RecordingWriter::release(Entry &entry, qint64 time)
{
    ModuleDescription last = entry.module.latest();
    last.removed = true;
    addPeriod(entry, last, time);
    entry.table.reset();
    entry.isTaken = false;
}

void RecordingWriter::describe(const Descriptions &changed, qint64 wallMs, qint64 steadyMs)
{
    begin();
    const bool isFirst = !m_wallLessSteady;
    const qint64 time = std::max(orderedTime(wallMs, steadyMs), m_lastTime + 1);
    for (const auto &[key, description] : changed) {
        if (const auto removed = description ? decltype(m_sources)::node_type() : m_sources.extract(key))
            release(*removed.mapped().entry, time);
    }
    // Names go first, so that no module takes another's place by its MAC or its address.
    for (const auto &each : changed) {
        // One that joins a run under way was added by hand, with the rules that it is to have.
        if (each.second && !m_sources.contains(each.first))
            m_sources[each.first] = {
                .entry = takeEntry([&](const auto &old) { return old.name == each.second->name; }),
                .hasOwnRules = !isFirst};
    }
    for (const auto &[key, description] : changed) {
        if (description && description != m_sources[key].described)
            store(m_sources[key], description, time);
    }
    for (auto &[id, entry] : m_entries) {
        if (isFirst && !entry.isTaken)
            release(entry, time);
    }
}

void RecordingWriter::append(int key, const Poll &poll, qint64 steadyMs)
{
    if (poll.cells.empty())
        return; // until a module has answered, its outage is a mark
    begin();
    const qint64 time = orderedTime(poll.time, steadyMs);
    Source &source = m_sources[key];
    if (poll.description != source.described)
        store(source, poll.description, time);
    if (std::ranges::all_of(poll.cells, [](const PollCell &cell) { return cell.quality == unreadQuality; }))
        return;
    const RecordedModule &module = source.entry->module;
    Poll stored{std::max(time, module.periods.last().since),
                {},
                std::vector<PollCell>(module.latest().points.size())};
    for (size_t i = 0; i < poll.cells.size(); ++i)
        stored.cells[source.places[i]] = poll.cells[i];
    PollTable &table = *source.entry->table;
    if (time > std::exchange(source.nextPollDue, time + gapLimitMs(module.latest().intervalMs)))
        table.appendGap();
    table.append(std::move(stored));
    m_lastTime = std::max(m_lastTime, table.lastTime());
}

void RecordingWriter::addMark(Mark mark)
{
    mark.time += m_aheadMs;
    begin();
    m_file->addMark(mark);
}

Result<> RecordingWriter::commit()
{
    return flush().or_else([this](const Error &) {
        leaveIfDamaged(m_lastTime + 1);
        return flush();
    });
}

Result<> RecordingWriter::flush()
{
    if (std::exchange(m_inTransaction, false))
        m_file->run("COMMIT");
    if (!QFile::exists(m_file->path()))
        return fail(Cause::Guard, QObject::tr("%1 has been removed.").arg(m_file->path()));
    // So that the file by itself is never more than a few seconds behind.
    if (m_sinceCheckpoint.isValid() && m_sinceCheckpoint.hasExpired(checkpointEveryMs)) {
        m_file->run("PRAGMA wal_checkpoint(PASSIVE)");
        m_sinceCheckpoint.start();
        if (m_folder && m_lastTime != 0)
            m_folder->tidy(m_lastTime);
    }
    return m_turned.and_then([this] { return m_file->status(); });
}

} // namespace dam
