#include "core/recording/recorder.h"

#include "core/base/platform/platform.h"
#include "core/base/text.h"

#include <QDateTime>
#include <QTimer>

namespace dam {
namespace {

constexpr int commitEveryMs = 500;
constexpr qint64 bytesOfAnyWork = 200;

} // namespace

Recorder::Recorder(const QString &path, const Filing &filing, qint64 queueBytes,
                   const std::function<void()> &prepare)
    : m_worker(new QObject), m_queueBytes(queueBytes)
{
    m_steady.start();
    m_worker->moveToThread(&m_thread);
    m_thread.setObjectName("recorder");
    m_thread.start();
    QMetaObject::invokeMethod(m_worker, [=, this] {
        prepare();
        open(path, filing);
    });
}

Recorder::~Recorder()
{
    finish();
}

void Recorder::open(const QString &path, const Filing &filing)
{
    surviveFileSizeLimit();
    auto writer = RecordingWriter::open(path, filing);
    if (!writer)
        return giveUp(writer.error());
    m_writer = std::move(*writer);
    QMetaObject::invokeMethod(this, &Recorder::opened, Qt::QueuedConnection);
    if (isOnNetworkShare(path))
        warn(tr("%1 is on a network share. It can be damaged if the network drops, or if another computer "
                "opens it meanwhile. It is safer to record on this computer, and save a copy there.")
                 .arg(path));
    auto *timer = new QTimer(m_worker);
    connect(timer, &QTimer::timeout, m_worker, [this] { commit(); });
    timer->start(commitEveryMs);
}

Result<> Recorder::finish()
{
    if (m_thread.isRunning()) {
        QMetaObject::invokeMethod(m_worker, [this] {
            commit();
            m_writer.reset();
            m_worker->deleteLater();
            m_thread.quit();
        });
        m_thread.wait();
    }
    return m_outcome;
}

void Recorder::commit()
{
    QMutexLocker lock(&m_mutex);
    const Queue queue = std::exchange(m_waiting, {});
    lock.unlock();
    if (!m_writer)
        return;
    for (const Work &work : queue.work)
        work(*m_writer);
    if (const QStringList names = m_writer->takeInheritors(); !names.isEmpty())
        warn(tr("The limits or the soak that this file has for %1 still apply, and a report will use them. "
                "No alarm monitors them. Rules that you set replace them.")
                 .arg(shortList(names, tr(", "))));
    for (const QString &text : m_writer->takeWarnings())
        warn(text);
    if (queue.leftOut > 0) {
        const QString text = tr("The disk was too slow. Polls and events that are not in the recording: %1.")
                                 .arg(queue.leftOut);
        m_writer->addGap(text);
        warn(text);
    }
    if (const Result<> stored = m_writer->commit(); !stored)
        giveUp({Cause::Guard, tr("Recording has stopped. %1 What was stored until then is kept.")
                                  .arg(stored.error().message)});
}

void Recorder::giveUp(const Error &error)
{
    m_writer.reset();
    m_outcome = fail(error);
    QMetaObject::invokeMethod(this, [this, error] { emit failed(error); }, Qt::QueuedConnection);
}

void Recorder::warn(const QString &text)
{
    QMetaObject::invokeMethod(this, [this, text] { emit warned(text); }, Qt::QueuedConnection);
}

// What counts no bytes is never left out.
void Recorder::post(Work work, qint64 bytes)
{
    const QMutexLocker lock(&m_mutex);
    if (bytes > 0 && (m_waiting.leftOut > 0 || m_waiting.bytes + bytes > m_queueBytes)) {
        ++m_waiting.leftOut;
        return;
    }
    m_waiting.bytes += bytes;
    m_waiting.work.push_back(std::move(work));
}

void Recorder::describe(const Descriptions &changed)
{
    post([changed, wallMs = QDateTime::currentMSecsSinceEpoch(), steadyMs = m_steady.elapsed()](
             RecordingWriter &writer) { writer.describe(changed, wallMs, steadyMs); },
         0);
}

void Recorder::append(int key, const Poll &poll)
{
    // The steady clock as it stood at the poll's own time, however long the poll took.
    const qint64 steadyMs = m_steady.elapsed() - (QDateTime::currentMSecsSinceEpoch() - poll.time);
    post([=](RecordingWriter &writer) { writer.append(key, poll, steadyMs); },
         bytesOfAnyWork + qint64(poll.cells.size() * sizeof(PollCell)));
}

void Recorder::addMark(const Mark &mark)
{
    post([=](RecordingWriter &writer) { writer.addMark(mark); }, bytesOfAnyWork + 2 * mark.text.size());
}

} // namespace dam
