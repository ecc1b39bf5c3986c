#pragma once

#include "core/device/scan.h"

#include <variant>

namespace dam {

using Sweep = std::variant<NetworkSweep, SerialSweep>;

// Each is called on the scan's thread, and may be empty.
struct ScanListener {
    std::function<void(const Found &)> found;
    std::function<void(int done, int total, int secondsLeft)> progress;
    std::function<void(const Frame &, const QString &where)> frame;
    std::function<void(const Sighting &)> sighted;
    Tell waiting;
};

// A whole scan as one procedure, which any thread may stop. `bus` is as for Scan::sweep().
Task<Result<QString>> runScan(Sweep sweep, ScanListener listener, std::shared_ptr<Link> bus,
                              std::stop_token stop);

} // namespace dam
