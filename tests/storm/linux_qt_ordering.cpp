// Debian's Qt is not built for ThreadSanitizer, which so cannot see the order that Qt gives our threads.
// These stand in front of the functions of Qt 6.4 that our code relies on for it, and tell it. Races inside
// Qt stay unseen.
#ifdef __SANITIZE_THREAD__

#include <QThread>

#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

template <typename Function>
Function *qtOwn(const char *symbol)
{
    return reinterpret_cast<Function *>(dlsym(RTLD_NEXT, symbol));
}

// A queued call comes after its posting, and its deletion, on either thread, after both.
class OrderedCall : public QtPrivate::QSlotObjectBase
{
public:
    explicit OrderedCall(QSlotObjectBase *call) : QSlotObjectBase(&run), m_call(call)
    {
        __tsan_release(this);
    }

private:
    static void run(int what, QSlotObjectBase *base, QObject *receiver, void **arguments, bool *)
    {
        auto *self = static_cast<OrderedCall *>(base);
        __tsan_acquire(self);
        if (what == Call) {
            self->m_call->call(receiver, arguments);
            __tsan_release(self);
        } else if (what == Destroy) {
            self->m_call->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase *m_call;
};

} // namespace

// Qt allocates and frees its own events on different threads.
extern "C" const char *__tsan_default_suppressions()
{
    return "called_from_lib:libQt6Core.so\n";
}

bool QMetaObject::invokeMethodImpl(QObject *object, QtPrivate::QSlotObjectBase *call, Qt::ConnectionType type,
                                   void *result)
{
    static auto *const own = qtOwn<decltype(QMetaObject::invokeMethodImpl)>(
        "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");
    return own(object, new OrderedCall(call), type, result);
}

// Each of our threads quits itself as its last work.
void QThread::quit()
{
    __tsan_release(this);
    exit();
}

bool QThread::wait(QDeadlineTimer deadline)
{
    static auto *const own = qtOwn<bool(QThread *, QDeadlineTimer)>("_ZN7QThread4waitE14QDeadlineTimer");
    const bool ended = own(this, deadline);
    __tsan_acquire(this);
    return ended;
}

#endif
