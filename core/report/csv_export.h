#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <QIODevice>

namespace dam {

struct ExportOptions {
    std::optional<TimeSpan> span;
    qint64 averageMs = 0;         // 0 for every poll
    bool semicolons = false;      // and decimal commas, as a German spreadsheet expects
    bool spreadsheetTime = false; // "2026-01-05 09:30:00.200", which spreadsheets read as a time
    bool localTime = false;       // else UTC
    bool notes = false;
    QList<PointChoice> points; // else all that were asked to be recorded
};

// Both give the number of rows, the headings among them.
// It streams, so its memory does not grow, and reads nothing that was recorded after the span.
Result<qint64> exportCsv(const Recording &recording, const ExportOptions &options, QIODevice *out,
                         const Progress &progress);
// All or nothing, and with a byte order mark, which makes Excel read UTF-8.
Result<qint64> exportCsv(const Recording &recording, const ExportOptions &options, const QString &path,
                         const Progress &progress);

// Empty if a spreadsheet can hold so many.
QString tooManyRowsWarning(qint64 rows);

} // namespace dam
