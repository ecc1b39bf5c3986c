#include "core/workspace/auto_backup.h"

#include "core/service/backup/backup_store.h"

namespace dam {
namespace {

constexpr int quietMs = 1500;
constexpr auto afterChange = "changed";

} // namespace

AutoBackup::AutoBackup(QObject *parent) : QObject(parent)
{
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(quietMs);
    connect(&m_quiet, &QTimer::timeout, this, &AutoBackup::takeIfDue);
}

void AutoBackup::noteChange()
{
    m_due = afterChange;
    m_quiet.start();
}

Task<> AutoBackup::noteOnline(bool ifNew)
{
    QString backupFolder;
    if (const auto session = m_session.lock(); ifNew && session && !session->connection().target.isSerial())
        backupFolder = backupStoreFolder(*session->status().identity, session->connection().target);
    ++m_jobs;
    if (!backupFolder.isEmpty() && std::exchange(m_backupFolder, backupFolder) != backupFolder) {
        Task<bool> looking =
            runOn(diskThread(), [backupFolder] { return storedBackups(backupFolder).isEmpty(); });
        const bool isNew = co_await looking;
        if (isNew && m_due.isEmpty())
            m_due = "added";
    }
    co_await takeIfDue();
    endJob();
}

Task<> AutoBackup::takeIfDue()
{
    const std::shared_ptr<Session> session = m_session.lock();
    if (m_due.isEmpty() || m_quiet.isActive() || !session ||
        (session->polls() && session->status().state != State::Online))
        co_return;
    const QString reason = std::exchange(m_due, {});
    ++m_jobs;
    m_changesBeingSaved += reason == afterChange;
    Task<Result<QString>> taking =
        session->runReadOnly([reason](const Device &device) { return storeBackup(device, reason); }, {});
    const Result<QString> path = co_await taking;
    if (path)
        emit saved();
    else if (path.error().cause == Cause::Guard || (!session->polls() && path.error().cause != Cause::Closed))
        emit failed(tr("An automatic backup failed. %1").arg(path.error().message));
    else if (m_due.isEmpty())
        m_due = reason; // for when it is next online
    m_changesBeingSaved -= reason == afterChange;
    endJob();
}

void AutoBackup::endJob()
{
    --m_jobs;
    m_jobEnded.wakeAll();
}

Task<> AutoBackup::settle()
{
    m_quiet.stop();
    if (m_due == afterChange)
        takeIfDue();
    while (m_changesBeingSaved > 0)
        co_await m_jobEnded.wait();
}

Task<> AutoBackup::waitUntilIdle()
{
    while (m_jobs > 0)
        co_await m_jobEnded.wait();
}

} // namespace dam
