#pragma once

#include "core/workspace/workspace.h"

#include <QThread>

#include <mutex>

namespace dam {
class Recorder;
}
namespace dam::sim {
class Rack;
}

namespace dam::ui {

struct LoggedFrame {
    QString module;
    Frame frame;
};

// The thread that talks to the modules, so that a busy window cannot starve a poll or a watchdog. This object
// itself lives on the window's thread, and outlives all that runs on the other.
class IoThread : public QObject
{
    Q_OBJECT

public:
    IoThread();
    ~IoThread() override;

    // Ends all that is under way, and delivers its results. Nothing may be posted afterwards.
    void stop();
    // Runs on the I/O thread, in the order posted.
    void post(std::function<void(Workspace &)> task);
    // Runs on the window's thread, if the context is still there. Any thread may call it.
    void deliver(const QPointer<QObject> &context, std::function<void()> task);

    // Once this returns, the recorder before it is given no more polls.
    void setRecorder(Recorder *recorder);

    // The rest are for the I/O thread.
    sim::Rack &rack() { return *m_rack; }
    void recordPoll(int id, const Status &status, const Batch &batch);
    // Frames cross to the window in bundles, as there may be thousands a second.
    void logFrame(const QString &module, const Frame &frame);

signals:
    void framesLogged(const QList<dam::ui::LoggedFrame> &frames);

private:
    QThread m_thread;
    Workspace *m_workspace;
    std::unique_ptr<sim::Rack> m_rack;
    QList<LoggedFrame> m_frames;
    std::mutex m_recorderLock;
    Recorder *m_recorder = nullptr;
};

} // namespace dam::ui
