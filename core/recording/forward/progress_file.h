#pragma once

#include "core/base/error.h"

#include <QUrl>

// How far a recording has gone to one server. docs/formats.md describes the file.
namespace dam {

struct ForwardPosition {
    int file = 0;     // its number in the folder; all before it have been sent
    qint64 began = 0; // the time of the first description of that file's first module, which tells it from
                      // another of its name
    QMap<int, qint64> sentUpTo; // by module

    bool operator==(const ForwardPosition &) const = default;
};

// Beside a file, or inside a folder.
QString progressPath(const QString &recording, const QUrl &server);
// The start, if there is no such file.
Result<ForwardPosition> loadPosition(const QString &path);
Result<> savePosition(const QString &path, const ForwardPosition &position, const QUrl &server);

// Saves the start, unless there is a position, and forgets the servers that never took anything, as they were
// mistyped. The forwarder reports a file that cannot be written.
void announceServer(const QString &recording, const QUrl &server);

// The first by which this file of the folder has not been sent whole. Empty if there is none.
QString progressFileThatNeeds(const QString &folder, int file);

} // namespace dam
