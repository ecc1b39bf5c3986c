#pragma once

#include "core/recording/recording.h"

#include <QIODevice>

namespace dam {

// Gets a fraction from 0 to 1; false cancels.
using Progress = std::function<bool(double)>;

struct ExportOptions {
    std::optional<TimeSpan> span;
    qint64 averageMs = 0;    // 0 for every poll
    bool semicolons = false; // and decimal commas, as a German spreadsheet expects
    bool spreadsheetTime =
        false; // "2026-01-05 09:30:00.200", still in UTC, which spreadsheets read as a time
};

// Streams, so its memory does not grow. Polls of several modules share a row if they belong to one beat.
Result<> exportCsv(const Recording &recording, const ExportOptions &options, QIODevice *out,
                   const Progress &progress);
// All or nothing, and with a byte order mark, which makes Excel read UTF-8.
Result<> exportCsv(const Recording &recording, const ExportOptions &options, const QString &path,
                   const Progress &progress);

// Fails if `path` is the recording itself.
Result<> checkOutput(const Recording &recording, const QString &path);

} // namespace dam
