#pragma once

#include "core/device/scan.h"

// Looking for one module that has gone missing, by reads alone.
namespace dam {

// With `waits`, it tries until a module answers or it is stopped.
Task<Result<Found>> findAt(Connection connection, bool waits, std::stop_token stop);
Task<Result<Found>> findByMac(NetworkSweep sweep, QString mac, std::stop_token stop);

} // namespace dam
