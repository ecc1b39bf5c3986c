#include "core/history/platform.h"

#ifdef _WIN32
#define NOMINMAX
#include <io.h>
#include <windows.h>
#else
#include <QProcess>
#include <QStandardPaths>

#include <csignal>
#include <unistd.h>
#endif

namespace dam {

#ifdef _WIN32

bool isTerminal(std::FILE *stream)
{
    return _isatty(_fileno(stream)) != 0;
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
