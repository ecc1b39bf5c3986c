#include "app/cli/output.h"

#include "app/cli/command.h"
#include "core/base/platform/platform.h"
#include "core/link/worker.h"

#include <atomic>
#include <cerrno>

namespace dam::cli {
namespace {

constexpr qsizetype mostBacklogBytes = 16 << 20;
constexpr int patienceAtSignalMs = 1000;

class Stream
{
public:
    explicit Stream(std::FILE *file) : m_file(file) {}

    bool put(const QByteArray &bytes)
    {
        if (!m_worker) {
            write(bytes);
        } else if (backlog > mostBacklogBytes) {
            ++dropped;
        } else {
            backlog += bytes.size();
            postTo(m_worker->place(), [this, bytes] {
                write(bytes);
                backlog -= bytes.size();
            });
        }
        return failure == 0;
    }

    void setInBackground(bool background)
    {
        m_worker = background ? std::make_unique<Worker>("output") : nullptr;
    }

    std::atomic<qsizetype> backlog;
    std::atomic<int> failure; // errno
    qint64 dropped = 0;

private:
    void write(const QByteArray &bytes)
    {
        // Whoever asked us to end waits for a stalled reader only once.
        if (isEndRequested() && !takesOutputWithin(m_file, failure == 0 ? patienceAtSignalMs : 0)) {
            failure = EINTR;
            return;
        }
        if (std::fwrite(bytes.constData(), 1, bytes.size(), m_file) != size_t(bytes.size()) ||
            std::fflush(m_file) != 0)
            failure = errno;
    }

    std::FILE *m_file;
    std::unique_ptr<Worker> m_worker;
};

Stream &streamOf(std::FILE *file)
{
    static Stream out(stdout);
    static Stream err(stderr);
    return file == stdout ? out : err;
}

} // namespace

bool put(std::FILE *stream, const QByteArray &bytes)
{
    return streamOf(stream).put(bytes);
}

void putInBackground()
{
    streamOf(stdout).setInBackground(true);
    streamOf(stderr).setInBackground(true);
}

int finishOutput(int exitCode)
{
    Stream &out = streamOf(stdout);
    Stream &err = streamOf(stderr);
    const int failedCode = exitCode == Done ? Stopped : exitCode;
    // All is on disk by now, so whoever asked us to end need not wait for a reader.
    for (int waitedMs = 0; out.backlog + err.backlog > 0; waitedMs += isEndRequested()) {
        if (waitedMs > patienceAtSignalMs)
            std::_Exit(failedCode);
        QThread::msleep(1);
    }
    out.setInBackground(false);
    err.setInBackground(false);
    // A reader that has seen enough, as head has, is no failure.
    const bool failed = out.failure != 0 && out.failure != EPIPE;
    if (failed)
        err.put("damctl: The output could not be written: " + qt_error_string(out.failure).toUtf8() + ".\n");
    else if (out.dropped > 0)
        err.put("damctl: The output was read too slowly, and " + QByteArray::number(out.dropped) +
                " lines were left out.\n");
    return failed || out.dropped > 0 ? failedCode : exitCode;
}

} // namespace dam::cli
