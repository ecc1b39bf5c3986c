#pragma once

#include "ui/controls/banner.h"
#include "ui/state/module.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace dam::ui {

// Starts an output for a time, or for so many cycles. The run outlasts the dialog.
class TimedDialog : public QDialog
{
    Q_OBJECT
public:
    TimedDialog(Module *module, const Points &outputs, QWidget *parent);

    void accept() override;

private:
    TimedRequest request() const;
    void refresh();

    Module *m_module;
    Points m_outputs;
    QComboBox *m_output;
    QDoubleSpinBox *m_on;
    QDoubleSpinBox *m_off;
    QSpinBox *m_cycles;
    Banner *m_caution;
    QPushButton *m_start;
};

} // namespace dam::ui
