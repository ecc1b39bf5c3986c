#pragma once

#include "core/base/json_file.h"
#include "core/workspace/engine_thread.h"

namespace dam::ui {

// What the user has chosen for a recording. It holds no secret.
struct RecordingSetup {
    QString path;
    Filing filing;
    HistorianAddress server; // with no URL, nothing is forwarded

    QJsonObject json() const;
    static RecordingSetup read(const JsonPlace &place);
    Result<RecordingPlan> plan() const;
};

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
    // Whether one runs and is not being stopped, or is about to start.
    bool isWanted() const { return m_next || (m_running && !m_stopping); }
    const RecordingSetup &wanted() const { return m_next ? *m_next : m_setup; }
    // Of the present recording, or else the last.
    const QString &path() const { return m_setup.path; }
    const RecordingSetup &setup() const { return m_setup; }
    // Of the present recording.
    const ForwardState &forwarding() const { return m_forwarding; }
    // Empty unless forwarding has stopped for good.
    const QString &refusal() const { return m_refusal; }
    bool forwardsWell() const { return m_refusal.isEmpty() && m_forwarding.trouble.isEmpty(); }
    qint64 elapsedMs() const { return m_since.elapsed(); }

    // Carries on in the file if it is a recording already.
    void start(const RecordingSetup &setup);
    // For the recording that runs.
    void setServer(const HistorianAddress &server);
    void stop();

signals:
    void changed();
    void failed(const QString &text);
    void forwardingChanged();

private:
    RecordingPlan takeSetup(const RecordingSetup &setup);

    EngineThread &m_engine;
    RecordingSetup m_setup;
    std::optional<RecordingSetup> m_next; // once the present one has closed
    ForwardState m_forwarding;
    QString m_refusal;
    QElapsedTimer m_since;
    bool m_running = false;
    bool m_stopping = false;
};

} // namespace dam::ui
