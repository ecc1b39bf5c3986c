#include "ui/state/live_recording.h"

#include "core/base/user_folders.h"

#include <QDateTime>
#include <QDir>

namespace dam::ui {

LiveRecording::LiveRecording(EngineThread &engine) : m_engine(engine)
{
    engine.listen(&Engine::recordingFailed, this, [this] { stop(); });
}

QString LiveRecording::freshPath()
{
    const QDir folder(documentsFolder() + "/DAM Workbench");
    folder.mkpath(".");
    return folder.filePath(QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss") + ".damrec");
}

void LiveRecording::start(const QString &path)
{
    if (std::exchange(m_running, true))
        return;
    m_path = path;
    m_since.start();
    m_engine.run([path](Engine &engine) { engine.startRecording(path); });
    emit changed();
}

void LiveRecording::stop()
{
    if (!m_running || std::exchange(m_stopping, true))
        return;
    whenDone(m_engine.run([](Engine &engine) { return engine.stopRecording(); }), this,
             [this](const Result<> &stored) {
                 m_running = m_stopping = false;
                 emit changed();
                 if (!stored)
                     emit failed(stored.error().message);
             });
}

} // namespace dam::ui
