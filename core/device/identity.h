#pragma once

#include "core/device/endpoint.h"
#include "core/device/network_block.h"
#include "core/device/version_string.h"

namespace dam {

struct Identity {
    enum class Source {
        VersionString,
        AddressMap, // inferred from which addresses answer
        User,       // neither told; the user named the model
        Protocol,   // the only model that speaks FX-LINK
    };

    const ModelSpec *model = nullptr; // null for a Modbus device that is not ours
    QStringList fits;                 // with no model: the models that the evidence cannot tell apart
    Source source = Source::AddressMap;
    bool confirmed = false; // by the module or the user; nothing is written otherwise
    bool simulated = false;
    bool incomplete = false; // the request for its version string got neither an answer nor a refusal
    bool answersFileAccess = false;
    VersionString version;
    EepromFormat eeprom;
    std::optional<int> versionOffset;           // in file 0, where the version string was found
    std::optional<NetworkBlock> factoryNetwork; // there is none before a version string at byte 0
    std::optional<NetworkBlock> storedNetwork;

    bool isInferred() const { return model && (source == Source::AddressMap || source == Source::User); }
    bool servesEeprom() const { return eeprom.bytesSwapped.has_value(); }
    QString mac() const;
    // File 1's settings, if their layout is recognised.
    std::optional<NetworkBlock> networkIn(const QByteArray &file1, quint16 connectedPort,
                                          const Assumptions &assume) const;
    bool isSameModule(const Identity &other) const;
    // Its model, with an article, and its MAC.
    QString describe() const;
    // How the model is known, in a few words.
    QString sourceText() const;
    // Fails for a model that was only inferred.
    Result<> mayWrite() const;
};

struct Expectation {
    const ModelSpec *model = nullptr; // any other is an error
    bool modelConfirmed = true;       // the user named the model, which confirms an inferred one
    std::optional<Identity> previous; // the module that was here before a reconnection
};

// An identified module, and the way to it.
struct Device {
    Target target;
    Endpoint endpoint;
    Identity identity;

    const ModelSpec &model() const { return *identity.model; }
    bool isOnItsConnection() const
    {
        return endpoint.link->isConnected() && endpoint.link->connection() == endpoint.connection;
    }
    Result<> mayWrite() const { return identity.mayWrite(); }
};

// By reads alone. A foreign Modbus device is a result here, with no model.
Task<Result<Device>> probe(Target target, Endpoint endpoint, Expectation expected);

// After a read: if that took a new connection, another module may have answered it.
Task<Result<>> checkStillThere(Device device);

// For a device with no model.
Error foreignError(const Identity &identity);

// As probe(), and fails unless the module is one of ours.
Task<Result<Device>> identify(Target target, Endpoint endpoint, Expectation expected);

} // namespace dam
