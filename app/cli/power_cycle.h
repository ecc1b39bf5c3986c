#pragma once

#include "app/cli/command_engine.h"
#include "core/service/backup/restore.h"

namespace dam::cli {

constexpr Parameter waitParameter{
    "--wait", Parameter::One,
    "Then wait this long for the power cycle, and for the same MAC at the new address", "S"};

std::optional<double> waitSeconds(const Arguments &arguments);

// With --wait, follows the module through its power cycle and adds that to the report. A module of the
// workspace that is seen at a new address gets it there too.
Task<> followIfAsked(Arguments arguments, OneModule *one, RestorePlan plan, ProcedureResult *report);

} // namespace dam::cli
