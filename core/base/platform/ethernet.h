#pragma once

#include <QList>
#include <QString>

#include <optional>

// This computer's routes and neighbours, which any user may read. An adapter is known by the system's index.
namespace dam {

// An entry of the ARP table.
struct Neighbour {
    enum State {
        Asked,      // and no answer yet
        Silent,     // no answer came
        Remembered, // the system checks it again within seconds of its next use
        Confirmed,  // the system does not ask again for up to 45 s
    };

    quint32 ip = 0;
    int adapter = 0;
    State state = Asked;
    QByteArray mac; // in the last two states
    int ageMs = 0;  // since it was confirmed
};

QList<Neighbour> neighbourTable();

struct Route {
    int adapter = 0;     // 0 where the system could not be asked
    quint32 source = 0;  // this computer's address on it
    quint32 gateway = 0; // 0 on the adapter's own subnet
};

// Nothing is sent. With an adapter, only its routes count.
std::optional<Route> routeTo(quint32 address, int adapter = 0);

// True too where the system cannot be asked.
bool hasLink(int adapter);

// Closing the socket then resets its connection, and drops whatever it has not delivered.
void resetOnClose(qintptr socket);

// What a user types to give an adapter one more address for an hour, with DHCP left on, and to undo that.
struct AddressCommands {
    QString where; // a sentence that leads up to them
    QString add;
    QString undo;
};

AddressCommands addressCommands(const QString &adapter, const QString &address, int prefixLength);

} // namespace dam
