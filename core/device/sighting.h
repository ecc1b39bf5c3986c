#pragma once

#include "core/device/identity.h"
#include "core/device/presence.h"

namespace dam {

// All that one look at an address has shown, by Modbus and below it.
struct Sighting {
    Connection connection;
    Result<Identity> identity;
    bool accepted = false; // a connection
    Presence presence;
    bool isHearsay = false; // only an entry of the ARP table from before this look speaks for it

    // A refusal alone is no proof, as a router or a firewall may have sent it.
    bool isSomebody() const { return identity || accepted || !presence.macs.isEmpty(); }
    // It takes a connection and no request, as a module does that has another client.
    bool isBusy() const;
    // Whether a host that did not name itself is busy, or has a MAC from the same maker as one of these.
    bool mayBeModule(const QStringList &modulesMacs) const;
    // Its own word for it, or else ARP's.
    QString mac() const;
    // What a host that did not name itself does instead, in a few words.
    QString conduct() const;
};

struct SightOptions {
    bool probesFirst = true; // with the adapter tool, if it is at hand
    // An entry of the ARP table that was confirmed shortly before counts as hearsay, unless it has this MAC
    // or all are doubted. It is then checked, which without the tool takes up to a minute.
    QString goneMac;
    bool doubtsAll = false;
    Tell tell;
};

// By reads alone. Where only an old entry of the ARP table speaks for a host, it waits until the system has
// checked that.
Task<Sighting> sight(Connection connection, Endpoint endpoint, SightOptions options);

} // namespace dam
