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
    AssumptionsInForce assumptions;         // under which the settings were read
    Snapshot settings;                      // the setting and expert points that had a value
    QStringList outdatedSettings;           // in its file, and no longer in the user's model file
    std::optional<quint16> writeProtection; // of file 0, on a model with calibration factors
    QByteArrayList eeprom;                  // the eight files, each empty if refused; none if undetected
};

// A setting that the module lacks has no value. Unlike readPoints(), it fails for one that is refused for
// another reason, which may pass, and if the module lacks them all.
Task<Result<Snapshot>> readSettings(Device device, Points points);

// `progress` gets a fraction from 0 to 1.
Task<Result<Backup>> takeBackup(Device device, std::function<void(double)> progress = {});

// The same MAC and the same firmware.
bool isSameUnit(const Identity &one, const Identity &other);

// The backup's settings as this module is read now, which may be under other assumptions. They keep their
// meaning. Where the backup is of this very module, and it was the meaning that was wrong, they keep their
// registers' content.
Snapshot settingsAsRead(const Snapshot &settings, const Identity &source, const Identity &module);

// A sentence about its outdated settings, if it has any.
QStringList outdatedSettingsNote(const Backup &backup);

bool hasHighFirstFactors(const Backup &backup);
// Reads the backup's calibration factors again in this word order, which is that of their module.
void takeFactorOrder(Backup *backup, bool highFirst);

} // namespace dam
