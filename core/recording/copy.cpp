#include "core/recording/copy.h"

#include "core/base/file_kind.h"
#include "core/base/local_time.h"
#include "core/recording/description_json.h"
#include "core/recording/poll_cursor.h"
#include "core/recording/poll_table.h"
#include "core/recording/recording_writer.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace dam {
namespace {

Error copyCancelled()
{
    return {Cause::Closed, QObject::tr("The copy was cancelled.")};
}

// `make` gets a folder on the same disk, and leaves its result there as "new".
Result<> makeInPlaceOf(const QString &path, const std::function<Result<>(const QTemporaryDir &)> &make)
{
    const Error unwritable = unwritableRecording(path);
    if (Result<> allowed = checkReplaceable(path, {}); !allowed)
        return allowed;
    const QTemporaryDir folder(QFileInfo(path).absoluteFilePath() + ".part");
    if (!folder.isValid() || (QFileInfo::exists(path) && !QFileInfo(path).isFile()))
        return fail(unwritable);
    return make(folder).and_then([&] {
        // Those of a deleted file of that name would be taken for this one's.
        for (const char *suffix : {"", "-wal", "-shm"})
            QFile::remove(path + suffix);
        return QFile::rename(folder.filePath("new"), path) ? Result<>() : fail(unwritable);
    });
}

// A page that was cut is dropped, and the missing ones become zeros, which SQLite refuses one by one.
bool mendLength(const QString &path)
{
    QFile file(path);
    const QByteArray header =
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) && file.open(QIODevice::ReadWrite)
            ? file.read(100)
            : QByteArray();
    if (header.size() < 100)
        return false;
    const qint64 pageBytes = std::max<qint64>(qFromBigEndian<quint16>(header.constData() + 16), 512);
    const qint64 wholeBytes = file.size() / pageBytes * pageBytes;
    const qint64 statedBytes = pageBytes * qFromBigEndian<quint32>(header.constData() + 28);
    constexpr qint64 longestBytes = 1LL << 38;
    return file.resize(wholeBytes) &&
           file.resize(std::clamp(statedBytes, wholeBytes, std::max(longestBytes, wholeBytes)));
}

struct SalvagedModule {
    RecordedModule module;
    qint64 knownUntil = allTime.to; // after which its polls had a description that is lost
};

QList<SalvagedModule> salvageModules(const RecordingFile &file)
{
    QList<SalvagedModule> modules;
    if (file.isVersion1()) {
        for (const RecordedModule &module : file.modules())
            modules.append({module});
        file.forgetFailure();
        return modules;
    }
    // The index tells when each period began, and is far smaller than the descriptions.
    QList<std::pair<int, qint64>> periods;
    QSqlQuery row = file.run("SELECT module, since FROM periods ORDER BY module, since");
    while (file.next(row))
        periods.append({row.value(0).toInt(), row.value(1).toLongLong()});
    const bool lastIsCut = file.forgetFailure();
    for (const auto &[id, since] : std::as_const(periods)) {
        if (modules.isEmpty() || modules.last().module.id != id)
            modules << SalvagedModule{{id}};
        SalvagedModule &each = modules.last();
        const QVariant json =
            file.value("SELECT description FROM periods WHERE module = ? AND since = ?", {id, since});
        file.forgetFailure();
        if (since <= each.knownUntil && !appendPeriod(each.module, since, json.toByteArray()))
            each.knownUntil = since - 1;
    }
    if (lastIsCut && !periods.isEmpty())
        modules.last().knownUntil = std::min(modules.last().knownUntil, periods.last().second);
    modules.removeIf([](const SalvagedModule &each) { return each.module.periods.isEmpty(); });
    return modules;
}

struct Tally {
    qint64 polls = 0;
    qint64 lastTime = 0;
    qint64 earliestEnd = allTime.to; // of any module's polls
};

// After damage it tries again ever later, in case the rest can be reached.
bool salvagePolls(const RecordingFile &from, const SalvagedModule &each, const RecordingFile &to,
                  Tally *tally, const std::function<bool()> &goesOn)
{
    PollTable table(to, each.module, 0);
    qint64 start = 0;
    for (qint64 stepMs = 1000; start <= each.knownUntil; stepMs *= 2) {
        for (PollCursor polls(from, each.module, {start, each.knownUntil}); polls.next();) {
            if (polls.poll().time <= table.lastTime())
                continue;
            table.append(polls.poll());
            stepMs = 1000;
            tally->polls += polls.poll().marksGap ? 0 : 1;
            if (tally->polls % 4096 == 0 && !goesOn())
                return false;
        }
        tally->lastTime = std::max(tally->lastTime, table.lastTime());
        if (!from.forgetFailure())
            break;
        start = std::max({start, table.lastTime(), each.module.periods.first().since}) + stepMs;
        if (start <= each.knownUntil &&
            from.value("SELECT time FROM " + each.module.table() + " WHERE time >= ? LIMIT 1", {start})
                .toBool())
            table.appendGap();
        from.forgetFailure();
    }
    tally->earliestEnd =
        std::min(tally->earliestEnd, std::max(table.lastTime(), each.module.periods.first().since));
    return goesOn();
}

