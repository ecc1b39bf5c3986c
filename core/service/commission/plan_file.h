#pragma once

#include "core/base/csv.h"
#include "core/device/network_block.h"
#include "core/model/model.h"

// A commissioning plan: which module is to get which name, address and settings.
namespace dam {

struct PlanRow {
    int line = 0; // as the spreadsheet numbers it
    QString name;
    const ModelSpec *model = nullptr;
    NetworkBlock network;
    QString templateFile; // a backup, as written: relative to the plan's folder, or empty

    // In the order of planColumns().
    QStringList cells() const;
};
using CommissionPlan = QList<PlanRow>;

// "name", "model", "ip", "mask", "gateway", "template"
QStringList planColumns();

// The rows must hold a header; what stands above it is passed over. An error gives the row and the cause.
Result<CommissionPlan> parsePlan(const Rows &rows, int firstNumber = 1);
// `warning` gets a sentence if no encoding is named, and one had to be guessed.
Result<CommissionPlan> loadPlan(const QString &path, const QString &encoding = {},
                                QString *warning = nullptr);
Result<> savePlan(const QString &path, const CommissionPlan &plan);

} // namespace dam
