#pragma once

#include "core/device/adapter_tool.h"
#include "core/device/run_scan.h"

// Looking for one module that has gone missing, by reads alone.
namespace dam {

// A host that answers only ARP is a result too; nobody is an error that says what is known.
Task<Result<Sighting>> findAt(Connection connection, Tell tell, std::stop_token stop);
// It tries until a module answers, or it is stopped.
Task<Result<Sighting>> waitAt(Connection connection, Tell tell, std::stop_token stop);

// Of the listener, `progress` and `waiting` count. The module may be one that takes no connection.
Task<Result<Sighting>> findByMac(NetworkSweep sweep, QString mac, ScanListener listener,
                                 std::stop_token stop);

// Needs the adapter tool. Given a MAC, it ends with the first address that is heard from that. Otherwise it
// reports every host that announces itself, until it is stopped.
Task<Result<ArpSender>> listenForModule(int adapter, QString mac,
                                        std::function<void(const ArpSender &)> heard, std::stop_token stop);

} // namespace dam
