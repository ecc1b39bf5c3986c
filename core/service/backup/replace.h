#pragma once

#include "core/service/backup/backup_store.h"
#include "core/service/backup/restore.h"

// A restore, with the address, into a spare for a module that has died.
namespace dam {

struct DeadModule {
    Target target;
    const ModelSpec *model = nullptr;
    bool modelConfirmed = false;
    QString mac;
};

// If the module has moved since the backup, the spare gets the address that it had last, with a mask
// and a gateway that fit it.
Result<RestoreOptions> replacementOptions(const Backup &backup, const Target &lastSeenAt,
                                          bool enableWatchdog);

// The index of the newest that has the module's last address, or else 0. A newer one may be of a reset. It
// reads files.
qsizetype likeliestBackup(const QList<StoredBackup> &backups, const Target &lastSeenAt);

// What a module that was reset and is at `present` had before, by its entry and its automatic backups. It
// reads files.
std::optional<NetworkBlock> formerNetwork(const Identity &module, const Target &lastSeenAt,
                                          const Target &present);

// Refuses while the old module still answers, if only by ARP. applyRestoreAt() carries the plan out.
Task<Result<RestorePlan>> planReplacement(Connection spare, DeadModule dead, RestoreOptions options,
                                          std::stop_token stop);

// What to say before, and after.
// A sentence if the backup is of a module that had the factory's address, and this one had another.
QStringList backupAgeWarning(const Identity &source, const Target &lastSeenAt);
QString spareWarning();
QString notCarriedOver(const ModelSpec &model);

} // namespace dam
