#pragma once

#include "core/device/run_scan.h"
#include "core/service/audit/audit_changes.h"

namespace dam {

struct AuditTarget {
    QString name;
    Connection connection;
    const ModelSpec *model = nullptr; // as in Expectation, but another model is read too
    bool modelConfirmed = false;
    QString mac; // as last seen
};

struct AuditRequest {
    QList<AuditTarget> targets;        // each gets a row, whether it answers or not
    std::optional<NetworkSweep> sweep; // what is found there gets one too
    QList<AuditTarget> known;          // they lend their names and settings to what is found
    QString folder;
    QString since; // the folder of an earlier audit, or empty

    // Called on the I/O thread; any may be empty.
    ScanListener scanning;
    std::function<void(int done, int total)> progress;
    // A module may allow only one connection, so one that is open is shared.
    std::function<std::shared_ptr<Link>(const Target &)> linkInUse;
};

struct AuditResult {
    Audit audit;
    QString folder;
    std::optional<qint64> since; // the time of the earlier audit
    QList<AuditChange> changes;
    QStringList notes;
};

// By reads alone. It saves the audit, and each backup among the automatic ones too. One that is stopped saves
// nothing, as the modules not yet read would pass for missing.
Task<Result<AuditResult>> runAudit(AuditRequest request, std::stop_token stop);

} // namespace dam
