#include "core/history/platform.h"

#include <QTimer>

#include <atomic>
#include <csignal>

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <QProcess>
#include <QStandardPaths>

#include <poll.h>
#include <unistd.h>
#endif

namespace dam {
namespace {

#ifdef _WIN32
constexpr int endSignals[] = {SIGINT, SIGTERM};
#else
constexpr int endSignals[] = {SIGINT, SIGTERM, SIGHUP};
#endif

std::atomic<bool> endRequested;

using Handler = void (*)(int);

// Gives the one before. The signal also ends a write that a stalled pipe is holding up.
Handler setHandler(int signal, Handler handler)
{
#ifdef _WIN32
    return std::signal(signal, handler);
#else
    struct sigaction wanted = {};
    struct sigaction before = {};
    wanted.sa_handler = handler;
    sigaction(signal, &wanted, &before);
    return before.sa_handler;
#endif
}

// The other two often come twice, to the process and to its group, with nobody insisting.
void noteEndRequest(int signal)
{
    endRequested = true;
    if (signal == SIGINT)
        std::signal(signal, SIG_DFL);
}

} // namespace

void onEndRequest(QObject *context, std::function<void()> handler)
{
    for (const int signal : endSignals) {
        // Under nohup a closed terminal is no reason to end.
        if (!endRequested && setHandler(signal, noteEndRequest) == SIG_IGN && signal != SIGINT)
            setHandler(signal, SIG_IGN);
    }
#ifndef _WIN32
    std::signal(SIGPIPE, SIG_IGN); // nor may a reader that has gone end it amid a write to a module
#endif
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
    QList<Handler> handlers;
    for (const int signal : endSignals)
        handlers << setHandler(signal, SIG_DFL);
    wait();
    for (const int signal : endSignals)
        setHandler(signal, handlers.takeFirst());
}

#ifdef _WIN32

bool isTerminal(std::FILE *stream)
{
    DWORD mode = 0; // _isatty() is true of NUL too
    return GetConsoleMode(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
}

bool takesOutputWithin(std::FILE *, int)
{
    return true;
}

// Qt's offscreen platform finds no fonts here, and its own needs no display.
void setUpConsoleProgram()
{
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdout), _O_BINARY);
}

void keepAwakeWhile(QObject *owner, const QString &)
{
    SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
    QObject::connect(owner, &QObject::destroyed, [] { SetThreadExecutionState(ES_CONTINUOUS); });
}

void surviveFileSizeLimit() {}

#else

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

bool takesOutputWithin(std::FILE *stream, int ms)
{
    pollfd wanted{.fd = fileno(stream), .events = POLLOUT};
    return poll(&wanted, 1, ms) > 0;
}

void setUpConsoleProgram()
{
    qputenv("QT_NO_GLIB", "1"); // Qt's own event loop is the faster one
    qputenv("QT_QPA_PLATFORM", "offscreen");
    surviveFileSizeLimit();
}

// The inhibitor lasts while cat reads our pipe, so it ends with us even if we are killed.
void keepAwakeWhile(QObject *owner, const QString &reason)
{
    const QString program = QStandardPaths::findExecutable("systemd-inhibit");
    if (program.isEmpty())
        return;
    auto *inhibitor = new QProcess;
    inhibitor->start(program, {"--what=sleep:idle", "--who=DAM Workbench", "--why=" + reason, "cat"});
    QObject::connect(owner, &QObject::destroyed, [inhibitor] {
        inhibitor->terminate();
        inhibitor->waitForFinished(1000);
        delete inhibitor;
    });
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

#endif

} // namespace dam
