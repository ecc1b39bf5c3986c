#pragma once

#include "ui/controls/banner.h"
#include "ui/state/draft.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

// The watchdog's state, our feeding, and the test.
Card *watchdogLiveCard(Module *module);
// Its enable and timeout.
Card *watchdogSettingsCard(Draft *draft);

// The watchdog's enable, our feeding, the test and the way to clear a trip, in one row. `tested` gets the
// test's result.
QLayout *watchdogTestRow(Module *module, const std::function<void(const WatchdogTrip &)> &tested);

} // namespace dam::ui
