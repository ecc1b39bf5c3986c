#pragma once

#include "ui/state/module.h"

#include <QWidget>

// Changing what is assumed of modules.
namespace dam::ui {

// The workspace's modules of this one's model, itself included.
QList<Module *> modulesLike(const Module &module);

// Gives the modules these values, where an empty one takes a setting back. Each that changes connects afresh,
// so the user is asked first if that costs anything. `asker`'s own unapplied edits are not a loss.
void assumeOf(const QList<Module *> &modules, const Assumptions &changes, QWidget *asker);

} // namespace dam::ui
