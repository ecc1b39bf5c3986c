#pragma once

#include "core/device/run_scan.h"
#include "ui/controls/banner.h"
#include "ui/controls/serial_form.h"
#include "ui/controls/table.h"
#include "ui/state/bench.h"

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
    ScanDialog(Bench &bench, QWidget *parent);

    void accept() override;

signals:
    void added(dam::ui::Module *module);

private:
    QWidget *networkForm();
    QWidget *serialForm();
    Result<Sweep> networkSweep();
    Result<Sweep> serialSweep() const;
    void start();
    void refresh();
    void take(const Found &found);
    const Module *moduleAt(const Connection &connection) const;
    Cell cell(int row, int column) const;

    Bench &m_bench;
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
};

} // namespace dam::ui
