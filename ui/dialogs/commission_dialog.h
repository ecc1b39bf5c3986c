#pragma once

#include "core/service/commission/commission.h"
#include "ui/controls/adapter_box.h"
#include "ui/dialogs/plan_table.h"
#include "ui/state/workspace_model.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>

namespace dam::ui {

// Sets up fresh modules one after another, from a plan that is loaded or typed.
class CommissionDialog : public QDialog
{
    Q_OBJECT

public:
    CommissionDialog(WorkspaceModel &workspace, QWidget *parent);
    ~CommissionDialog() override { stop(); }

    // With no encoding, one may be guessed.
    void openPlan(const QString &path, const QString &encoding = {});
    // Stops what is running, and stays open to say how far it came.
    void reject() override;

private:
    void readAgain();
    Result<> saveAs(const QString &path);
    Result<CommissionJob> job();
    void showProgress();
    void start();
    void aimAdapter();
    void stop();
    CommissionOptions options(const Target &at);
    void offer(const JobRow &row, const RestorePlan &plan, const std::shared_ptr<Promise<bool>> &answer);
    void finish(const Result<ProcedureResult> &outcome);
    void addToWorkspace(const CommissionJob &done);
    void startOver();
    void refresh();

    WorkspaceModel &m_workspace;
    BackgroundTask m_task;
    QString m_path;    // of the plan, whose progress and templates lie beside it
    QString m_misread; // a plan that could not be opened, which another encoding may mend
    bool m_edited = false;
    bool m_addressesAreFree = false; // the user's word, for the plan as it is
    PlanTable *m_table;
    Label *m_source;
    QWidget *m_planTools;
    QComboBox *m_encoding;
    AdapterBox *m_adapter;
    QLineEdit *m_at;
    QCheckBox *m_ask;
    QCheckBox *m_watchdog;
    QPushButton *m_start;
    QPushButton *m_skip;
    Banner *m_state;
    std::shared_ptr<Promise<bool>> m_answer = std::make_shared<Promise<bool>>(); // to the offer on show
    bool m_stopping = false;
};

} // namespace dam::ui
