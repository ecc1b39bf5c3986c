#pragma once

#include "core/recording/recording_writer.h"

#include <QMutex>
#include <QThread>

namespace dam {

// Records on a thread of its own, so that a slow disk holds up no poll, and commits twice a second.
// Any thread may give it work.
class Recorder : public QObject
{
    Q_OBJECT

public:
    static constexpr qint64 defaultQueueBytes = 64 << 20;

    // The file opens on the recorder's thread, which may then report failed(). While the disk stalls, polls
    // and marks wait up to about `queueBytes`; the rest are left out, as a marked gap. `prepare` runs on that
    // thread first.
    explicit Recorder(
        const QString &path, const Filing &filing = {}, qint64 queueBytes = defaultQueueBytes,
        const std::function<void()> &prepare = [] {});
    // Commits what it has been given.
    ~Recorder() override;

    void describe(const Descriptions &changed);
    // Call it as the poll ends.
    void append(int key, const Poll &poll);
    void addMark(const Mark &mark);
    // Ends the thread, and tells whether the file has taken all that it was given.
    Result<> finish();

signals:
    void opened();
    // Nothing more is stored after this.
    void failed(const dam::Error &error);
    void warned(const QString &text);

private:
    using Work = std::function<void(RecordingWriter &)>;

    void open(const QString &path, const Filing &filing);

    void post(Work work, qint64 bytes);
    void commit();
    void giveUp(const Error &error);
    void warn(const QString &text);

    QThread m_thread;
    QObject *m_worker;
    QElapsedTimer m_steady;
    qint64 m_queueBytes;

    // Work waits for the next commit, so that the file is locked only briefly and a reader can add a note.
    struct Queue {
        std::vector<Work> work;
        qint64 bytes = 0;
        qint64 leftOut = 0; // once one thing is, all that follows is too
    };
    QMutex m_mutex;
    Queue m_waiting;

    // These belong to the recorder's thread while it runs.
    std::unique_ptr<RecordingWriter> m_writer;
    Result<> m_outcome;
};

} // namespace dam
