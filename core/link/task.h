#pragma once

#include <qcoro/qcorotask.h>

// Procedures are coroutines, and two traps come with them. g++ 12 destroys some temporaries of a co_await
// expression twice: name a lambda or an aggregate first, and keep co_await out of ?:. QCoro 0.8 moves from
// whatever co_return has to convert: copy a member before returning it.
namespace dam {

template <typename T = void>
using Task = QCoro::Task<T>;

// Suspends a coroutine, and leaves its handle where someone will resume it. It holds only a pointer, as
// g++ 12 awaits a copy.
struct Suspend {
    std::coroutine_handle<> *handle;

    bool await_ready() const { return false; }
    void await_suspend(std::coroutine_handle<> suspended) const { *handle = suspended; }
    void await_resume() const {}
};

} // namespace dam
