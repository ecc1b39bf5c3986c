#pragma once

#include "core/device/identity.h"
#include "core/model/snapshot.h"

namespace dam {

// All that can be read from one module, its live values aside.
struct Backup {
    qint64 time = 0; // ms since the epoch
    QString target;
    QString reason; // why it was taken by itself, as one word; empty for one that the user asked for
    Identity identity;
    Snapshot settings;                      // the setting and expert points that had a value
    std::optional<quint16> writeProtection; // a DAM-E3046's register 432769
    QByteArrayList eeprom;                  // the eight files, each empty if refused; none if undetected
};

constexpr Address writeProtectionRegister = modbus(432769);

// Unlike readPoints(), it fails if a setting that every such module has is refused.
Task<Result<Snapshot>> readSettings(Device device, Points points);

// `progress` gets a fraction from 0 to 1.
Task<Result<Backup>> takeBackup(Device device, std::function<void(double)> progress = {});

} // namespace dam
