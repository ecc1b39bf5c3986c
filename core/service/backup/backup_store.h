#pragma once

#include "core/service/backup/backup.h"

// The backups that the program takes by itself, in a folder for each physical module.
namespace dam {

struct StoredBackup {
    QString path;
    qint64 time = 0;
    QString reason;

    QString timeText() const;
    QString reasonText() const;
};

// Under the user's data folder. A module is known by its MAC, or else by its target.
QString backupStoreFolder(const ModelSpec &model, const QString &mac, const QString &target);
QString backupStoreFolder(const Identity &identity, const Target &target);

// The newest first.
QList<StoredBackup> storedBackups(const QString &folder);

// Under the backup's own reason. Not on the I/O thread.
Result<QString> saveToStore(const QString &folder, const Backup &backup);

// Reads the module and saves it; gives the path. `reason` is one word, such as "added" or "network".
// Of those taken after a change, the latest 50 are kept, and 5 of those of audits. A file that cannot be
// saved is a Guard error, as nothing may be written without it.
Task<Result<QString>> storeBackup(Device device, QString reason);

} // namespace dam