Result<Tally> salvageInto(const RecordingFile &from, const RecordingFile &to, const Progress &progress)
{
    to.run("BEGIN");
    Tally tally;
    const QList<SalvagedModule> modules = salvageModules(from);
    for (qsizetype i = 0; i < modules.size(); ++i) {
        for (const Period &period : modules[i].module.periods)
            to.addPeriod(modules[i].module.id, period);
        const auto goesOn = [&] { return !progress || progress(double(i) / double(modules.size())); };
        if (!modules[i].module.latest().points.isEmpty() &&
            !salvagePolls(from, modules[i], to, &tally, goesOn))
            return fail(copyCancelled());
    }
    QSqlQuery mark = from.run("SELECT time, kind, module, text FROM marks ORDER BY rowid");
    while (from.next(mark))
        to.addMark({mark.value(0).toLongLong(), mark.value(1).toString(), mark.value(2).toString(),
                    mark.value(3).toString()});
    to.addMark({tally.lastTime,
                "salvage",
                {},
                QObject::tr("Salvaged from a damaged file. Polls, events and notes may be missing.")});
    to.run("COMMIT");
    return to.status().map([&] { return tally; });
}

Result<> joinInto(const Recording &from, const RecordingFile &to, const Progress &progress)
{
    to.run("BEGIN");
    const TimeSpan whole = from.span().value_or(TimeSpan());
    for (qsizetype i = 0; i < from.modules().size(); ++i) {
        const RecordedModule &module = from.modules()[i];
        for (const Period &period : module.periods)
            to.addPeriod(module.id, period);
        if (module.latest().points.isEmpty())
            continue;
        PollTable table(to, module, 0);
        qint64 count = 0;
        for (PollCursor polls(from, module, allTime); polls.next() && to.status();) {
            table.append(polls.poll());
            const double done = double(polls.poll().time - whole.from) / double(whole.length() + 1);
            if (count++ % 4096 == 0 && progress &&
                !progress((double(i) + done) / double(from.modules().size())))
                return fail(copyCancelled());
        }
    }
    for (const Mark &mark : from.marks(allTime, std::numeric_limits<int>::max()))
        to.addMark(mark);
    if (!from.shortfall().isEmpty())
        to.addMark({whole.to, "salvage", {}, from.shortfall()});
    to.run("COMMIT");
    return from.status().and_then([&] { return to.status(); });
}

} // namespace

Result<> copyRecording(const QString &recording, const QString &path, const Progress &progress)
{
    return makeInPlaceOf(path, [&](const QTemporaryDir &folder) -> Result<> {
        if (QFileInfo(recording).isDir()) {
            const auto from = Recording::open(recording, Recording::Frozen);
            const auto to = RecordingFile::open(folder.filePath("new"), RecordingFile::Record);
            return from && to ? joinInto(**from, **to, progress) : fail(from ? to.error() : from.error());
        }
        const auto source = RecordingFile::open(recording, RecordingFile::Read);
        if (!source)
            return fail(source.error());
        (*source)->run("VACUUM INTO ?", {folder.filePath("new")});
        if (progress && !progress(1))
            return fail(copyCancelled());
        return (*source)
            ->status()
            .and_then([&] { return RecordingFile::open(folder.filePath("new"), RecordingFile::Annotate); })
            .and_then([&](const auto &copy) {
                if (!copy->isVersion1())
                    copy->setOpen((*source)->mayLackItsEnd());
                else if ((*source)->mayLackItsEnd())
                    keepLossKnown(*copy);
                return copy->status();
            });
    });
}

Result<QString> salvageRecording(const QString &damaged, const QString &path, const Progress &progress)
{
    if (QFileInfo(damaged).isDir())
        return fail(Cause::BadInput,
                    QObject::tr("%1 is a folder. Salvage the file in it that is damaged.").arg(damaged));
    const Error hopeless{Cause::BadInput, QObject::tr("Nothing can be salvaged from %1.").arg(damaged)};
    Tally tally;
    const Result<> made = makeInPlaceOf(path, [&](const QTemporaryDir &folder) -> Result<> {
        const QString old = folder.filePath("old");
        QFile::copy(damaged + "-wal", old + "-wal");
        if (!QFileInfo(damaged).isFile() || !QFile::copy(damaged, old) || !mendLength(old))
            return fail(hopeless);
        const auto from = RecordingFile::open(old, RecordingFile::Read);
        const auto to = RecordingFile::open(folder.filePath("new"), RecordingFile::Record);
        if (!from || !to)
            return fail(from ? to.error() : hopeless);
        return salvageInto(**from, **to, progress).and_then([&](const Tally &saved) {
            tally = saved;
            return saved.polls > 0 ? Result<>() : fail(hopeless);
        });
    });
    return made.map([&] {
        return QObject::tr("Polls salvaged: %1. The modules' last ones are from %2 to %3.")
            .arg(tally.polls)
            .arg(localTimeText(tally.earliestEnd), localTimeText(tally.lastTime));
    });
}

} // namespace dam
