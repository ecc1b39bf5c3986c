#pragma once

#include "ui/state/module.h"

#include <QWidget>

namespace dam::ui {

// Shows the warnings of writes that the engine has held back, and sends them again if the user agrees.
void askAboutHeldWrite(QWidget *window, Module *module, const HeldWrite &held);

} // namespace dam::ui
