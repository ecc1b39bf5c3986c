#pragma once

#include "core/base/error.h"

#include <QDate>

// A recording that goes on in a new file each day or week. Each file is a whole recording, and starts with
// the modules and columns of the one before.
namespace dam {

struct Filing {
    enum Every { Never, Day, Week };

    Every every = Never;
    // 0 keeps all.
    int keepDays = 0;
    int keepMegabytes = 0;

    static constexpr int mostDays = 36'500;
    static constexpr int leastMegabytes = 10;
    static constexpr int mostMegabytes = 100'000'000;

    // "never", "day", "week"
    static QStringList everyKeys() { return {"never", "day", "week"}; }
    // The day itself, or the Monday of its week.
    QDate firstDayOf(QDate day) const { return every == Week ? day.addDays(1 - day.dayOfWeek()) : day; }
    int days() const { return every == Week ? 7 : 1; }
    bool operator==(const Filing &) const = default;
};

// The number gives the order, as a date may be wrong.
struct FolderFile {
    QString path;
    int number = 0;
    QDate date; // on which it was begun

    static FolderFile in(const QString &folder, int number, QDate date);
};

// Where a workspace is recorded unless the user names a place.
QString recordingFolderOf(const QString &workspace);

// In order. A path that is no folder gives itself, with the number 0.
QList<FolderFile> filesOfRecording(const QString &path);

// Deletes the oldest files as far as the limits ask, but never the newest. Gives what the user should know.
QStringList pruneFolder(const QString &folder, const Filing &filing, QDate today);

} // namespace dam
