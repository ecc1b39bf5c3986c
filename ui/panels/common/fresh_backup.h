#pragma once

#include "core/service/backup/backup.h"
#include "ui/state/module.h"

#include <QDeadlineTimer>

namespace dam::ui {

// A read of all that a module holds, which is withdrawn as soon as the module goes offline or is seen to
// change.
class FreshBackup : public QObject
{
public:
    // `changed` is called when backup() or problem() has.
    FreshBackup(Module *module, std::function<void()> changed);

    Module *module() const { return m_module; }
    const std::optional<Backup> &backup() const { return m_backup; }
    // Why the last read failed.
    const QString &problem() const { return m_problem; }

    // Call it often while the result is on show. Polls do not see EEPROM, so it also reads again as time
    // passes.
    void keepFresh();
    void withdraw();

private:
    std::vector<Value> polledSettings() const;

    QPointer<Module> m_module;
    std::function<void()> m_changed;
    std::optional<Backup> m_backup;
    QString m_problem;
    std::vector<Value> m_polled; // when the last read began
    QDeadlineTimer m_due;
    bool m_reading = false;
    bool m_overtaken = false; // the read under way began before the last withdrawal
};

} // namespace dam::ui
