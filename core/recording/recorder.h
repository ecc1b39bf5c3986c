#pragma once

#include "core/recording/recording_writer.h"

#include <QThread>

namespace dam {

// Records on a thread of its own, so that a slow disk holds up no poll, and commits twice a second.
// Any thread may give it work.
class Recorder : public QObject
{
    Q_OBJECT

public:
    // The file opens on the recorder's thread, which may then report failed().
    explicit Recorder(const QString &path);
    // Commits what it has been given.
    ~Recorder() override;

    void describe(int key, const RecordedModule &module);
    // Call it as the poll ends.
    void append(int key, const std::optional<Identity> &identity, const Batch &batch);
    void addMark(const Mark &mark);
    void setAlarms(const QList<AlarmRule> &rules);
    // Ends the thread, and tells whether all was stored.
    Result<> finish();

signals:
    // Nothing more is stored after this.
    void failed(const dam::Error &error);

private:
    void post(const std::function<void(RecordingWriter &)> &work);
    void commit();
    void giveUp(const Error &error);

    QThread m_thread;
    QObject *m_worker;
    QElapsedTimer m_steady;
    // The rest belong to the recorder's thread while it runs.
    std::unique_ptr<RecordingWriter> m_writer;
    Result<> m_outcome;
    // Work waits for the next commit, so that the file is locked only briefly and a reader can add a note.
    std::vector<std::function<void(RecordingWriter &)>> m_waiting;
};

} // namespace dam
