#pragma once

#include "core/device/run_scan.h"
#include "ui/controls/banner.h"
#include "ui/controls/serial_form.h"
#include "ui/dialogs/scan_table.h"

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
    // The dialog has closed, to make way for that.
    void setUpWanted();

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
    void take(const Sighting &seen);
    void finish(const Result<QString> &summary);
    void adopt(const QList<Sighting> &chosen);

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
    ScanTable *m_table;
    QList<QPointer<Module>> m_suspended; // by this dialog
};

} // namespace dam::ui
