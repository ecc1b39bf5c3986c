#pragma once

#include "ui/state/settings.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

Theme chosenTheme();
// Applies it, and remembers it.
void chooseTheme(Theme theme);

// "en", "zh_CN", or empty to follow the system. It takes effect at the next start.
QString chosenLanguage();
void chooseLanguage(const QString &language);

// Names the application and applies the theme and the language. Call it once, before any text is made.
void setUpApplication();

} // namespace dam::ui
