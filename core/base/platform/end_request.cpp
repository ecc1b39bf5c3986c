#include "core/base/platform/platform.h"

#include "core/base/platform/system_signals.h"

#include <QTimer>

#include <atomic>
#include <csignal>

namespace dam {
namespace {

std::atomic<bool> endRequested;

// Only a second Ctrl-C ends the program at once. The other signals often come twice by themselves: to the
// process and to its group.
void noteEndRequest(int signal)
{
    endRequested = true;
    if (signal == SIGINT)
        std::signal(signal, SIG_DFL);
}

} // namespace

void onEndRequest(QObject *context, std::function<void()> handler)
{
    for (const int signal : endSignals()) {
        // Under nohup a closed terminal is no reason to end.
        if (!endRequested && setSignalHandler(signal, noteEndRequest) == SIG_IGN && signal != SIGINT)
            setSignalHandler(signal, SIG_IGN);
    }
    surviveClosedPipe(); // a reader that has gone must not end the program amid a write to a module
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

bool isEndRequested()
{
    return endRequested;
}

void whileEndingAtOnce(const std::function<void()> &wait)
{
    QList<SignalHandler> handlers;
    for (const int signal : endSignals())
        handlers << setSignalHandler(signal, SIG_DFL);
    wait();
    for (const int signal : endSignals())
        setSignalHandler(signal, handlers.takeFirst());
}

} // namespace dam
