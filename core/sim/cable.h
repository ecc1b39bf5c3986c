#pragma once

#include <QHostAddress>

namespace dam::sim {

// What a module finds in file 1 at power-on.
struct StoredNetwork {
    QHostAddress ip;
    QHostAddress mask;
    QHostAddress gateway;
    QByteArray mac;
    quint16 port = 0;
};

// Puts a simulated module on a network of the caller's own, in place of loopback.
class Cable
{
public:
    virtual ~Cable() = default;

    // Brings a host up with these settings, and gives its listening socket.
    virtual qintptr bringUp(const StoredNetwork &settings) = 0;
    // The host goes without a word to its peers.
    virtual void takeDown() = 0;
};

} // namespace dam::sim
