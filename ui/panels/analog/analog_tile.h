#pragma once

#include "ui/state/module.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// One temperature: large, with its place in the span, its recent course, its extremes and its raw number.
Card *analogTile(Module *module, const PointSpec &point);

} // namespace dam::ui
