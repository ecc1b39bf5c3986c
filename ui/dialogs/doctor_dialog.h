#pragma once

#include "ui/controls/banner.h"
#include "ui/state/module.h"
#include "ui/widgets/table.h"

#include <QDialog>

namespace dam::ui {

// Tries our guesses on a module as soon as it opens, and saves the results for a bug report.
class DoctorDialog : public QDialog
{
    Q_OBJECT

public:
    DoctorDialog(Module *module, QWidget *parent);
    // The table asks for its cells even as it goes.
    ~DoctorDialog() override { m_table->setRowCount(0); }

private:
    void examine();
    void take(const Diagnosis &diagnosis);
    void save();
    Cell cell(int row, int column) const;

    Module *m_module; // the dialog is modal, so it outlives this
    Diagnosis m_diagnosis;
    Banner *m_summary;
    Table *m_table;
    QPushButton *m_again;
    QPushButton *m_save;
};

} // namespace dam::ui
