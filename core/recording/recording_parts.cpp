#include "core/recording/recording_parts.h"

#include "core/base/local_time.h"
#include "core/base/text.h"
#include "core/recording/recording_folder.h"

#include <QFileInfo>

namespace dam {
namespace {

constexpr size_t mostOpenFiles = 40;
constexpr qint64 roomForGapMs = 2;
constexpr qint64 mostHiddenByNewestMs = 86'400'000;

QString shortfallOf(const RecordingFile &file, std::optional<TimeSpan> span)
{
    const QString name = QFileInfo(file.path()).fileName();
    const qint64 end = span.value_or(TimeSpan()).to;
    const QString ending =
        span ? QObject::tr("It ends at %1, and later polls may be missing.").arg(localTimeText(end))
             : QObject::tr("It holds no polls.");
    const QString marked =
        file.value("SELECT kind FROM marks WHERE time >= ? AND kind IN ('lost', 'salvage')", {end})
            .toString();
    if (file.mayLackItsEnd() || marked == "lost")
        return QObject::tr("%1 was not closed properly, and %1-wal is not in the same folder.").arg(name) +
               ' ' + ending;
    if (marked == "salvage")
        return QObject::tr("%1 was salvaged from a damaged file.").arg(name) + ' ' + ending;
    return {};
}

void widen(std::optional<TimeSpan> &span, TimeSpan other)
{
    span = span ? TimeSpan{std::min(span->from, other.from), std::max(span->to, other.to)} : other;
}

// Whether the later modules have all the earlier ones, each with its columns at their places.
bool continues(const QList<RecordedModule> &earlier, const QList<RecordedModule> &later)
{
    return std::ranges::all_of(earlier, [&](const RecordedModule &module) {
        const auto same = std::ranges::lower_bound(later, module.id, {}, &RecordedModule::id);
        const QList<RecordedPoint> &points = module.latest().points;
        return same != later.end() && same->id == module.id &&
               std::ranges::equal(points, same->latest().points.mid(0, points.size()), {},
                                  &RecordedPoint::name, &RecordedPoint::name);
    });
}

} // namespace

Result<RecordingParts::File> RecordingParts::connect(const QString &path) const
{
    return RecordingFile::open(path, RecordingFile::Read).map([this](std::unique_ptr<RecordingFile> &&file) {
        return File(file.release(), [this](const RecordingFile *closing) {
            m_status = m_status.and_then([&] { return closing->status(); });
            delete closing;
        });
    });
}

RecordingParts::File RecordingParts::file(qsizetype part) const
{
    const QString &path = m_parts[part].path;
    if (m_newest && m_newest->path() == path)
        return m_newest;
    if (const auto open = std::ranges::find(m_open, path, &RecordingFile::path); open != m_open.end())
        return *open;
    const Result<File> file = connect(path);
    // The limit on what is kept may just have taken it, which the next load() sees.
    if (!file && m_status && (m_isFrozen || QFileInfo::exists(path)))
        m_status = fail(file.error());
    if (!file)
        return {};
    m_open.resize(std::min(m_open.size(), mostOpenFiles - 1));
    return m_open.emplace_front(*file);
}

Result<> RecordingParts::status() const
{
    Result<> first = m_status;
    for (const File &file : m_open)
        first = first.and_then([&] { return file->status(); });
    return first.and_then([this] { return m_newest ? m_newest->status() : Result<>(); });
}

RecordingParts::Change RecordingParts::read(Part &part, const RecordingFile &file)
{
    const qint64 commits = file.value("PRAGMA data_version").toLongLong();
    if (std::exchange(part.commits, commits) == commits)
        return Nothing;
    const qint64 rows =
        file.value(file.isVersion1() ? "SELECT -1 - count(*) FROM points" : "SELECT max(rowid) FROM periods")
            .toLongLong();
    const qint64 before = std::exchange(part.periodRows, rows);
    if (before != rows) {
        const QList<RecordedModule> now =
            before > 0 ? file.withPeriodsAfter(before, part.modules) : file.modules();
        part.modules = file.status() ? now : part.modules;
    }
    part.start = 0;
    for (const RecordedModule &module : std::as_const(part.modules)) {
        part.start = std::min(part.start > 0 ? part.start : allTime.to, module.periods.first().since);
        if (module.latest().points.isEmpty())
            continue;
        QSqlQuery ends = file.run(
            QString("SELECT (SELECT min(time) FROM %1), (SELECT max(time) FROM %1)").arg(module.table()));
        if (!file.next(ends) || ends.isNull(0))
            continue;
        const TimeSpan own{ends.value(0).toLongLong(), ends.value(1).toLongLong()};
        if (!allTime.contains(own.from) || !allTime.contains(own.to) || own.from > own.to)
            file.noteDamage(QObject::tr("it holds times outside the years 1970 to 9999"));
        else
            widen(part.span, part.polls[module.id] = own);
    }
    part.marks = {file.value("SELECT min(time) FROM marks").toLongLong(),
                  file.value("SELECT max(time) FROM marks").toLongLong()};
    part.shortfall = shortfallOf(file, part.span);
    return before == rows ? Grown : Described;
}

RecordingParts::Change RecordingParts::readFiles()
{
    const auto readWhole = [](Part &part, const RecordingFile &file, bool staysFrozen) {
        file.run("BEGIN");
        const Change change = read(part, file);
        if (!staysFrozen)
            file.run("COMMIT");
        return change;
    };
    // The list comes first: a file is complete once the next one shows.
    const QList<FolderFile> files = filesOfRecording(m_path);
    const Change change = m_newest ? readWhole(m_parts.last(), *m_newest, false) : Nothing;
    if (files.isEmpty() || std::ranges::equal(files, m_parts, {}, &FolderFile::path, &Part::path))
        return change;

    m_open.clear();
    m_newest.reset();
    const QList<Part> known = std::exchange(m_parts, {});
    for (const FolderFile &each : files) {
        const bool isNewest = &each == &files.last();
        const auto same = std::ranges::find(known, each.path, &Part::path);
        Part &part = m_parts.emplace_back(same == known.end() || isNewest ? Part{each.path} : *same);
        if (part.commits >= 0 || part.failure)
            continue;
        const Result<File> file = connect(part.path);
        if (file)
            readWhole(part, **file, m_isFrozen && isNewest);
        if (const Result<> sound = file.and_then([](const File &open) { return open->statusAtOpening(); });
            !sound)
            part = {.path = each.path, .failure = sound.error()};
        if (file)
            (*file)->forgetFailure();
        if (isNewest && !part.failure)
            m_newest = *file;
    }
    return Described;
}

// Of the files that follow each other in time, those that hold the most. One that a wrong clock has dated is
// thus left out, and not those that it overlaps. The newest is among them unless it would stand alone, or
// hide more than a day.
QList<qsizetype> RecordingParts::partsInOrder() const
{
    const auto endOf = [](const Part &part) { return part.span ? part.span->to : part.start; };
    QList<qint64> held(m_parts.size(), 0); // by the best chain that ends with each
    QList<qsizetype> before(m_parts.size(), -1);
    qsizetype last = -1;
    for (qsizetype i = 0; i < m_parts.size(); ++i) {
        const Part &part = m_parts[i];
        if (part.failure || part.modules.isEmpty())
            continue;
        last = i;
        held[i] = endOf(part) - part.start + 1;
        for (qsizetype j = 0; j < i; ++j) {
            const qint64 gain = part.span ? part.span->to - std::max(part.start, endOf(m_parts[j])) : 0;
            if (held[j] > 0 && m_parts[j].start <= part.start &&
                (before[i] < 0 || held[j] + gain + 1 >= held[i]))
                std::tie(held[i], before[i]) = std::pair(held[j] + gain + 1, j);
        }
    }
    const qsizetype fullest = std::ranges::max_element(held) - held.begin();
    if (last >= 0 && (before[last] < 0 || held[fullest] - held[last] > mostHiddenByNewestMs))
        last = fullest;
    QList<qsizetype> chain;
    for (qsizetype i = last; i >= 0; i = before[i]) {
        if (chain.isEmpty() || continues(m_parts[i].modules, m_parts[chain.first()].modules))
            chain.prepend(i);
    }
    return chain;
}

void RecordingParts::joinDescriptions()
{
    m_joined = partsInOrder();
    std::map<int, RecordedModule> joined;
    for (const qsizetype index : std::as_const(m_joined)) {
        for (const RecordedModule &module : std::as_const(m_parts[index].modules)) {
            RecordedModule &whole = joined.try_emplace(module.id, RecordedModule{module.id}).first->second;
            const Period &first = module.periods.first();
            whole.periods.resize(whole.periodAt(first.since - 1) + 1);
            whole.periods +=
                module.periods.mid(!whole.periods.isEmpty() && whole.latest() == *first.description ? 1 : 0);
        }
    }
    QList<RecordedModule> modules;
    for (const auto &[id, module] : joined)
        modules << module;
    // The lines that are on show count on their modules and columns.
    if (continues(m_modules, modules))
        m_modules = modules;
    else
        m_status =
            fail(Cause::BadInput, QObject::tr("The files in %1 have changed. Open it again.").arg(m_path));
}

void RecordingParts::joinPolls()
{
    m_runs.clear();
    m_span.reset();
    m_doubts.clear();
    for (qsizetype index = 0; index < m_parts.size() && m_status; ++index) {
        const Part &part = m_parts[index];
        const auto next = std::ranges::upper_bound(m_joined, index);
        const qint64 end = m_span.value_or(TimeSpan()).to;
        const qint64 nextStart = next == m_joined.end() ? allTime.to : m_parts[*next].start;
        if (!std::ranges::binary_search(m_joined, index)) {
            const QString name = QFileInfo(part.path).fileName();
            if (part.failure || part.span)
                m_doubts.append(
                    {{std::min(end, nextStart), nextStart},
                     part.failure ? part.failure->message + ' ' + QObject::tr("It is left out.")
                                  : QObject::tr("%1 is left out, as it does not fit between the other files. "
                                                "The clock may have been wrong. It can be opened by itself.")
                                        .arg(name)});
            continue;
        }
        qint64 coveredTo = 0;
        for (const RecordedModule &module : part.modules) {
            QList<StoredRun> &runs = m_runs[module.id];
            const qint64 since = module.periods.first().since;
            if (!runs.isEmpty() && runs.last().span.to >= since) {
                coveredTo = std::max(coveredTo, runs.last().span.to);
                runs.removeIf([&](const StoredRun &run) { return run.span.from > since - roomForGapMs; });
                if (!runs.isEmpty())
                    runs.last() = {runs.last().part, runs.last().span.common({0, since - roomForGapMs}),
                                   runs.last().columns, true};
            }
            if (!part.polls.contains(module.id))
                continue;
            const TimeSpan own = part.polls[module.id];
            if (!runs.isEmpty() &&
                own.from - runs.last().span.to > gapLimitMs(module.periods.first().description->intervalMs))
                runs.last().endsInGap = true;
            runs.append({index, own, module.latest().points.size()});
        }
        if (coveredTo > 0)
            m_doubts.append(
                {{part.start, coveredTo},
                 QObject::tr("The clock was set back before %1 began. The last %2 of the file before it are "
                             "left out; that file can be opened by itself.")
                     .arg(QFileInfo(part.path).fileName(), exactDurationText(coveredTo - part.start))});
        m_span.reset();
        for (const QList<StoredRun> &runs : std::as_const(m_runs)) {
            if (!runs.isEmpty())
                widen(m_span, {runs.first().span.from, runs.last().span.to});
        }
        if (const qint64 own = part.span.value_or(TimeSpan()).to; !part.shortfall.isEmpty())
            m_doubts.append({{own, std::max(own, nextStart)}, part.shortfall});
    }
}

RecordingParts::Change RecordingParts::load()
{
    const Change change = readFiles();
    if (m_parts.isEmpty())
        m_status = fail(Cause::BadInput,
                        QObject::tr("%1 is a folder that holds no daily or weekly recording.").arg(m_path));
    else if (std::ranges::all_of(m_parts, [](const Part &part) { return part.failure.has_value(); }))
        m_status = fail(*m_parts.last().failure);
    if (change == Described)
        joinDescriptions();
    if (change != Nothing)
        joinPolls();
    return change;
}

QList<StoredRun> RecordingParts::runsOf(int module, TimeSpan span) const
{
    QList<StoredRun> runs;
    for (const StoredRun &run : m_runs.value(module)) {
        if (span.common({run.span.from, run.span.to + (run.endsInGap ? 1 : 0)}).length() >= 0)
            runs << run;
    }
    return runs;
}

QString RecordingParts::pathAt(qint64 time) const
{
    const auto after = std::ranges::upper_bound(m_joined, time, {},
                                                [this](qsizetype index) { return m_parts[index].start; });
    return m_joined.isEmpty() ? m_parts.last().path
                              : m_parts[after == m_joined.begin() ? *after : *(after - 1)].path;
}

QList<Mark> RecordingParts::marks(TimeSpan within, int most) const
{
    QList<Mark> found;
    const QList<qsizetype> parts = m_joined.isEmpty() ? QList<qsizetype>{m_parts.size() - 1} : m_joined;
    for (qsizetype i = parts.size() - 1; i >= 0 && found.size() < most; --i) {
        const Part &part = m_parts[parts[i]];
        // A note may have been added since.
        const TimeSpan own{
            i == 0 ? 0 : std::min(part.start, part.marks.to > 0 ? part.marks.from : allTime.to),
            i + 1 == parts.size() ? allTime.to : std::max(m_parts[parts[i + 1]].start, part.marks.to)};
        const File open = own.common(within).length() >= 0 ? file(parts[i]) : File();
        if (!open)
            continue;
        // The settings of version 1 are read as descriptions.
        QSqlQuery row =
            open->run("SELECT time, kind, module, text FROM marks WHERE time BETWEEN ? AND ? AND kind "
                      "<> 'setting' ORDER BY time DESC, rowid DESC LIMIT ?",
                      {within.from, within.to, most - found.size()});
        while (open->next(row))
            found.prepend({row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(),
                           row.value(3).toString()});
    }
    std::ranges::stable_sort(found, {}, &Mark::time);
    return found;
}

QStringList RecordingParts::doubts(TimeSpan span) const
{
    QStringList texts;
    for (const auto &[when, text] : m_doubts) {
        if (when.common(span).length() >= 0)
            texts << text;
    }
    return texts;
}

} // namespace dam
