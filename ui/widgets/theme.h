#pragma once

#include <QColor>
#include <QIcon>

namespace dam::ui {

enum class Theme { System, Light, Dark };

// Colour is kept for state, and never carries it alone.
enum class Tone { Plain, Muted, Good, Warning, Bad, Accent };

// A button with this property has room for a padlock, which the style draws while it is true.
constexpr auto lockedProperty = "writeLocked";

void applyTheme(Theme theme);
bool isDark();

QColor colour(Tone tone);
// A faint wash of the tone, to stand behind text.
QColor wash(Tone tone);
QColor borderColour();
QColor traceColour(int index);
QColor mix(const QColor &from, const QColor &to, double share);

// One of resources/icons, drawn in a colour that follows the theme.
QIcon icon(const QString &name, Tone tone = Tone::Plain);

} // namespace dam::ui
