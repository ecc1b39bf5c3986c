#pragma once

#include "ui/controls/theme.h"
#include "ui/state/settings.h"

namespace dam::ui {

Theme chosenTheme();
// Applies it, and remembers it.
void chooseTheme(Theme theme);

// Names the application and applies the theme and the language. Call it once, before any text is made.
void setUpApplication();

} // namespace dam::ui
