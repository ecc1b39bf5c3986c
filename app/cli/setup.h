#pragma once

#include "app/cli/command.h"

namespace dam::cli {

// What the options of every command ask for before it runs: the log, and the user's models.
void setUp(const Command &command, const Arguments &arguments);

} // namespace dam::cli
