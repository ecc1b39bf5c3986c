#pragma once

#include "ui/controls/banner.h"
#include "ui/controls/serial_form.h"
#include "ui/state/workspace_model.h"

#include <QDialog>
#include <QFormLayout>
#include <QSpinBox>
#include <QTabBar>

namespace dam::ui {

// Adds a module by its address, or changes how one is reached. Nothing is sent until it is accepted.
class ModuleDialog : public QDialog
{
    Q_OBJECT

public:
    // Without a module, it adds one.
    ModuleDialog(WorkspaceModel &workspace, Module *module, QWidget *parent);

    void accept() override;

signals:
    void added(dam::ui::Module *module);

private:
    bool isSerial() const { return m_kind->currentIndex() == 1; }
    void showRows();
    void readSwitches();
    Result<ModuleConfig> config() const;

    WorkspaceModel &m_workspace;
    QPointer<Module> m_module;
    ModuleConfig m_config;
    QFormLayout *m_form;
    QTabBar *m_kind;
    QLineEdit *m_address;
    QComboBox *m_model;
    QSpinBox *m_unit;
    QComboBox *m_port;
    QSpinBox *m_station;
    QWidget *m_stationRow;
    SerialForm *m_serial;
    QLineEdit *m_name;
    QComboBox *m_group;
    QSpinBox *m_interval;
    QSpinBox *m_timeout;
    Banner *m_problem;
};

} // namespace dam::ui
