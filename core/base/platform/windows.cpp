#include "core/base/platform/platform.h"
#include "core/base/platform/system_signals.h"

#include <csignal>

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace dam {

QList<int> endSignals()
{
    return {SIGINT, SIGTERM};
}

SignalHandler setSignalHandler(int signal, SignalHandler handler)
{
    return std::signal(signal, handler);
}

void surviveClosedPipe() {}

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

} // namespace dam
