#pragma once

#include "core/service/backup/restore.h"
#include "ui/controls/adapter_box.h"
#include "ui/controls/address_fields.h"
#include "ui/state/workspace_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace dam::ui {

// Gives a spare the settings, the name and, last, the address of a module that has died.
class ReplaceDialog : public QDialog
{
    Q_OBJECT

public:
    ReplaceDialog(Module *dead, const QString &spare, QWidget *parent);
    ~ReplaceDialog() override;

    // Stops a check or a write that is running, and stays open to say how far it came.
    void reject() override;

private:
    void takeBackup();
    void startOver();
    void check(bool isKnownFree);
    Result<RestoreOptions> optionsOfBackup() const;
    Tell telling(const QString &lead, const QString &actionText = {},
                 const std::function<void()> &action = {});
    Result<RestoreOptions> options() const;
    void propose(const Connection &spare, const RestorePlan &plan);
    void write(const Connection &spare, const RestorePlan &plan);
    void awaitPowerCycle(const Connection &spare, const RestorePlan &plan);
    // False if it failed.
    bool tell(const Result<ProcedureResult> &report);

    WorkspaceModel &m_workspace;
    QPointer<Module> m_module;
    ModuleConfig m_dead;
    BackgroundTask m_task;
    AdapterBox *m_adapter;
    QWidget *m_form;
    QComboBox *m_backup;
    AddressFields *m_fields;
    QLineEdit *m_spare;
    QCheckBox *m_watchdog;
    QPushButton *m_check;
    QPlainTextEdit *m_details;
    Banner *m_state;
    bool m_onlyWaiting = false; // for the power cycle
};

} // namespace dam::ui
