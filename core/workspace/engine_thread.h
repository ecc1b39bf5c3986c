#pragma once

#include "core/workspace/engine.h"

namespace dam {

// The engine on its I/O thread, as a front end reaches it. This object stays on the front end's thread.
class EngineThread
{
public:
    EngineThread();
    ~EngineThread() { stop(); }
    Q_DISABLE_COPY_MOVE(EngineThread)

    // Runs `work(engine)` on the I/O thread, in the order asked, as runOn() does. The task may be dropped.
    template <typename Work>
    auto run(Work work)
    {
        return counted(runOn(m_worker.place(), [engine = m_engine, work] { return work(*engine); }));
    }

    // Calls `slot` on this thread at each signal of the engine, for as long as the context lives.
    template <typename... Arguments, typename Slot>
    void listen(void (Engine::*signal)(Arguments...), QObject *context, Slot slot)
    {
        run([signal, call = callbackHere(context, slot)](Engine &engine) {
            QObject::connect(&engine, signal, &engine, [call](Arguments... values) { call(values...); });
        });
    }

    // For the program's end: it blocks until all work has ended, and delivers the results.
    void waitForWork();
    // Cancels what has not left, and waits until the rest is read back and logged. Nothing runs afterwards.
    void stop();

private:
    template <typename T>
    Task<T> counted(Task<T> task)
    {
        ++m_running;
        T result = co_await task;
        --m_running;
        co_return result;
    }

    Worker m_worker{"io"};
    Engine *m_engine;
    int m_running = 0;
};

} // namespace dam
