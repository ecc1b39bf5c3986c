#pragma once

#include "ui/controls/banner.h"
#include "ui/shell/module_table.h"

namespace dam::ui {

// A row of buttons that act on the table's selection. They are its context menu too.
QLayout *selectionActions(ModuleTable *table, ModuleScope *scope);

// After one question for all.
void removeModules(const QList<Module *> &modules, const QStringList &alsoLost, QWidget *asker);

} // namespace dam::ui
