#pragma once

#include "ui/state/module_scope.h"
#include "ui/widgets/table.h"

namespace dam::ui {

// A row for each module. Those in trouble come first, unless the user sorts by a column.
class ModuleTable : public Table
{
    Q_OBJECT
public:
    explicit ModuleTable(ModuleScope *scope);

    QList<Module *> selected() const;
    // The current one, or else the first.
    void openCurrent();
    // With none listed by that name, as above.
    void openNamed(const QString &name);

signals:
    void opened(dam::ui::Module *module);

private:
    void relist();
    void sort(QList<Module *> *modules) const;
    Points matchingChannels(const Module &module) const;
    Cell cellOf(const Module &module, int column) const;
    void showEvent(QShowEvent *event) override;
    void leaveEvent(QEvent *event) override;

    ModuleScope *m_scope;
    QList<QPointer<Module>> m_listed;
    QElapsedTimer m_sinceRepaint;
    unsigned m_repaints = 0;
    bool m_hasOwnWidths = false;
};

} // namespace dam::ui
