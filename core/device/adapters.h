#pragma once

#include <QList>
#include <QString>

#include <optional>

// This computer's network adapters, and the addresses that it lacks.
namespace dam {

constexpr quint32 usualMask = 0xFFFFFF00;

// A host's address, and the subnet that it sees.
struct Subnet {
    quint32 ip = 0;
    quint32 mask = 0; // of a module: 0 where it is not known

    bool contains(quint32 address) const { return ((address ^ ip) & mask) == 0; }
    int prefixLength() const;
    // "10.0.0.5/24"
    QString text() const;
    // "10.0.0.0/24"
    QString network() const;
    // To scan: its network, or the /24 around it where that is too large.
    QString range() const;
    bool operator==(const Subnet &) const = default;
};

struct Adapter {
    int index = 0;
    QString name;
    bool hasLink = false;
    bool isWired = false;
    bool usesArp = false; // a tunnel does not
    QList<Subnet> addresses;
    quint32 gateway = 0; // of its default route

    // The address that is in that one's subnet.
    std::optional<Subnet> addressFor(quint32 address) const;
    // Its addresses, but those that the system has made up for want of DHCP.
    QList<Subnet> properAddresses() const;
    // "eth1: link up, no address"
    QString describe() const;
    bool operator==(const Adapter &) const = default;
};

// All but loopback, also those with no link or no address.
QList<Adapter> localAdapters();
std::optional<Adapter> localAdapter(int index);

bool isLoopback(quint32 address);
// On loopback, or in the subnet of an adapter.
bool isLocal(quint32 address, const QList<Adapter> &adapters);

// The one that a module with this address is most likely plugged into.
std::optional<Adapter> likeliestAdapter(quint32 address, const QList<Adapter> &adapters);

// Whether the adapter and the module can talk with no router, and no other adapter gets the traffic.
bool reachesDirectly(const Adapter &adapter, Subnet module);

// Addresses that would let it, the best first. None is one of `avoided` or in the ARP table, and none takes
// the route to a module `inUse`, or to another adapter's own address or gateway.
QList<Subnet> ownAddressesFor(const Adapter &adapter, Subnet module, const QList<quint32> &avoided,
                              const QList<quint32> &inUse);

// The commands that add the first of those and take it away again: as lines, with and without sentences.
QString addAddressHelp(const Adapter &adapter, Subnet module, const QList<quint32> &inUse = {});
QString addAddressCommands(const Adapter &adapter, Subnet module, const QList<quint32> &inUse);

} // namespace dam
