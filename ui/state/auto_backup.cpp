#include "ui/state/auto_backup.h"

#include "core/service/backup_shelf.h"

namespace dam::ui {

AutoBackup::AutoBackup(Module *module) : QObject(module), m_module(module)
{
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(1500);
    connect(&m_quiet, &QTimer::timeout, this, &AutoBackup::takeIfDue);
    connect(module, &Module::settingsWritten, this, [this] {
        m_due = "changed";
        m_quiet.start();
    });
    connect(module, &Module::statusChanged, this, [this] {
        if (m_module->status().state != State::Online || m_module->model()->protocol != Protocol::ModbusTcp)
            return;
        if (std::exchange(m_shelf, m_module->shelf()) != m_shelf &&
            shelvedBackups(m_module->shelf()).isEmpty())
            m_due = "added";
        takeIfDue();
    });
}

void AutoBackup::takeIfDue()
{
    if (m_due.isEmpty() || m_quiet.isActive() || m_module->status().state != State::Online)
        return;
    const QString reason = std::exchange(m_due, {});
    m_module->look([reason](Device device) { return shelveBackup(std::move(device), reason); }, this,
                   [this, reason](const Result<QString> &path) {
                       if (path)
                           emit m_module->backedUp();
                       else if (path.error().cause == Cause::Guard)
                           m_module->record(Event::now(Event::Kind::Warning, path.error().message));
                       else if (m_due.isEmpty())
                           m_due = reason; // for when it is next online
                   });
}

} // namespace dam::ui
