#include "ui/state/io_thread.h"

#include "core/history/recorder.h"
#include "core/sim/rack.h"

#include <QCoreApplication>

namespace dam::ui {
namespace {

constexpr int frameBundleMs = 100;

} // namespace

IoThread::IoThread() : m_workspace(new Workspace), m_rack(std::make_unique<sim::Rack>())
{
    m_thread.setObjectName("io");
    m_workspace->moveToThread(&m_thread);
    // Qt makes one last round of deletions, but a session lets go of its link only as it is deleted itself.
    connect(&m_thread, &QThread::finished,
            [] { QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); });
    m_thread.start();
}

IoThread::~IoThread()
{
    stop();
}

void IoThread::stop()
{
    if (!m_thread.isRunning())
        return;
    post([this](Workspace &workspace) {
        // Closing the sessions ends the procedures that wait on them, before their objects go.
        workspace.clear();
        m_rack.reset();
        workspace.deleteLater();
        m_thread.quit();
    });
    m_thread.wait();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void IoThread::post(std::function<void(Workspace &)> task)
{
    QMetaObject::invokeMethod(
        m_workspace, [workspace = m_workspace, task = std::move(task)] { task(*workspace); },
        Qt::QueuedConnection);
}

void IoThread::deliver(const QPointer<QObject> &context, std::function<void()> task)
{
    const auto guarded = [context, task = std::move(task)] {
        if (context)
            task();
    };
    QMetaObject::invokeMethod(this, guarded, Qt::QueuedConnection);
}

void IoThread::setRecorder(Recorder *recorder)
{
    const std::scoped_lock lock(m_recorderLock);
    m_recorder = recorder;
}

void IoThread::recordPoll(int id, const Status &status, const Batch &batch)
{
    const std::scoped_lock lock(m_recorderLock);
    if (m_recorder)
        m_recorder->append(id, status.identity, batch);
}

void IoThread::logFrame(const QString &module, const Frame &frame)
{
    if (m_frames.isEmpty()) {
        QTimer::singleShot(frameBundleMs, m_workspace, [this] {
            QMetaObject::invokeMethod(
                this, [this, frames = std::exchange(m_frames, {})] { emit framesLogged(frames); },
                Qt::QueuedConnection);
        });
    }
    m_frames.append({module, frame});
}

} // namespace dam::ui
