#pragma once

#include "core/base/platform/platform.h"
#include "core/link/link.h"
#include "core/link/serial_settings.h"
#include "core/link/target.h"
#include "core/model/codec.h"

#include <set>

namespace dam {

class WatchdogFeeder;

// How to reach a module.
struct Connection {
    Target target;
    int unit = 1; // the Modbus unit id
    int timeoutMs = 1000;
    SerialSettings serial;
    Assumptions assume;
    int leastConnectMs = refusalDelayMs(); // or a host that refuses would pass for silence

    // For tries that are repeated until a module answers, to which a refusal and silence are alike.
    Connection forKnocking() const;
    // For a try that is not repeated, which must outlast a lost packet.
    Connection forOneTry() const;

    bool operator==(const Connection &) const = default;
};

// What the manuals leave open about EEPROM. Each is empty where detection failed.
struct EepromFormat {
    std::optional<bool> recordsCountBytes; // else words, as in the Modbus standard
    std::optional<bool> bytesSwapped;      // a word's low byte comes first in the file

    bool isKnown() const { return recordsCountBytes && bytesSwapped; }
};

// One module's end of a link. Coroutines take it by value, and so share ownership of the link.
struct Endpoint {
    std::shared_ptr<Link> link;
    int unit = 1;
    int timeoutMs = 1000;
    Priority priority = Priority::User;
    std::stop_token stop;
    int connection = 0; // the one on which the module was identified; writes use no other
    Assumptions assume;
    EepromFormat eeprom;
    // Addresses that the module has refused on this connection. Reads keep them apart from the others.
    std::shared_ptr<std::set<Address>> refused;
    std::shared_ptr<QList<Frame>> transcript; // as in Request
    WatchdogFeeder *feeder = nullptr;         // in a session's job: the one of this module's watchdog

    // For what must follow a write even after a cancel: its read-back, and putting something back.
    Endpoint uncancellable() const;
    Task<Result<QByteArray>> sendRead(const QByteArray &payload) const;
    Task<Result<QByteArray>> sendWrite(const QByteArray &payload) const;
};

// A serial model needs a serial target, and an Ethernet model a host.
Result<> checkReachable(const ModelSpec &model, const Target &target);

std::shared_ptr<Link> makeLink(const Connection &connection);
Endpoint makeEndpoint(std::shared_ptr<Link> link, const Connection &connection);

// Sends a request that only reads, and again after an exception that may pass. A module that stays busy fails
// it with that cause, which says nothing about the address.
Task<Result<QByteArray>> readRetrying(Endpoint endpoint, QByteArray request);

// One span each. EEPROM words are as they travel on the wire.
Task<Result<Words>> readSpan(Endpoint endpoint, Span span);
Task<Result<>> writeSpan(Endpoint endpoint, Address first, Words values);

} // namespace dam
