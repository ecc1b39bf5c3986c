#pragma once

#include "core/handover/sheet_head.h"

namespace dam {

// The sheet to sign, as a PDF if the path ends so, and else as CSV.
Result<> saveLoopCheckSheet(const QList<ModuleConfig> &modules, const SheetHead &head, const QString &path);

} // namespace dam
