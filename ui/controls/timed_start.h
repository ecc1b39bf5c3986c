#pragma once

#include "ui/state/module.h"

namespace dam::ui {

// Starts a timed output, and asks first if the engine has a warning. `done` is not called if the user
// declines.
void startTimed(Module *module, const TimedRequest &request, QWidget *asker, QObject *context,
                const std::function<void(const TimedOutcome &)> &done, const std::stop_token &stop = {});

// "Pump (relay1), 3 of 10 cycles done", for each.
QString timedText(const Module &module);

} // namespace dam::ui
