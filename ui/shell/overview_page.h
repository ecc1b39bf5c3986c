#pragma once

#include "ui/state/module_scope.h"
#include "ui/widgets/label.h"

class QComboBox;
class QLineEdit;
class QTabWidget;

namespace dam::ui {

class LoopCheckPanel;
class ModuleTable;

// The whole workspace: its modules, its tags and I/O list, and its loop check. While there is no module, the
// ways to begin.
class OverviewPage : public QWidget
{
    Q_OBJECT
public:
    OverviewPage(WorkspaceModel &workspace, const QList<QAction *> &waysToBegin);

    // "modules", "io-list" or "loop-check".
    QString tabKey() const;
    void openTab(const QString &key);
    void stepTab(int step);
    // Puts the cursor into the search.
    void find();
    void showGroup(const QString &group);
    void checkLoopsOf(const Module *module);

signals:
    void opened(dam::ui::Module *module);
    void tabChanged();

private:
    void refresh();

    ModuleScope *m_scope;
    QWidget *m_start;
    QWidget *m_modules;
    Label *m_summary;
    QComboBox *m_group;
    QLineEdit *m_search;
    QTabWidget *m_tabs;
    ModuleTable *m_table;
    LoopCheckPanel *m_loopCheck;
};

} // namespace dam::ui
