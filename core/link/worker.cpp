#include "core/link/worker.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>

namespace dam {
namespace {

Worker &diskWorker()
{
    static Worker worker("disk");
    return worker;
}

} // namespace

QObject *thisThread()
{
    return QAbstractEventDispatcher::instance();
}

void postTo(QObject *place, std::function<void()> work)
{
    QMetaObject::invokeMethod(place, std::move(work), Qt::QueuedConnection);
}

Worker::Worker(const QString &name) : m_place(new QObject)
{
    m_thread.setObjectName(name);
    m_place->moveToThread(&m_thread);
    // Qt makes one last round of deletions, and an object that goes in it may let go of others.
    QObject::connect(&m_thread, &QThread::finished,
                     [] { QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); });
    m_thread.start();
}

void Worker::stop()
{
    if (!m_place)
        return;
    postTo(m_place, [this, place = m_place] {
        place->deleteLater();
        m_thread.quit();
    });
    m_thread.wait();
    m_place = nullptr;
}

QObject *diskThread()
{
    // Once the application object is gone, no thread gets its events.
    [[maybe_unused]] static const bool endsWithApplication =
        (qAddPostRoutine([] { diskWorker().stop(); }), true);
    return diskWorker().place();
}

Task<> Waiters::wait()
{
    std::coroutine_handle<> waiter;
    m_waiting.push_back(&waiter);
    co_await Suspend{&waiter};
}

void Waiters::wakeAll()
{
    for (const std::coroutine_handle<> *waiter : std::exchange(m_waiting, {}))
        postTo(thisThread(), [waiter] { waiter->resume(); });
}

} // namespace dam
