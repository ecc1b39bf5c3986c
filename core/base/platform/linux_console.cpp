#include "core/base/platform/end_request.h"
#include "core/base/platform/platform.h"

#include <array>
#include <cerrno>
#include <csignal>

#include <poll.h>
#include <unistd.h>

namespace dam {
namespace {

using SignalHandler = void (*)(int);

constexpr std::array endSignals{SIGINT, SIGTERM, SIGHUP};

// Returns the previous handler. The signal also ends a write that a stalled pipe is holding up.
SignalHandler setSignalHandler(int signal, SignalHandler handler)
{
    struct sigaction wanted = {};
    struct sigaction before = {};
    wanted.sa_handler = handler;
    sigaction(signal, &wanted, &before);
    return before.sa_handler;
}

// Only a second Ctrl-C ends the program at once. The other signals often come twice by themselves: to the
// process and to its group.
void takeSignal(int signal)
{
    noteEndRequest(signal == SIGINT);
    if (signal == SIGINT)
        std::signal(signal, SIG_DFL);
}

} // namespace

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

int writeOutput(std::FILE *stream, const QByteArray &bytes)
{
    pollfd writable{.fd = fileno(stream), .events = POLLOUT};
    if (isEndRequested() && poll(&writable, 1, patienceAtEndMs) <= 0)
        return EINTR;
    const bool written = std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) &&
                         std::fflush(stream) == 0;
    return written ? 0 : errno;
}

bool meansReaderHasGone(int code)
{
    return code == EPIPE;
}

void catchEndRequests()
{
    for (const int signal : endSignals) {
        // Under nohup a closed terminal is no reason to end.
        if (setSignalHandler(signal, takeSignal) == SIG_IGN && signal != SIGINT)
            setSignalHandler(signal, SIG_IGN);
    }
    std::signal(SIGPIPE, SIG_IGN); // a reader that has gone must not end the program amid a write to a module
}

void whileEndingAtOnce(const std::function<void()> &wait)
{
    QList<SignalHandler> handlers;
    for (const int signal : endSignals)
        handlers << setSignalHandler(signal, SIG_DFL);
    wait();
    for (const int signal : endSignals)
        setSignalHandler(signal, handlers.takeFirst());
}

} // namespace dam
