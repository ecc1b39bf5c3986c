#pragma once

#include "core/workspace/engine_thread.h"

namespace dam::ui {

// The window's picture of the engine's recording, which takes the inputs and outputs of every module.
class LiveRecording : public QObject
{
    Q_OBJECT

public:
    explicit LiveRecording(EngineThread &engine);

    // A new name in the user's documents.
    static QString freshPath();

    // Until its file is closed.
    bool isRunning() const { return m_running; }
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
    EngineThread &m_engine;
    QString m_path;
    QElapsedTimer m_since;
    bool m_running = false;
    bool m_stopping = false;
};

} // namespace dam::ui
