#pragma once

#include "core/service/commission/set_up.h"
#include "ui/controls/adapter_box.h"
#include "ui/controls/address_fields.h"
#include "ui/state/workspace_model.h"

#include <QDialog>

namespace dam::ui {

// Takes one module from the factory address to its own, and into the workspace. One that the workspace knows
// is offered the address that it had.
class SetUpDialog : public QDialog
{
    Q_OBJECT

public:
    // `lost` is the module that is expected there after an INIT* reset, or null.
    SetUpDialog(WorkspaceModel &workspace, Module *lost, QWidget *parent);
    ~SetUpDialog() override;

    void find();
    // Stops a check or a write that is running, and stays open to say how far it came.
    void reject() override;

signals:
    void arrived(dam::ui::Module *module);

private:
    enum Stage { Idle, Finding, Proposing, Writing, AwaitingPowerCycle };

    void enter(Stage stage);
    void refresh();
    void startOver();
    void search();
    void propose(const FreshModule &fresh);
    void hold(Module *entry);
    Result<ModuleConfig> configAt(const Target &target) const;
    void check(bool isKnownFree);
    void agree(const RestorePlan &plan);
    void write(const RestorePlan &plan);
    void awaitPowerCycle(const RestorePlan &plan);
    void finish(const RestorePlan &plan);
    Tell telling(const QString &lead);

    WorkspaceModel &m_workspace;
    QPointer<Module> m_lost;
    QPointer<Module> m_entry; // of the module in hand, suspended meanwhile
    BackgroundTask m_task;
    Stage m_stage = Idle;
    Connection m_at;
    Identity m_identity;
    QString m_proposal; // what was said of the module found
    AdapterBox *m_adapter;
    QLineEdit *m_factory;
    QPushButton *m_find;
    AddressFields *m_fields;
    QLineEdit *m_name;
    QPushButton *m_write;
    Banner *m_state;
};

} // namespace dam::ui
