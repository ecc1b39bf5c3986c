#pragma once

#include <QComboBox>

// Editable lists of places to look for modules. Read them with pickedOrTyped().
namespace dam::ui {

// The ports that the system lists, with their descriptions. A path may be typed, as ptys are not listed.
QComboBox *portBox();

// This computer's networks, none chosen. A range may be typed.
QComboBox *rangeBox();

} // namespace dam::ui
