#pragma once

#include "core/recording/forward/progress_file.h"
#include "core/recording/recording_file.h"

namespace dam {

struct LineBatch {
    QByteArray lines;
    int count = 0;
    qint64 lastTime = 0;
    ForwardPosition after;
    bool isLast = false; // of what has been recorded so far
    QStringList warnings;
};

// Reads what follows a position in a recording. It holds no file open between two calls, so it never keeps
// a writer from closing or deleting one.
class Backlog
{
public:
    // Polls before `from` are passed over.
    Backlog(QString recording, qint64 from) : m_recording(std::move(recording)), m_from(from) {}

    // Whole polls, until there are at least `lines` or no more.
    Result<LineBatch> read(const ForwardPosition &position, int lines);

private:
    Result<> readFile(const QString &path, int lines, LineBatch *batch);
    void readModule(const RecordingFile &file, const RecordedModule &module, int lines,
                    LineBatch *batch) const;

    QString m_recording;
    qint64 m_from;
    // Of the file last read:
    QString m_path;
    qint64 m_began = 0;
    qint64 m_periodRows = 0;
    QList<RecordedModule> m_modules;
    qsizetype m_turn = 0; // so that no module waits for the whole backlog of another
};

} // namespace dam
