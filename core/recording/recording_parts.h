#pragma once

#include "core/recording/recording_file.h"

#include <deque>

namespace dam {

// The polls of one module that one file gives.
struct StoredRun {
    qsizetype part = 0;
    TimeSpan span;
    qsizetype columns = 0;
    bool endsInGap = false; // which no file holds: it lies 1 ms after the span
};

// The one file of a recording, or those of its folder, joined on one time axis. Where two files claim the
// same time, the later one has it.
class RecordingParts
{
public:
    using File = std::shared_ptr<const RecordingFile>;

    // If frozen, all that is read is of one moment.
    RecordingParts(QString path, bool isFrozen) : m_path(std::move(path)), m_isFrozen(isFrozen) {}
    Q_DISABLE_COPY_MOVE(RecordingParts)

    enum Change { Nothing, Grown, Described };
    // At first, and to take in what has been recorded since.
    Change load();

    const QString &path() const { return m_path; }
    // The first failure of any reading.
    Result<> status() const;
    const QList<RecordedModule> &modules() const { return m_modules; }
    std::optional<TimeSpan> span() const { return m_span; }
    // In order, and only those that meet the span.
    QList<StoredRun> runsOf(int module, TimeSpan span) const;
    // Null if it is gone. Only a few stay open.
    File file(qsizetype part) const;
    // The file that holds this time.
    QString pathAt(qint64 time) const;
    QList<Mark> marks(TimeSpan within, int most) const;
    // Says why polls of this span may be missing, though they were taken.
    QStringList doubts(TimeSpan span) const;

private:
    struct Part {
        QString path;
        QList<RecordedModule> modules;
        QHash<int, TimeSpan> polls; // by module
        qint64 periodRows = 0;      // the last that gave them; below 0 in version 1
        qint64 commits = -1;        // SQLite's count
        qint64 start = 0;
        std::optional<TimeSpan> span;
        TimeSpan marks{allTime.to, 0};
        QString shortfall;
        std::optional<Error> failure; // so it is left out
    };

    Result<File> connect(const QString &path) const;
    static Change read(Part &part, const RecordingFile &file);
    Change readFiles();
    QList<qsizetype> partsInOrder() const;
    void joinDescriptions();
    void joinPolls();

    QString m_path;
    bool m_isFrozen;
    QList<Part> m_parts;
    QList<qsizetype> m_joined;
    QList<RecordedModule> m_modules; // by id
    QHash<int, QList<StoredRun>> m_runs;
    std::optional<TimeSpan> m_span;
    QList<std::pair<TimeSpan, QString>> m_doubts;
    mutable Result<> m_status; // of the files that are closed
    File m_newest;
    mutable std::deque<File> m_open; // the last used first
};

} // namespace dam
