#pragma once

#include "core/service/commission/commission_job.h"

namespace dam {

// "plant.csv" gives "plant-as-built".
QString asBuiltBase(const QString &planPath);
// Writes BASE.csv and BASE.pdf. The PDF needs a QGuiApplication, for its fonts.
Result<> saveAsBuilt(const CommissionJob &job, const QString &base);

} // namespace dam
