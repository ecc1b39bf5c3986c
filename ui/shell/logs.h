#pragma once

#include "ui/shell/log_view.h"
#include "ui/state/workspace_model.h"

namespace dam::ui {

// Writes, outages, reboots and trips, starting with the latest of those kept on disk.
LogView *eventsView(WorkspaceModel &workspace);

// Every frame on every link.
LogView *framesView(WorkspaceModel &workspace);

} // namespace dam::ui
