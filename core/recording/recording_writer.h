#pragma once

#include "core/base/files.h"
#include "core/device/event.h"
#include "core/recording/folder_writer.h"
#include "core/recording/poll_table.h"

#include <QElapsedTimer>

namespace dam {

// By the caller's own number for each module. Null is a module that has been removed.
using Descriptions = std::map<int, Description>;

// Writes a recording, or carries on in one. It only ever adds: what was in force stays with the polls of its
// time. What is not committed is lost with the program.
class RecordingWriter
{
public:
    // Only one writer, in any process, has a file at a time. With a filing, the path is a folder.
    static Result<std::unique_ptr<RecordingWriter>> open(const QString &path, const Filing &filing = {},
                                                         qint64 wallMs = QDateTime::currentMSecsSinceEpoch());
    ~RecordingWriter();

    // `steadyMs` is from a clock that nobody sets, read together with the other time.
    // For changes between polls. The first call names all modules of the run.
    void describe(const Descriptions &changed, qint64 wallMs, qint64 steadyMs);
    void append(int key, const Poll &poll, qint64 steadyMs);
    void addMark(Mark mark);
    // After the last poll of every module.
    void addGap(const QString &text);
    // The modules that have come to go on under the file's rules since the last call, having none of their
    // own.
    QStringList takeInheritors() { return std::exchange(m_inheritors, {}); }
    QStringList takeWarnings();
    // After a failure the file keeps what was committed, and takes no more. A folder goes on after damage.
    Result<> commit();

private:
    struct Entry {
        RecordedModule module;
        std::unique_ptr<PollTable> table; // once this run has needed it
        bool isTaken = false;             // by a source
    };
    struct Source {
        Entry *entry = nullptr;
        Description described;
        std::vector<int> places;
        bool hasOwnRules = false; // until then, those in the file go on
        bool inherits = false;
        qint64 nextPollDue = allTime.to;
    };

    RecordingWriter() = default;
    Result<> openFile(const QString &path);
    void beginWriting();
    void closeFile();
    Result<> flush();
    void leaveIfDamaged(qint64 time);
    void turnFile(qint64 time, bool isFreshStart);
    void beginFile(qint64 time, bool isFreshStart);
    void begin();
    qint64 orderedTime(qint64 wallMs, qint64 steadyMs);
    Entry *takeEntry(const std::function<bool(const ModuleDescription &)> &fits);
    void place(Source &source, const ModuleDescription &wanted, qint64 time);
    void store(Source &source, const Description &description, qint64 time);
    void addPeriod(Entry &entry, const ModuleDescription &description, qint64 time);
    void release(Entry &entry, qint64 time);

    std::optional<FolderWriter> m_folder;
    Result<> m_turned; // after a failure, the old file takes what comes before the next commit
    QStringList m_warnings;
    FileLock m_lock;
    std::unique_ptr<RecordingFile> m_file;
    std::map<int, Entry> m_entries; // by the file's ids
    std::map<int, Source> m_sources;
    QStringList m_inheritors;
    bool m_inTransaction = false;
    QElapsedTimer m_sinceCheckpoint;
    qint64 m_lastTime = 0;
    std::optional<qint64> m_wallLessSteady;
    qint64 m_aheadMs = 0; // of the computer's clock, since it was set back
};

// For the events that belong on a time axis.
Mark markOf(const QString &module, const Event &event);

// Marks a file that lacks its -wal file, as a write or a copy ends the state by which that shows.
void keepLossKnown(const RecordingFile &file);

// From a program other than its writer.
Result<> addNoteTo(const QString &path, qint64 time, const QString &text);

} // namespace dam
