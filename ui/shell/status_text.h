#pragma once

#include "ui/state/module.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

// A module's state in a word, with a colour and a shape to match.
struct StatusLook {
    QString text;
    Tone tone = Tone::Muted;
    QIcon icon;
    QString detail; // for a tooltip
};

StatusLook statusLook(const Module &module);

// Its model, and whether that is simulated or only inferred.
QString modelText(const Module &module);

} // namespace dam::ui
