#include "core/history/platform.h"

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

#include <csignal>
#include <unistd.h>
#endif

namespace dam {

#ifdef _WIN32

bool isTerminal(std::FILE *stream)
{
    DWORD mode = 0; // _isatty() is true of NUL too
    return GetConsoleMode(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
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

void setUpConsoleProgram()
{
    qputenv("QT_NO_GLIB", "1"); // Qt's own event loop is the faster one
    qputenv("QT_QPA_PLATFORM", "offscreen");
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
