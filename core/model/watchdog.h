#pragma once

#include "core/model/snapshot.h"

namespace dam {

// A desktop computer cannot promise to feed a shorter timeout in time.
constexpr int shortestFedTimeoutMs = 500;

bool hasWatchdog(const ModelSpec &model);

// What a trip would do now, naming the relays that would move.
QString tripConsequence(const Snapshot &state);

// A warning if these writes enable the watchdog, for a caller that does not feed it.
QStringList unfedWatchdogWarning(Snapshot state, const Assignments &assignments);

} // namespace dam
