#pragma once

#include "ui/state/io_thread.h"

namespace dam::ui {

// Runs one procedure at a time on the I/O thread, outside any module's session. It stops when this goes.
class Errand : public QObject
{
    Q_OBJECT

public:
    Errand(IoThread &io, QObject *parent) : QObject(parent), m_io(io) {}
    ~Errand() override { stop(); }

    bool isRunning() const { return m_running; }
    // The procedure still runs to its end, and `done` is called.
    void stop()
    {
        m_io.post([source = m_stop](Workspace &) { source.request_stop(); });
    }

    // A function for the I/O thread, which calls `slot` with its arguments on the window's.
    template <typename Slot>
    auto relay(Slot slot)
    {
        return [io = &m_io, self = QPointer<QObject>(this), slot](const auto &...arguments) {
            io->deliver(self, [=] { slot(arguments...); });
        };
    }

    // `procedure` takes a stop token and gives a Task. One that was running is stopped, and not heard of
    // again.
    template <typename Procedure, typename Done>
    void run(Procedure procedure, Done done)
    {
        stop();
        m_stop = {};
        m_running = true;
        emit runningChanged();
        const auto finish = relay([this, done, mine = m_stop](const auto &result) {
            if (mine != m_stop)
                return;
            m_running = false;
            emit runningChanged();
            done(result);
        });
        m_io.post([procedure, finish, token = m_stop.get_token()](Workspace &) {
            drive(procedure, token, finish);
        });
    }

signals:
    void runningChanged();

private:
    template <typename Procedure, typename Finish>
    static Task<> drive(Procedure procedure, std::stop_token token, Finish finish)
    {
        const auto result = co_await procedure(token);
        finish(result);
    }

    IoThread &m_io;
    std::stop_source m_stop;
    bool m_running = false;
};

} // namespace dam::ui
