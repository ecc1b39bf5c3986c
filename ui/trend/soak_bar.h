#pragma once

#include "ui/state/workspace_model.h"

#include <QWidget>

namespace dam::ui {

// The soak's progress, above the live trend. It is hidden while no soak is set.
QWidget *soakBar(WorkspaceModel &workspace);

// Sets, changes or ends the soak.
void editSoak(WorkspaceModel &workspace, QWidget *parent);

} // namespace dam::ui
