#pragma once

#include "ui/state/workspace_model.h"
#include "ui/widgets/label.h"
#include "ui/widgets/table.h"

#include <QAction>
#include <QLineEdit>

namespace dam::ui {

// Every module with its state and key values; or, while there is none, the ways to begin.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    OverviewPage(WorkspaceModel &workspace, const QList<QAction *> &waysToBegin);

signals:
    void opened(dam::ui::Module *module);

private:
    void relist();
    Cell cell(int row, int column) const;

    WorkspaceModel &m_workspace;
    QList<Module *> m_listed;
    QWidget *m_start;
    QWidget *m_modules;
    Label *m_summary;
    QLineEdit *m_filter;
    Table *m_table;
    QElapsedTimer m_sinceRepaint;
    bool m_stale = true;
};

} // namespace dam::ui
