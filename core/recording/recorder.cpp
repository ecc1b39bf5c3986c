#include "core/recording/recorder.h"

#include "core/base/platform/platform.h"

namespace dam {
namespace {

constexpr int commitEveryMs = 500;

} // namespace

Recorder::Recorder(const QString &path) : m_worker(new QObject)
{
    m_steady.start();
    m_worker->moveToThread(&m_thread);
    m_thread.setObjectName("recorder");
    m_thread.start();
    QMetaObject::invokeMethod(m_worker, [this, path] {
        surviveFileSizeLimit();
        auto writer = RecordingWriter::open(path);
        if (!writer)
            return giveUp(writer.error());
        m_writer = std::move(*writer);
        auto *timer = new QTimer(m_worker);
        connect(timer, &QTimer::timeout, m_worker, [this] { commit(); });
        timer->start(commitEveryMs);
    });
}

Recorder::~Recorder()
{
    finish();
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
    if (!m_writer)
        return;
    for (const auto &work : std::exchange(m_waiting, {}))
        work(*m_writer);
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

void Recorder::post(const std::function<void(RecordingWriter &)> &work)
{
    if (!m_thread.isRunning())
        return;
    QMetaObject::invokeMethod(m_worker, [this, work] {
        if (m_writer)
            m_waiting.push_back(work);
    });
}

void Recorder::describe(int key, const RecordedModule &module)
{
    post([=](RecordingWriter &writer) { writer.describe(key, module); });
}

void Recorder::append(int key, const std::optional<Identity> &identity, const Batch &batch)
{
    // Until a module has answered there is nothing to file its polls under; its outage is a mark.
    if (identity)
        post([=, steadyMs = m_steady.elapsed()](RecordingWriter &writer) {
            writer.append(key, *identity, batch, steadyMs);
        });
}

void Recorder::addMark(const Mark &mark)
{
    post([=](RecordingWriter &writer) { writer.addMark(mark); });
}

void Recorder::setAlarms(const QList<AlarmRule> &rules)
{
    post([=](RecordingWriter &writer) { writer.setAlarms(rules); });
}

} // namespace dam
