#pragma once

#include "ui/controls/banner.h"
#include "ui/state/settings_job.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/table.h"

#include <QDialog>

class QCheckBox;
class QComboBox;

namespace dam::ui {

// One preview and one button for a change of settings on several modules.
class ManySettingsDialog : public QDialog
{
    Q_OBJECT
public:
    enum Kind { Copy, Prepared, Store };

    // `chosen` are ticked. For a copy, the first of them is the source.
    ManySettingsDialog(WorkspaceModel &workspace, Kind kind, const QList<Module *> &chosen, QWidget *parent);

    void reject() override;

private:
    Module *source() const;
    void listModules();
    // For the ticked modules. A plan that is made and not yet used is kept.
    void plan();
    void planAnew();
    void lockAgain();
    std::unique_ptr<SettingsJob> jobFor(Module *module) const;
    void refresh();
    Cell cell(int row, int column) const;
    void write();
    void discardPrepared();
    qsizetype count(SettingsJob::State state) const;

    WorkspaceModel &m_workspace;
    Kind m_kind;
    QList<Module *> m_chosen;
    QList<Module *> m_listed;
    std::vector<std::unique_ptr<SettingsJob>> m_jobs;
    QList<std::pair<const SettingsJob *, qsizetype>> m_rows; // a job's own row has no line: -1
    std::function<void()> m_lockAgain;
    QComboBox *m_source;
    CheckList *m_list;
    QCheckBox *m_watchdog;
    Table *m_table;
    Banner *m_summary;
    QPushButton *m_write;
    QTimer m_planSoon;
};

} // namespace dam::ui
