#pragma once

#include "core/model/snapshot.h"

namespace dam {

// A desktop computer cannot promise to feed a shorter timeout in time.
constexpr int shortestFedTimeoutMs = 500;

// Both are false where there is no model or no watchdog.
bool isTripped(const Snapshot &state);
bool isWatchdogEnabled(const Snapshot &state);

// Empty unless the module is known to take our polls for feeds.
QString pollsFeedWarning(const ModelSpec &model);

// A point as the user knows it. Where it is empty, the point's name serves.
using Naming = std::function<QString(const PointSpec &)>;

// What a trip would do now, naming the relays that would move.
QString tripConsequence(const Snapshot &state, const Naming &naming = {});

// A warning if the watchdog has tripped, and these writes take outputs out of their safe state.
QStringList trippedWatchdogWarning(const Snapshot &state, const Assignments &assignments,
                                   const Naming &naming = {});

// A warning if these writes enable the watchdog, for a caller that does not feed it.
QStringList unfedWatchdogWarning(Snapshot state, const Assignments &assignments, const Naming &naming = {});

} // namespace dam
