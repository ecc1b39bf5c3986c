#pragma once

#include "core/service/backup/restore.h"

// A restore, with the address, into a spare for a module that has died.
namespace dam {

struct DeadModule {
    Target target;
    const ModelSpec *model = nullptr;
    bool modelConfirmed = false;
    QString mac;
};

// If the module has moved since the backup, the spare gets the address that it had last.
Result<RestoreOptions> replacementOptions(const Backup &backup, const Target &lastSeenAt,
                                          bool enableWatchdog);

// Refuses while the old module still answers.
Task<Result<RestorePlan>> planReplacement(Connection spare, DeadModule dead, RestoreOptions options,
                                          std::stop_token stop);
Task<Result<ProcedureResult>> applyReplacement(Connection spare, RestorePlan plan, std::stop_token stop);

// What to say before, and after.
QString spareWarning();
QString notCarriedOver(const ModelSpec &model);

} // namespace dam
