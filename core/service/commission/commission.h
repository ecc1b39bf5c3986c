#pragma once

#include "core/service/backup/restore.h"
#include "core/service/commission/commission_job.h"

namespace dam {

struct CommissionOptions {
    Connection at;                    // where fresh modules wake
    const ModelSpec *model = nullptr; // confirms modules that do not name themselves
    bool offersInferred = false;      // or else agreeing to their offer does
    bool enableWatchdog = false;
    bool addressesAreFree = false;     // as AddressCheck::isKnownFree
    std::optional<double> idleSeconds; // give up after so long with nothing to do

    // Nothing is written to a module unless this agrees.
    std::function<Task<bool>(JobRow, RestorePlan)> offer;
    std::function<void(const QString &)> tell;
    std::function<void(const JobRow &, const ProcedureResult &)> wrote;
};

// Sets up each module that appears at the shared address, and verifies each at its new one, until every row
// is done. Progress is saved before and after each module, so another run carries on. It stops at the first
// write that fails, whose report it returns, and if two modules seem to share the address.
Task<Result<ProcedureResult>> commission(CommissionJob *job, CommissionOptions options, std::stop_token stop);

} // namespace dam
