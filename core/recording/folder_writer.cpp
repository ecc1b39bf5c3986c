#include "core/recording/folder_writer.h"

#include "core/recording/poll_table.h"

#include <QDir>

namespace dam {
namespace {

constexpr int filesWithinSizeLimit = 8;
constexpr qint64 widestZoneChangeMs = 26 * 3'600'000LL;

QDate dayOf(qint64 time)
{
    return QDateTime::fromMSecsSinceEpoch(time).date();
}

Result<QList<RecordedModule>> modulesIn(const QString &path)
{
    return RecordingFile::open(path, RecordingFile::Read).and_then([](const auto &file) {
        const QList<RecordedModule> modules = file->modules();
        return file->statusAtOpening().map([&] { return modules; });
    });
}

} // namespace

Error unwritableRecording(const QString &path)
{
    return {Cause::BadInput,
            QObject::tr("%1 cannot be written. Check that the folder exists, is writable and has free space.")
                .arg(path)};
}

QString continuesInNewFile(const Error &damage)
{
    return damage.message + ' ' + QObject::tr("Recording continues in a new file.");
}

Result<FolderWriter> FolderWriter::open(const QString &folder, const Filing &filing, qint64 now)
{
    if (QFileInfo(folder).isFile())
        return fail(Cause::BadInput,
                    QObject::tr("%1 is a file. For a new file each day or week, name a folder.").arg(folder));
    // Not its parents too: one that is missing may be a disk that is not there yet.
    QDir().mkdir(folder);
    const Result<FileLock> lock = lockFolder(folder);
    if (!lock || !(*lock)->isLocked())
        return fail(lock ? unwritableRecording(folder) : lock.error());
    FolderWriter writer;
    writer.m_folder = folder;
    writer.m_filing = filing;
    writer.m_lock = *lock;

    // Nobody is there to salvage a file that a power cut has damaged, and recording must go on.
    QList<FolderFile> files = filesOfRecording(folder);
    if (!files.isEmpty())
        writer.take(files.last());
    QList<RecordedModule> modules;
    for (; !files.isEmpty(); files.removeLast()) {
        const Result<QList<RecordedModule>> read = modulesIn(files.last().path);
        if (read && files.last().path == writer.path())
            return writer;
        if (read) {
            modules = *read;
            break;
        }
        writer.m_warnings << continuesInNewFile(read.error());
    }
    for (RecordedModule &module : modules)
        module.periods = {{now, module.periods.last().description}};
    return writer.beginNext(now, modules).map([&] { return writer; });
}

void FolderWriter::take(const FolderFile &file)
{
    m_present = file;
    const QDate first = m_filing.firstDayOf(file.date);
    m_period = {first.startOfDay().toMSecsSinceEpoch() - widestZoneChangeMs,
                first.addDays(m_filing.days()).startOfDay().toMSecsSinceEpoch() - 1};
    m_isLarge = m_isPruned = false;
}

Result<> FolderWriter::beginNext(qint64 time, const QList<RecordedModule> &modules)
{
    const FolderFile next = FolderFile::in(m_folder, m_present.number + 1, dayOf(time));
    const QString draft = QDir(m_folder).filePath("next.part");
    QFile::remove(draft);
    QFile::remove(draft + "-journal");
    Result<> made = RecordingFile::open(draft, RecordingFile::Record).and_then([&](const auto &file) {
        file->run("BEGIN");
        for (const RecordedModule &module : modules) {
            file->addPeriod(module.id, module.periods.last());
            if (!module.latest().points.isEmpty())
                PollTable::create(*file, module);
        }
        file->run("COMMIT");
        return file->status();
    });
    if (!made)
        return made;
    if (!QFile::rename(draft, next.path))
        return fail(unwritableRecording(next.path));
    take(next);
    m_bytesAtStart = QFileInfo(next.path).size();
    return {};
}

void FolderWriter::tidy(qint64 time)
{
    const bool limitsSize = m_filing.keepMegabytes > 0;
    m_isLarge = limitsSize && QFileInfo(path()).size() - m_bytesAtStart >
                                  (qint64(m_filing.keepMegabytes) << 20) / filesWithinSizeLimit;
    if (!limitsSize && (m_filing.keepDays == 0 || std::exchange(m_isPruned, true)))
        return;
    const QStringList warnings = pruneFolder(m_folder, m_filing, dayOf(time));
    if (std::exchange(m_lastPruning, warnings) != warnings)
        m_warnings += warnings;
}

} // namespace dam
