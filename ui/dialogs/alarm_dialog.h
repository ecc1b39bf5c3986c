#pragma once

#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>

namespace dam::ui {

// Adds alarm rules: limits on a reading, a state of an input or output, or a module that goes offline.
class AlarmDialog : public QDialog
{
    Q_OBJECT

public:
    AlarmDialog(WorkspaceModel &workspace, QWidget *parent);

    void accept() override;

private:
    Module *module() const { return m_workspace.modules().value(m_module->currentIndex()); }
    QList<RecordedPoint> points() const;
    void listPoints();
    void askForDerived();
    void showRows();
    Result<QList<AlarmRule>> rules() const;

    WorkspaceModel &m_workspace;
    QFormLayout *m_form;
    QComboBox *m_module;
    QComboBox *m_point;
    QComboBox *m_state;
    QLineEdit *m_low;
    QLineEdit *m_high;
    QLineEdit *m_hysteresis;
    QLineEdit *m_delay;
    Banner *m_problem;
};

} // namespace dam::ui
