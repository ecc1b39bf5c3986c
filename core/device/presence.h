#pragma once

#include "core/base/error.h"
#include "core/base/platform/ethernet.h"
#include "core/link/target.h"
#include "core/link/task.h"

#include <QStringList>

#include <functional>

// Who is at an address, as far as routes and ARP can tell.
namespace dam {

// Gets the reason for a wait. It is called on the I/O thread, and may be empty.
using Tell = std::function<void(const QString &)>;
// It passes a text on only if the last was another.
Tell withoutRepeats(const Tell &tell);

struct Presence {
    enum Path {
        Unknown, // a host's name, or loopback
        Own,     // an address of this computer
        NoRoute,
        Routed, // ARP does not reach that far
        Direct,
    };
    enum Source {
        Probed,     // a moment ago, so `macs` is all who answer
        Confirmed,  // the ARP table has it, since `ageMs`
        Remembered, // the table has it, and it may be long gone
    };

    quint32 ip = 0;
    Path path = Unknown;
    Route route;
    QStringList macs;
    Source source = Confirmed;
    int ageMs = 0;
    bool answersForOthers = false; // its MAC stands at another address too, as a router's with proxy ARP does

    bool isSurelyVacant() const { return source == Probed && macs.isEmpty(); }
};

// From this computer's tables. Nothing is sent.
Presence presenceAt(const Target &target);

// Where the adapter tool is at hand, it asks by ARP, and drops an entry of the table that is no longer true.
Task<Presence> probePresence(Target target);
// The same on this adapter, wherever the route leads.
Task<Presence> probeOn(int adapter, Presence presence);

// Why no module answers there, in a sentence or two, given the error of the last try if there was one. It
// holds no figure that changes from try to try. Empty if nothing is known.
QString whyNoAnswer(const Presence &presence, const std::optional<Error> &error = {});

// Fails if two hosts answer there. Otherwise it gives a warning if that could not be tried.
Result<QStringList> checkAlone(const Presence &presence);

} // namespace dam
