#pragma once

#include "ui/state/module.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// The reference, the channels at it with their readings and corrections, and the capture. What is entered
// goes into the workspace at once.
Card *captureCard(Module *module);

} // namespace dam::ui
