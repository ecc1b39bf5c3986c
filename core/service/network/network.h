#pragma once

#include "core/service/network/address_check.h"
#include "core/service/patch.h"

// Changing the network settings in EEPROM file 1.
namespace dam {

// What is left out stays as it is.
struct NetworkRequest {
    std::optional<quint32> ip;
    std::optional<quint32> mask;
    std::optional<quint32> gateway;
    std::optional<quint16> modbusPort;
    std::optional<quint16> httpPort;
    AddressCheck check;

    // Its ports only if the module that gets it is known to have a place for them.
    static NetworkRequest like(const NetworkBlock &wanted, const std::optional<NetworkBlock> &present);
    NetworkBlock over(NetworkBlock block) const;
};

struct NetworkState {
    QByteArray bytes;                    // the start of file 1
    std::optional<NetworkBlock> stored;  // nothing where its layout is not recognised
    std::optional<NetworkBlock> factory; // with the manuals' ports
    std::optional<Error> obstacle; // why nothing may be written; it shows the bytes and names the web page
    QString pending;               // a warning, if the stored address is not the one that we reached
};

struct NetworkPlan {
    Identity module;
    NetworkBlock after;
    std::optional<Patch> patch; // nothing if no byte differs
    QList<Change> changes;
    QStringList warnings;
    Target newTarget;
    // False for a module reached on loopback that moves off it: a tunnel or a simulator, whose new address
    // means something else on this computer's networks, and is never tried.
    bool canFollow = true;
    AddressCheck check;
    QDeadlineTimer checkHolds; // the user may take long to agree, and a device may come back meanwhile
};

Task<Result<NetworkState>> readNetwork(Device device);

// Reads, checks, and tries whether another device has the new address.
Task<Result<NetworkPlan>> planNetwork(Device device, NetworkRequest request);

// As planNetwork(), for a move alone: it also warns of the settings that its power cycle would cost, and
// refuses if another device shares its present address.
Task<Result<NetworkPlan>> planMove(Device device, NetworkRequest request);

// Tries whether its address is free, unless that was done a moment ago. It comes before a procedure's first
// write.
Task<Result<>> checkNewAddress(Device device, NetworkPlan plan);

// The block goes in one request. A module that moves at once is read back at its new address.
Task<> writeNetwork(Device device, NetworkPlan plan, ProcedureResult *report);
// With a backup and a check of the module first.
Task<Result<ProcedureResult>> applyNetwork(Device device, NetworkPlan plan);

// For bytes of file 1 in the layout of `like`.
NetworkBlock networkIn(const QByteArray &bytes, NetworkBlock like);

QString webPage(const Target &target, std::optional<quint16> port = {});

} // namespace dam
