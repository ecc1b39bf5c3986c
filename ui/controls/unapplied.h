#pragma once

#include "ui/state/draft.h"

#include <QWidget>

namespace dam::ui {

// What is lost if the draft's page goes: a sentence for the draft, and one for each panel but `except` that
// holds edits of its own. The page is the draft's parent.
QStringList unappliedEdits(const Draft &draft, const QWidget *except = nullptr);

} // namespace dam::ui
