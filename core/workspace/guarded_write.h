#pragma once

#include "core/workspace/module_config.h"

// The one way in which a user's writes to points reach a module.
namespace dam {

struct WriteRequest {
    Assignments assignments;
    Grouping grouping = Grouping::OneByOne;
    QStringList accepted; // the warnings that the user has seen, and agreed to
    bool feeds = false;   // start to feed the watchdog just before it is enabled
};

struct WriteOutcome {
    // If a fresh read gives a warning that was not accepted, nothing is sent and there are no results. The
    // user may then ask again with all of these.
    QStringList warnings;
    bool enablesUnfedWatchdog = false; // is among them
    bool couldFeed = false;            // with the timeout that it would have

    WriteResults results;
    Points leftClosed; // relays whose pulse train these writes stopped in its closed half
};

// `config` names the points in warnings. It never fails: the results tell.
Task<Result<WriteOutcome>> guardedWrite(WriteRequest request, ModuleConfig config, Device device);

struct BothWays {
    bool isOn = false;
    QStringList warnings; // of switching it on, and of switching it off
};

// Reads alone. It fails if the output could not be switched one way or the other.
Task<Result<BothWays>> checkBothWays(const PointSpec *output, ModuleConfig config, Device device);

} // namespace dam
