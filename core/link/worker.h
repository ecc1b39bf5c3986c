#pragma once

#include "core/link/task.h"

#include <QPointer>
#include <QThread>

#include <functional>
#include <list>
#include <optional>
#include <stop_token>

// The one way across threads: runOn() starts work and brings its result back, and callbackHere() lets that
// work report on the way.
namespace dam {

// An object of the calling thread that lives as long as the thread does.
QObject *thisThread();

// Runs from the event loop of the thread of `place`, in the order posted.
void postTo(QObject *place, std::function<void()> work);

template <typename T>
struct Awaited {
    using Type = T;
};
template <typename T>
struct Awaited<Task<T>> {
    using Type = T;
};

// The result of work that has none.
struct Nothing {
};

// What work gives in the end, whether it is a coroutine or not.
template <typename Work, typename T = typename Awaited<std::invoke_result_t<Work &>>::Type>
using ResultOf = std::conditional_t<std::is_void_v<T>, Nothing, T>;

template <typename Work>
Task<> runAndCallBack(Work *work, std::optional<ResultOf<Work>> *result, QObject *home,
                      std::coroutine_handle<> *waiter)
{
    using Returned = std::invoke_result_t<Work &>;
    if constexpr (std::is_void_v<Returned>) {
        (*work)();
        result->emplace();
    } else if constexpr (std::is_same_v<Returned, ResultOf<Work>>) {
        result->emplace((*work)());
    } else if constexpr (std::is_same_v<Returned, Task<>>) {
        Task<> task = (*work)();
        co_await task;
        result->emplace();
    } else {
        Returned task = (*work)();
        result->emplace(co_await task);
    }
    postTo(home, [waiter] { waiter->resume(); });
    co_return;
}

// Runs `work` on the thread of `place`, and ends on the calling thread. The work and its result change
// threads, so they must not own a Link.
template <typename Work>
Task<ResultOf<Work>> runOn(QObject *place, Work work)
{
    std::optional<ResultOf<Work>> result;
    std::coroutine_handle<> waiter;
    postTo(place, [&, home = thisThread()] { runAndCallBack(&work, &result, home, &waiter); });
    co_await Suspend{&waiter};
    co_return std::move(*result);
}

// Hands a task's result to code that is no coroutine, if the context is still there.
template <typename T, typename Done>
Task<> whenDone(Task<T> task, QPointer<QObject> context, Done done)
{
    const T result = co_await task;
    if (context)
        done(result);
}

// A function for any thread, which calls `slot` on this one if the context is still there.
template <typename Slot>
auto callbackHere(QObject *context, Slot slot)
{
    return [home = thisThread(), context = QPointer(context), slot](const auto &...arguments) {
        postTo(home, [=] {
            if (context)
                slot(arguments...);
        });
    };
}

// A thread with an event loop.
class Worker
{
public:
    explicit Worker(const QString &name);
    ~Worker() { stop(); }
    Q_DISABLE_COPY_MOVE(Worker)

    // For runOn() and postTo(), until stop().
    QObject *place() const { return m_place; }
    // Waits for all that was posted before.
    void stop();

private:
    QThread m_thread;
    QObject *m_place;
};

// Where the I/O thread sends all work with files, so that it never waits for a disk. It ends with the
// application.
QObject *diskThread();

// Coroutines of one thread that wait for a change: while (!ready) co_await waiters.wait();
class Waiters
{
public:
    Task<> wait();
    // Through the event loop, as a waiter may destroy the caller.
    void wakeAll();

private:
    std::list<std::coroutine_handle<> *> m_waiting;
};

// A value that comes later, on one thread. The first one set counts.
template <typename T>
class Promise
{
public:
    bool isSet() const { return m_value.has_value(); }
    void set(const T &value)
    {
        m_value = m_value.value_or(value);
        m_waiters.wakeAll();
    }
    Task<T> wait()
    {
        if (!m_value)
            co_await m_waiters.wait();
        co_return T(*m_value);
    }

private:
    std::optional<T> m_value;
    Waiters m_waiters;
};

// A token that stops as soon as either of two does.
class EitherStop
{
public:
    EitherStop(const std::stop_token &first, const std::stop_token &second)
        : m_first(first, PassOn{m_source}), m_second(second, PassOn{m_source})
    {
    }

    std::stop_token token() const { return m_source.get_token(); }

private:
    struct PassOn {
        std::stop_source source;
        void operator()() const { source.request_stop(); }
    };

    std::stop_source m_source;
    std::stop_callback<PassOn> m_first;
    std::stop_callback<PassOn> m_second;
};

} // namespace dam
