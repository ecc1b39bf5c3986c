#pragma once

#include "core/base/json_file.h"
#include "core/link/target.h"
#include "core/model/snapshot.h"
#include "core/service/commission/plan_file.h"

namespace dam {

// One row of a plan, and how far its module has come.
struct JobRow {
    enum Stage {
        Waiting,
        Started, // a module is bound to it, and may be half written
        Written, // and read back; its power cycle is still to come
        Done,    // seen at its new address, with its settings
    };

    PlanRow plan;
    std::optional<Snapshot> settings; // from its template
    Stage stage = Waiting;
    QString mac;
    QString id;
    QString firmware;
    quint16 port = modbusPort;
    bool simulated = false;
    QString remark;

    Target target() const { return {ipv4Text(plan.network.ip), port}; }
    QString resultText() const;
};

// A plan with its templates, and its progress, which is kept in a file beside the plan.
struct CommissionJob {
    QString planPath;
    QList<JobRow> rows;

    static QString progressPath(const QString &planPath) { return planPath + ".progress.json"; }
    // Fails, before anything is written, on a template that is missing or of another model.
    static Result<CommissionJob> open(const QString &planPath, const CommissionPlan &plan);
    // Fails while a run has it.
    static Result<> forgetProgress(const QString &planPath);
    // Reads the progress afresh, and shuts other runs out: two could give one address to two modules.
    Result<FileLock> claim();
    Result<> saveProgress() const;

    // Of the rows that are not done.
    QList<NetworkBlock> addressesToCome() const;
    // The header, then a row for each module.
    Rows asBuilt() const;
};

} // namespace dam
