#include "core/base/platform/platform.h"
#include "core/base/platform/system_signals.h"

#include <QProcess>
#include <QStandardPaths>

#include <csignal>

#include <poll.h>
#include <unistd.h>

namespace dam {

QList<int> endSignals()
{
    return {SIGINT, SIGTERM, SIGHUP};
}

SignalHandler setSignalHandler(int signal, SignalHandler handler)
{
    struct sigaction wanted = {};
    struct sigaction before = {};
    wanted.sa_handler = handler;
    sigaction(signal, &wanted, &before);
    return before.sa_handler;
}

void surviveClosedPipe()
{
    std::signal(SIGPIPE, SIG_IGN);
}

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

} // namespace dam
