#pragma once

#include "ui/state/module.h"

class QWidget;

namespace dam::ui {

// Disconnects a module, so that a PLC can have its only connection, or connects it again. It asks first if
// feeding, a recording or alarms would stop.
void switchConnection(Module *module, QWidget *asker);
void setDisconnected(QList<Module *> modules, bool disconnected, QWidget *asker);

// For before the program stops looking at them. Empty if all their settings are stored.
QStringList unstoredWarning(const QList<Module *> &modules);

} // namespace dam::ui
