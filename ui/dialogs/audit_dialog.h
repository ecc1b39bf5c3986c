#pragma once

#include "core/service/audit/run_audit.h"
#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/table.h"

#include <QComboBox>
#include <QDialog>
#include <QProgressBar>

namespace dam::ui {

// Backs up the workspace's modules and those in a range, and compares them with the site's last audit.
class AuditDialog : public QDialog
{
    Q_OBJECT

public:
    // `site` names the folder that is proposed.
    AuditDialog(WorkspaceModel &workspace, const QString &site, QWidget *parent);

    // Stops an audit that is running, and stays open to say so.
    void reject() override;

private:
    Result<AuditRequest> request() const;
    void start();
    void finish(const Result<AuditResult> &result);
    void showRows(const AuditResult &result);
    void showProgress(int done, int total, const QString &format);
    void refresh();

    WorkspaceModel &m_workspace;
    QString m_siteKey; // in the user's settings
    BackgroundTask m_task;
    QWidget *m_form;
    QComboBox *m_range;
    QLineEdit *m_folder;
    Label *m_last;
    QPushButton *m_start;
    QProgressBar *m_progress;
    Table *m_table;
    Banner *m_summary;
    QList<QList<Cell>> m_rows;
};

} // namespace dam::ui
