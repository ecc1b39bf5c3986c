#pragma once

#include "ui/state/module.h"

namespace dam::ui {

// Every channel in one line: "87.5  60.6 °C", "Out ●○○○○  In ○○○○○○".
QString keyValues(const Module &module);

// A line for each of these channels, with its tag.
QStringList channelLines(const Module &module, const Points &channels);

} // namespace dam::ui
