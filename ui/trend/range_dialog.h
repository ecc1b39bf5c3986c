#pragma once

#include "ui/trend/trend_view.h"

namespace dam::ui {

// Has the user type the value range of each lane.
void askForRanges(TrendView *view);

} // namespace dam::ui
