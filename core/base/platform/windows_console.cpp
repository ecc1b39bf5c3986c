#include "core/base/platform/end_request.h"
#include "core/base/platform/platform.h"

#include <array>
#include <atomic>
#include <future>
#include <latch>
#include <mutex>
#include <thread>

#include <io.h>
#include <windows.h>

namespace dam {
namespace {

std::atomic<bool> endsAtOnce;
std::atomic<bool> hadCtrlC;
std::atomic<bool> sessionEnds;
std::latch mainHasReturned(1);
std::latch sessionEndIsAnswered(1);
// For stdout and stderr: when the write under way began, or 0.
std::array<std::atomic<ULONGLONG>, 2> writingSince;

HANDLE handleOf(std::FILE *stream)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))); // NOLINT(performance-no-int-to-ptr)
}

// No signal interrupts a write here, so a thread of its own does.
[[noreturn]] void cancelStalledWrites()
{
    for (;;) {
        for (std::FILE *stream : {stdout, stderr}) {
            const ULONGLONG since = writingSince[stream == stderr];
            if (since != 0 && GetTickCount64() - since > patienceAtEndMs)
                CancelIoEx(handleOf(stream), nullptr);
        }
        Sleep(50);
    }
}

void beginEnding(bool isByKey = false)
{
    static std::once_flag once;
    noteEndRequest(isByKey);
    std::call_once(once, [] { std::thread(cancelStalledWrites).detach(); });
}

BOOL WINAPI takeConsoleEvent(DWORD event)
{
    const bool isKey = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
    if (endsAtOnce || (isKey && hadCtrlC.exchange(true)))
        return FALSE;
    beginEnding(isKey);
    if (!isKey)
        Sleep(INFINITE); // to return is to be killed, so main() ends the process, within Windows' 5 s
    return TRUE;
}

LRESULT CALLBACK takeMessage(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message == WM_ENDSESSION && first != FALSE && !endsAtOnce && !sessionEnds.exchange(true)) {
        // The answer lets Windows kill the process.
        beginEnding();
        mainHasReturned.wait();
        ReplyMessage(0);
        sessionEndIsAnswered.count_down();
    }
    // From taskkill without /f. The window stays, for a session's end that may follow.
    if (message == WM_CLOSE) {
        endsAtOnce ? ExitProcess(CONTROL_C_EXIT) : beginEnding();
        return 0;
    }
    return DefWindowProcW(window, message, first, second);
}

// A program that has loaded user32.dll, as any with Qt has, hears of a logoff or a shutdown only through a
// window. This one is never shown.
void listenForSessionEnd(std::promise<void> listening)
{
    WNDCLASSW kind{};
    kind.lpfnWndProc = takeMessage;
    kind.hInstance = GetModuleHandleW(nullptr);
    kind.lpszClassName = L"DamSessionEnd";
    RegisterClassW(&kind);
    CreateWindowExW(0, kind.lpszClassName, L"DAM Workbench", WS_POPUP, 0, 0, 0, 0, nullptr, nullptr,
                    kind.hInstance, nullptr);
    listening.set_value();
    for (MSG message{}; GetMessageW(&message, nullptr, 0, 0) > 0;)
        DispatchMessageW(&message);
}

// A console takes UTF-16 whatever its code page, which belongs to the user's shell and stays as it is.
bool writeToConsole(HANDLE console, const QString &text)
{
    DWORD written = 0;
    return WriteConsoleW(console, text.utf16(), DWORD(text.size()), &written, nullptr) != 0;
}

} // namespace

bool isTerminal(std::FILE *stream)
{
    DWORD mode = 0; // _isatty() is true of NUL too
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

int writeOutput(std::FILE *stream, const QByteArray &bytes)
{
    writingSince[stream == stderr] = GetTickCount64();
    DWORD size = 0;
    const bool written = isTerminal(stream) ? writeToConsole(handleOf(stream), QString::fromUtf8(bytes))
                                            : WriteFile(handleOf(stream), bytes.constData(),
                                                        DWORD(bytes.size()), &size, nullptr) != 0;
    writingSince[stream == stderr] = 0;
    return written ? 0 : int(GetLastError());
}

bool meansReaderHasGone(int code)
{
    return code == ERROR_BROKEN_PIPE || code == ERROR_NO_DATA || code == ERROR_PIPE_NOT_CONNECTED;
}

void catchEndRequests()
{
    static std::once_flag once;
    std::call_once(once, [] {
        SetConsoleCtrlHandler(takeConsoleEvent, TRUE);
        std::promise<void> listening;
        const std::future<void> ready = listening.get_future();
        std::thread(listenForSessionEnd, std::move(listening)).detach();
        ready.wait();
        std::atexit([] {
            mainHasReturned.count_down();
            if (sessionEnds)
                sessionEndIsAnswered.wait();
        });
    });
}

void whileEndingAtOnce(const std::function<void()> &wait)
{
    endsAtOnce = true;
    wait();
    endsAtOnce = false;
}

} // namespace dam
