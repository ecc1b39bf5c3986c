#pragma once

#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>

namespace dam::ui {

// Adds or edits alarm rules: limits on a reading, a state of an input or output, or a module that goes
// offline.
class AlarmDialog : public QDialog
{
    Q_OBJECT

public:
    // `onShow` may be null.
    AlarmDialog(WorkspaceModel &workspace, const Module *onShow, QWidget *parent);
    // Before it opens. Its module and its point stay.
    void edit(const Alarm &alarm);

    void accept() override;

private:
    Module *module() const { return m_workspace.modules().value(m_module->currentIndex()); }
    QList<RecordedPoint> points() const;
    void listPoints();
    void askForDerived();
    void showRows();
    void addActionRows();
    Result<QList<AlarmRule>> rules() const;
    QString program() const;

    WorkspaceModel &m_workspace;
    QFormLayout *m_form;
    QComboBox *m_module;
    QComboBox *m_point;
    QComboBox *m_state;
    QLineEdit *m_low;
    QLineEdit *m_high;
    QLineEdit *m_hysteresis;
    QLineEdit *m_delay;
    QCheckBox *m_waits;
    QCheckBox *m_sounds;
    QLineEdit *m_program;
    Banner *m_problem;
    QPushButton *m_derived;
    QPushButton *m_accept;
    std::optional<AlarmRule> m_edited;
};

} // namespace dam::ui
