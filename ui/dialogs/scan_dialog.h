#pragma once

#include "core/device/run_scan.h"
#include "ui/controls/banner.h"
#include "ui/controls/serial_form.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/table.h"

#include <QDialog>
#include <QProgressBar>
#include <QSpinBox>
#include <QTabWidget>

namespace dam::ui {

// Searches a range or a serial port that the user names, and adds what is found.
class ScanDialog : public QDialog
{
    Q_OBJECT

public:
    ScanDialog(WorkspaceModel &workspace, QWidget *parent);
    ~ScanDialog() override;

    // Opens on the RS-485 form, with all settings. Given a station of the workspace that does not answer, the
    // port is its own, and the station that the user picks takes over its entry.
    void lookForStation(Module *lost);

    void accept() override;
    void done(int result) override;

signals:
    void added(dam::ui::Module *module);

private:
    QWidget *networkForm();
    QWidget *serialForm();
    Result<Sweep> networkSweep();
    Result<SerialSweep> serialSweep() const;
    // The modules that must let go of the port for this sweep.
    QList<Module *> modulesInTheWay(const SerialSweep &sweep) const;
    void start();
    void startSerial();
    void run(const Sweep &sweep);
    void resumeModules();
    void refresh();
    void take(const Found &found);
    Module *moduleAt(const Connection &connection) const;
    // The entry of the workspace that would be changed to reach a station as it was found, if any.
    Module *entryToUpdate(const Connection &found) const;
    void adopt(const QList<Found> &chosen);
    Cell cell(int row, int column) const;

    WorkspaceModel &m_workspace;
    BackgroundTask m_task;
    QTabWidget *m_kind;
    QComboBox *m_range = nullptr;
    QSpinBox *m_tcpPort = nullptr;
    QComboBox *m_port = nullptr;
    QLineEdit *m_stations = nullptr;
    SerialForm *m_serial = nullptr;
    QCheckBox *m_allSettings = nullptr;
    QPushButton *m_start;
    QPushButton *m_add;
    QProgressBar *m_progress;
    Banner *m_summary;
    Table *m_table;
    QList<Found> m_found;
    QPointer<Module> m_lost;
    QList<QPointer<Module>> m_suspended; // by this dialog
};

} // namespace dam::ui
