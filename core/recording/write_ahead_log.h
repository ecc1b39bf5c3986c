#pragma once

#include <QString>

// SQLite's -wal file, which holds the newest pages of a database. Nothing here opens the database itself, as
// closing it again would drop the locks that SQLite holds in this process.
namespace dam {

// A reader leaves an empty one, which does not count.
bool hasWriteAheadLog(const QString &database);

// Whether the file ends inside a page that the log does not hold. SQLite would fill that page with zeros, and
// read them as values. It notices by itself when whole pages are missing.
bool isCutShort(const QString &database, qint64 pages, qint64 pageBytes);

} // namespace dam
