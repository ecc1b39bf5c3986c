#pragma once

#include "core/workspace/engine_thread.h"

namespace dam::ui {

// The work that one dialog or panel has under way on the I/O thread. It is stopped when this goes.
class BackgroundTask : public QObject
{
    Q_OBJECT

public:
    BackgroundTask(EngineThread &engine, QObject *parent) : QObject(parent), m_engine(engine) {}
    ~BackgroundTask() override { stop(); }

    bool isRunning() const { return m_running; }
    // The work still runs to its end, and `done` is called.
    void stop() { m_stop.request_stop(); }

    // As stop(), and `done` is not called.
    void abandon()
    {
        std::exchange(m_stop, {}).request_stop();
        if (std::exchange(m_running, false))
            emit runningChanged();
    }

    // `work` takes the engine and a stop token. Work that was running is stopped, and not heard of again.
    template <typename Work, typename Done>
    void run(Work work, Done done)
    {
        std::exchange(m_stop, {}).request_stop();
        m_running = true;
        emit runningChanged();
        whenDone(
            m_engine.run([work, stop = m_stop.get_token()](Engine &engine) { return work(engine, stop); }),
            this, [this, done, mine = m_stop](const auto &result) {
                if (mine != m_stop)
                    return;
                m_running = false;
                emit runningChanged();
                done(result);
            });
    }

    // For a procedure that takes only a stop token, finds its own way to a module, and reads.
    template <typename Procedure, typename Done>
    void runReadOnly(Procedure procedure, Done done)
    {
        run([procedure](Engine &, const std::stop_token &stop) { return procedure(stop); }, done);
    }

    // For one that writes, behind the lock. Its events call the module `name`.
    template <typename Procedure, typename Done>
    void runWriting(const QString &name, Procedure procedure, Done done)
    {
        run([=](Engine &engine,
                const std::stop_token &stop) { return engine.runWritingAs(name, procedure, stop); },
            done);
    }

signals:
    void runningChanged();

private:
    EngineThread &m_engine;
    std::stop_source m_stop;
    bool m_running = false;
};

} // namespace dam::ui
