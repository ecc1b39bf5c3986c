#pragma once

#include "core/base/json_file.h"
#include "core/device/session.h"
#include "core/recording/alarm.h"
#include "core/recording/poll_table.h"

namespace dam {

// Writes a recording, or carries on in one. What is not committed is lost with the program.
class RecordingWriter
{
public:
    // Only one writer, in any process, has a file at a time.
    static Result<std::unique_ptr<RecordingWriter>> open(const QString &path);
    ~RecordingWriter();

    // `key` is the caller's name for the module. Its identity comes with its polls.
    void describe(int key, const RecordedModule &module);
    // `steadyMs` is from a clock that nobody sets, read with the batch's own time.
    void append(int key, const Identity &identity, const Batch &batch, qint64 steadyMs);
    void addMark(Mark mark);
    void setAlarms(const QList<AlarmRule> &rules);
    // After a failure the file keeps what was committed, and takes no more.
    Result<> commit();

private:
    struct Source {
        RecordedModule wanted;
        std::unique_ptr<PollTable> table;
        QHash<QString, QString> units; // as last read, of the points that have a column for each
        bool hadTable = false;
        QHash<QString, QString> scales; // the range or mode last seen
        bool assumptionsDue = true;
    };

    RecordingWriter() = default;
    void begin();
    qint64 orderedTime(qint64 wallMs, qint64 steadyMs);
    void openTable(Source &source, const Identity &identity);
    void noteAssumptions(const Source &source, const Identity &identity, const Batch &batch, qint64 time);
    void noteScales(Source &source, const Batch &batch, qint64 time);

    FileLock m_lock;
    std::unique_ptr<RecordingFile> m_file;
    std::map<int, Source> m_sources;
    bool m_inTransaction = false;
    qint64 m_lastTime = 0;
    std::optional<qint64> m_wallLessSteady;
    qint64 m_aheadMs = 0; // of the computer's clock, since it was set back
};

// For the events that belong on a time axis.
Mark markOf(const QString &module, const Event &event);

} // namespace dam
