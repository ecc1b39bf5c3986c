#pragma once

#include "ui/state/workspace_model.h"

#include <QTreeWidget>

namespace dam::ui {

// The overview's entry, then the modules: under their groups, and else the stations of a bus under its port.
class ModuleList : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ModuleList(WorkspaceModel &workspace);

    // Null is the overview. It does not emit chosen().
    void select(Module *module);

    // From the top, starting with the overview.
    QList<Module *> pages();

signals:
    void chosen(dam::ui::Module *module);
    void groupChosen(const QString &group);

private:
    void resizeEvent(QResizeEvent *event) override;
    void refresh(Module *module);
    void drop(Module *module);
    QTreeWidgetItem *parentFor(const Module &module);

    QHash<Module *, QTreeWidgetItem *> m_items;
    bool m_quiet = false;
};

} // namespace dam::ui
