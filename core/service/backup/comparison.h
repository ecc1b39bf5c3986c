#pragma once

#include "core/service/backup/backup.h"

// What differs between two backups, of which either may be a fresh read of a module.
namespace dam {

struct BackupDifference {
    // Whether restoring the other backup to this module removes the difference.
    enum class Restored { Yes, WithAddress, WithWatchdog, No };

    QString key;   // never translated: a point's name, "stored." and one, "network.ip", "eeprom.2.0x80"
    QString label; // for people
    const PointSpec *point = nullptr; // null unless it is a running setting or factor
    Value here;                       // empty where it could not be read
    Value there;
    QString hereText;
    QString thereText;
    Restored restored = Restored::No;
    bool isNote = false; // shown, but the two still count as alike

    QString restoredText() const;
};

struct Comparison {
    std::optional<bool> sameModule;      // by MAC; nothing if either has none
    QList<BackupDifference> differences; // those that count come first
    QStringList notCompared;             // a sentence for each part that one side lacks

    bool differs() const { return !differences.isEmpty() && !differences.first().isNote; }
    // One sentence, which claims no more than was compared.
    QString verdict() const;
    // Says why stored values are only notes; empty for one and the same module.
    QString moduleNote() const;
};

// Settings always count. The stored network settings, power-on blocks and calibration factors count for one
// and the same module, and are notes otherwise. Two models cannot be compared, which is a Guard error.
Result<Comparison> compareBackups(const Backup &here, const Backup &there);

// As takeBackup(), but where only the settings can be read, it gives those.
Task<Result<Backup>> readForComparison(Device device);

} // namespace dam
