#pragma once

#include "core/device/identity.h"
#include "core/families/watchdog.h"

#include <QElapsedTimer>

// The test of a watchdog as it is set.
namespace dam {

struct WatchdogTrip {
    Snapshot before;
    Snapshot after;
    std::optional<qint64> ms; // from the last feed; nothing if it did not trip

    // It tripped near its timeout, and every relay is in its safe state.
    bool passes() const;
    QString text(const Naming &naming) const;
};

// Reads until the flag is set. Gives the time on `unfed`, or nothing once that has passed `patienceMs`.
Task<Result<std::optional<qint64>>> awaitTrip(Device device, QElapsedTimer unfed, qint64 patienceMs);

// By reads alone, from just after a last feed. It leaves the watchdog tripped, as clearing it may restart
// the module.
Task<Result<WatchdogTrip>> observeTrip(Snapshot before, QElapsedTimer unfed, Device device);

} // namespace dam
