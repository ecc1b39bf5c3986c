#include "core/base/platform/end_request.h"

#include "core/base/platform/platform.h"

#include <QTimer>

#include <atomic>

namespace dam {
namespace {

std::atomic<bool> endRequested;
std::atomic<bool> endedBySystem;

} // namespace

void noteEndRequest(bool isByKey)
{
    endedBySystem = !isByKey;
    endRequested = true;
}

void onEndRequest(QObject *context, std::function<void()> handler)
{
    if (!endRequested)
        catchEndRequests();
    // A signal handler may do next to nothing, so the event loop looks for its mark.
    auto *timer = new QTimer(context);
    QObject::connect(timer, &QTimer::timeout, context, [timer, handler = std::move(handler)] {
        if (!endRequested)
            return;
        timer->stop();
        handler();
    });
    timer->start(20);
}

bool isEndedBySystem()
{
    return endedBySystem;
}

bool isEndRequested()
{
    return endRequested;
}

} // namespace dam
