#pragma once

#include "ui/state/workspace_model.h"

namespace dam::ui {

// A test of whether what a warning is about still holds. Empty if there is no telling.
std::function<bool()> conditionOf(const WorkspaceModel &workspace, const LoggedEvent &warning);

} // namespace dam::ui
