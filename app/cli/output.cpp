#include "app/cli/output.h"

#include "app/cli/command.h"
#include "core/base/platform/platform.h"
#include "core/base/text.h"
#include "core/link/worker.h"

#include <QDeadlineTimer>

#include <atomic>
#include <mutex>

namespace dam::cli {
namespace {

constexpr qsizetype mostBacklogBytes = 16 << 20;

class Stream
{
public:
    explicit Stream(std::FILE *file) : m_file(file) {}

    bool put(const QByteArray &bytes)
    {
        std::unique_lock locked(m_mutex);
        if (!m_worker) {
            locked.unlock();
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
        auto other = background ? std::make_unique<Worker>("output") : nullptr;
        const std::scoped_lock locked(m_mutex);
        m_worker.swap(other);
    }

    std::atomic<qsizetype> backlog;
    std::atomic<int> failure; // the system's code
    std::atomic<qint64> dropped;

private:
    void write(const QByteArray &bytes)
    {
        // Whoever asked us to end waits for a stalled reader only once.
        if (failure != 0 && isEndRequested())
            return;
        if (const int code = writeOutput(m_file, bytes); code != 0)
            failure = code;
    }

    std::FILE *m_file;
    std::mutex m_mutex; // for the worker, as Qt may warn on any thread
    std::unique_ptr<Worker> m_worker;
};

Stream &streamOf(std::FILE *file)
{
    // Never destroyed, as Qt may warn while the program ends.
    static auto *const out = new Stream(stdout);
    static auto *const err = new Stream(stderr);
    return file == stdout ? *out : *err;
}

} // namespace

bool put(std::FILE *stream, const QByteArray &bytes)
{
    return streamOf(stream).put(bytes);
}

void putQtMessages()
{
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &context, const QString &message) {
        const QByteArray line = qFormatLogMessage(type, context, message).toUtf8() + '\n';
        if (type == QtFatalMsg)
            writeOutput(stderr, line);
        else
            put(stderr, line);
    });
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
    for (QDeadlineTimer patience(patienceAtEndMs); out.backlog + err.backlog > 0; QThread::msleep(1)) {
        if (!isEndRequested())
            patience.setRemainingTime(patienceAtEndMs);
        else if (patience.hasExpired())
            std::_Exit(failedCode);
    }
    out.setInBackground(false);
    err.setInBackground(false);
    // A reader that has seen enough, as head has, is no failure.
    const bool failed = out.failure != 0 && !meansReaderHasGone(out.failure);
    if (failed)
        err.put("damctl: The output could not be written: " +
                asClause(qt_error_string(out.failure)).toUtf8() + ".\n");
    else if (out.dropped > 0)
        err.put("damctl: The output was read too slowly, and " + QByteArray::number(out.dropped.load()) +
                " lines were left out.\n");
    return failed || out.dropped > 0 ? failedCode : exitCode;
}

} // namespace dam::cli
