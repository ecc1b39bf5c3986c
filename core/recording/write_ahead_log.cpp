#include "core/recording/write_ahead_log.h"

#include <QFileInfo>
#include <QtEndian>

namespace dam {
namespace {

QString logPathOf(const QString &database)
{
    return QFileInfo(database).canonicalFilePath() + "-wal";
}

// A frame starts with its page's number, and belongs to the log if it repeats the salt of the log's header.
bool logHoldsPage(const QString &database, qint64 page, qint64 pageBytes)
{
    constexpr int logHeaderBytes = 32;
    constexpr int frameHeaderBytes = 24;
    QFile log(logPathOf(database));
    if (!log.open(QIODevice::ReadOnly))
        return false;
    const QByteArray salt = log.read(logHeaderBytes).mid(16, 8);
    for (;;) {
        const QByteArray frame = log.read(frameHeaderBytes + pageBytes);
        if (frame.size() < frameHeaderBytes + pageBytes || frame.mid(8, 8) != salt)
            return false;
        if (qFromBigEndian<quint32>(frame.constData()) == page)
            return true;
    }
}

} // namespace

bool hasWriteAheadLog(const QString &database)
{
    return QFileInfo(logPathOf(database)).size() > 0;
}

bool isCutShort(const QString &database, qint64 pages, qint64 pageBytes)
{
    const qint64 size = QFileInfo(database).size();
    return pageBytes > 0 && size % pageBytes != 0 && size < pages * pageBytes &&
           !logHoldsPage(database, size / pageBytes + 1, pageBytes);
}

} // namespace dam
