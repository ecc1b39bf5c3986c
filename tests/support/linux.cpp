#include "tests/support/home.h"
#include "tests/support/system.h"

#include <csignal>

#include <fcntl.h>
#include <malloc.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
extern "C" size_t __sanitizer_get_current_allocated_bytes();
#endif

namespace dam::test {
namespace {

void sendSignal(const QProcess &process, int signal)
{
    if (const auto id = pid_t(process.processId()); id > 0)
        ::kill(id, signal);
}

} // namespace

bool isLinux()
{
    return true;
}

void prepareForEndings(QProcess &) {}

void sendEnding(const QProcess &process, Ending ending)
{
    sendSignal(process, ending == Ending::CtrlC ? SIGINT : ending == Ending::SessionEnd ? SIGTERM : SIGHUP);
}

void setPaused(const QProcess &process, bool paused)
{
    sendSignal(process, paused ? SIGSTOP : SIGCONT);
}

std::shared_ptr<const QString> stalledPipe()
{
    const QString path = scratchPath("pipe");
    mkfifo(qPrintable(path), 0600);
    const int file = open(qPrintable(path), O_RDWR | O_CLOEXEC);
    const QByteArray filling(std::max(fcntl(file, F_SETPIPE_SZ, 4096), 1), '.');
    if (write(file, filling, filling.size()) != filling.size())
        throw std::runtime_error("No pipe");
    return {new QString(path), [file](const QString *name) {
                close(file);
                delete name;
            }};
}

qint64 heapBytes()
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    return qint64(__sanitizer_get_current_allocated_bytes());
#else
    const struct mallinfo2 heap = mallinfo2();
    return qint64(heap.uordblks) + qint64(heap.hblkhd);
#endif
}

} // namespace dam::test
