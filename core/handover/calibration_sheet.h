#pragma once

#include "core/handover/loop_check.h"
#include "core/handover/sheet_head.h"

// The calibration record, as the window shows it and as it is printed.
namespace dam {

struct CalibrationLine {
    const PointSpec *channel = nullptr;
    qsizetype place = 0;                             // among its channel's points
    CheckResult::Verdict asLeft = CheckResult::Open; // open unless it was measured, and still holds
    QStringList cells;                               // under calibrationHeadings()
};

QStringList calibrationHeadings();
QList<CalibrationLine> calibrationLines(const ModuleConfig &config);

// Of those modules that have captured points. It fails if none has.
Result<> saveCalibrationSheet(const QList<ModuleConfig> &modules, const SheetHead &head, const QString &path);

} // namespace dam
