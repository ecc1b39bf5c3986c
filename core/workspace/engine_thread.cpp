#include "core/workspace/engine_thread.h"

#include "core/link/cut_connections.h"

#include <QCoreApplication>

namespace dam {

EngineThread::EngineThread() : m_engine(new Engine)
{
    loadCutConnections();
    m_engine->moveToThread(m_worker.place()->thread());
}

void EngineThread::waitForWork()
{
    // Only what other threads have sent is delivered: no timer or click may start anything new.
    while (m_running > 0) {
        QThread::usleep(200);
        QCoreApplication::sendPostedEvents(thisThread(), QEvent::MetaCall);
    }
}

void EngineThread::stop()
{
    if (!m_engine)
        return;
    run([](Engine &engine) { engine.cancel(); });
    waitForWork();
    run([](Engine &engine) { return engine.finish(); });
    waitForWork();
    std::exchange(m_engine, nullptr)->deleteLater();
    m_worker.stop();
    saveCutConnections();
}

} // namespace dam
