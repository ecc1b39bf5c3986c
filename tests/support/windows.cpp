#include "tests/support/system.h"

#include <QUuid>

#include <stdexcept>

#include <malloc.h>
#include <windows.h>

#include <tlhelp32.h>

namespace dam::test {
namespace {

// The key goes to every program of the console, so this one joins it for a moment and ignores the key.
void pressCtrlC(DWORD process)
{
    FreeConsole();
    if (AttachConsole(process) == 0)
        return;
    SetConsoleCtrlHandler(nullptr, TRUE);
    GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    FreeConsole();
}

// What Windows does at a logoff, less the killing.
void endSession(DWORD process)
{
    const auto tell = [](HWND window, LPARAM wanted) -> BOOL {
        DWORD owner = 0;
        GetWindowThreadProcessId(window, &owner);
        if (owner == DWORD(wanted)) {
            SendNotifyMessageW(window, WM_QUERYENDSESSION, 0, ENDSESSION_LOGOFF);
            SendNotifyMessageW(window, WM_ENDSESSION, TRUE, ENDSESSION_LOGOFF);
        }
        return TRUE;
    };
    EnumWindows(tell, process);
}

// No call closes another program's console. What a console does then is to run this routine in each program.
void closeConsole(DWORD process)
{
    const auto routine = reinterpret_cast<LPTHREAD_START_ROUTINE>(
        reinterpret_cast<void (*)()>(GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "CtrlRoutine")));
    HANDLE handle = OpenProcess(PROCESS_ALL_ACCESS, FALSE, process);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    void *const event = reinterpret_cast<void *>(CTRL_CLOSE_EVENT);
    CloseHandle(CreateRemoteThread(handle, nullptr, 0, routine, event, 0, nullptr));
    CloseHandle(handle);
}

} // namespace

bool isLinux()
{
    return false;
}

void prepareForEndings(QProcess &process)
{
    SetConsoleCtrlHandler(nullptr, FALSE); // or it would inherit our deafness to Ctrl-C
    process.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments *arguments) {
        arguments->flags |= CREATE_NO_WINDOW; // a console of its own
    });
}

void sendEnding(const QProcess &process, Ending ending)
{
    if (const auto id = DWORD(process.processId()); id != 0)
        (ending == Ending::CtrlC ? pressCtrlC : ending == Ending::SessionEnd ? endSession : closeConsole)(id);
}

void setPaused(const QProcess &process, bool paused)
{
    HANDLE all = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 entry{.dwSize = sizeof entry};
    for (BOOL found = Thread32First(all, &entry); found != 0; found = Thread32Next(all, &entry)) {
        if (entry.th32OwnerProcessID != process.processId())
            continue;
        HANDLE thread = OpenThread(THREAD_SUSPEND_RESUME, FALSE, entry.th32ThreadID);
        paused ? SuspendThread(thread) : ResumeThread(thread);
        CloseHandle(thread);
    }
    CloseHandle(all);
}

std::shared_ptr<const QString> stalledPipe()
{
    const QString path = R"(\\.\pipe\)" + QUuid::createUuid().toString(QUuid::Id128);
    // With room for one byte, every line waits.
    HANDLE pipe =
        CreateNamedPipeW(qUtf16Printable(path), PIPE_ACCESS_INBOUND, PIPE_WAIT, 1, 1, 1, 0, nullptr);
    if (pipe == INVALID_HANDLE_VALUE)
        throw std::runtime_error("No pipe");
    return {new QString(path), [pipe](const QString *name) {
                CloseHandle(pipe);
                delete name;
            }};
}

qint64 heapBytes()
{
    HANDLE heap = reinterpret_cast<HANDLE>(_get_heap_handle()); // NOLINT(performance-no-int-to-ptr)
    qint64 bytes = 0;
    HeapLock(heap);
    for (PROCESS_HEAP_ENTRY entry{}; HeapWalk(heap, &entry) != 0;)
        bytes += (entry.wFlags & PROCESS_HEAP_ENTRY_BUSY) != 0 ? entry.cbData : 0;
    HeapUnlock(heap);
    return bytes;
}

} // namespace dam::test
