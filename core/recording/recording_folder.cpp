#include "core/recording/recording_folder.h"

#include "core/recording/forward/progress_file.h"

#include <QDir>

namespace dam {
namespace {

qint64 bytesOf(const FolderFile &file)
{
    return QFileInfo(file.path).size() + QFileInfo(file.path + "-wal").size();
}

// Days are counted by the files that there are, so a clock that jumps ahead makes no file old.
qsizetype countExpired(const QList<FolderFile> &files, const Filing &filing, QDate today)
{
    const QDate present = filing.firstDayOf(today);
    std::set<QDate> kept;
    for (qsizetype i = files.size() - 2; i >= 0 && filing.keepDays > 0; --i) {
        const QDate period = filing.firstDayOf(files[i].date);
        if (!kept.contains(period) && qint64(kept.size()) * filing.days() >= filing.keepDays &&
            period.daysTo(today) > filing.keepDays) {
            // This one may be misdated, and come after some that stay.
            const auto stays = [&](const FolderFile &file) {
                const QDate own = filing.firstDayOf(file.date);
                return own == present || (own > period && kept.contains(own)) ||
                       (own < present && own.daysTo(today) <= filing.keepDays);
            };
            return std::min<qsizetype>(i + 1, std::ranges::find_if(files, stays) - files.begin());
        }
        if (period < present)
            kept.insert(period);
    }
    return 0;
}

} // namespace

FolderFile FolderFile::in(const QString &folder, int number, QDate date)
{
    const QString name =
        QString("%1_%2.damrec").arg(number, 6, 10, QChar('0')).arg(date.toString(Qt::ISODate));
    return {QDir(folder).filePath(name), number, date};
}

QString recordingFolderOf(const QString &workspace)
{
    const QFileInfo file(workspace);
    return file.dir().filePath(file.completeBaseName() + "-recording");
}

QList<FolderFile> filesOfRecording(const QString &path)
{
    if (!QFileInfo(path).isDir())
        return {{path}};
    static const QRegularExpression form(R"(^([0-9]{6})_([0-9]{4}-[0-9]{2}-[0-9]{2})\.damrec$)");
    QList<FolderFile> files;
    for (const QString &name : QDir(path).entryList(QDir::Files, QDir::Name)) {
        const QRegularExpressionMatch match = form.match(name);
        if (const QDate date = QDate::fromString(match.captured(2), Qt::ISODate); date.isValid())
            files << FolderFile::in(path, match.captured(1).toInt(), date);
    }
    return files;
}

QStringList pruneFolder(const QString &folder, const Filing &filing, QDate today)
{
    const QList<FolderFile> files = filesOfRecording(folder);
    const qsizetype expired = countExpired(files, filing, today);
    qint64 excess = -(qint64(filing.keepMegabytes) << 20);
    for (const FolderFile &file : files)
        excess += bytesOf(file);

    QStringList warnings;
    for (qsizetype i = 0; i + 1 < files.size(); ++i) {
        const bool isTooMuch = filing.keepMegabytes > 0 && excess > 0;
        if (i >= expired && !isTooMuch)
            break;
        const QString &path = files[i].path;
        const QString waiting = progressFileThatNeeds(folder, files[i].number);
        if (!waiting.isEmpty() && !isTooMuch)
            return warnings << QObject::tr("Old files are kept, as they have not been forwarded yet. If that "
                                           "server is no longer wanted, delete %1.")
                                   .arg(QDir::toNativeSeparators(waiting));
        const qint64 bytes = bytesOf(files[i]);
        if (!QFile::remove(path))
            return warnings << QObject::tr("%1 is past the limit, and cannot be deleted.")
                                   .arg(QDir::toNativeSeparators(path));
        QFile::remove(path + "-wal");
        QFile::remove(path + "-shm");
        excess -= bytes;
        if (!waiting.isEmpty())
            warnings << QObject::tr("%1 was deleted to keep within %2 MB, before all of it was forwarded.")
                            .arg(QDir::toNativeSeparators(path), QString::number(filing.keepMegabytes));
    }
    return warnings;
}

} // namespace dam
