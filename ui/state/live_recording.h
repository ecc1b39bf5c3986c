#pragma once

#include "core/history/recorder.h"
#include "ui/state/module.h"

namespace dam::ui {

// Records the inputs and outputs of every module of the bench. Polls go to the recorder straight from the I/O
// thread, so a busy window loses none.
class LiveRecording : public QObject
{
    Q_OBJECT

public:
    explicit LiveRecording(Bench &bench);
    ~LiveRecording() override;

    // A new name in the user's documents.
    static QString freshPath();

    bool isRunning() const { return m_recorder != nullptr; }
    // Of the present recording, or else the last.
    const QString &path() const { return m_path; }
    qint64 elapsedMs() const { return m_since.elapsed(); }

    // Carries on in the file if it is a recording already.
    void start(const QString &path);
    void stop();

signals:
    void changed();
    void failed(const QString &text);

private:
    void describe(const Module *module);

    Bench &m_bench;
    std::unique_ptr<Recorder> m_recorder;
    QString m_path;
    QElapsedTimer m_since;
};

} // namespace dam::ui
