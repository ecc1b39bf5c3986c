#pragma once

#include "core/device/session.h"

namespace dam {

// Backs one module up shortly after its settings are written, and when this computer first meets it.
class AutoBackup : public QObject
{
    Q_OBJECT

public:
    explicit AutoBackup(QObject *parent);

    void setSession(const std::shared_ptr<Session> &session) { m_session = session; }
    void noteChange();
    void cancel() { m_due.clear(); }
    // Takes what could not be taken while the module was away. With `ifNew`, also a module's first.
    Task<> noteOnline(bool ifNew);
    // Takes the backup of a change without further delay, and waits for it.
    Task<> settle();
    // Until nothing is being read or saved.
    Task<> waitUntilIdle();

signals:
    void saved();
    void failed(const QString &text);

private:
    Task<> takeIfDue();
    void endJob();

    std::weak_ptr<Session> m_session;
    QTimer m_quiet{this};   // runs until the writes have stopped for a moment
    QString m_backupFolder; // where we last looked for an earlier backup
    QString m_due;          // the reason for the next one
    int m_jobs = 0;
    int m_changesBeingSaved = 0;
    Waiters m_jobEnded;
};

} // namespace dam
