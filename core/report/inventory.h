#pragma once

#include "core/base/csv.h"
#include "core/service/audit/run_audit.h"

namespace dam {

// The headings, which are never translated, then a row for each module, and for each that has gone missing.
Rows inventoryRows(const AuditResult &result);
// How many modules were backed up, and how much differs, in a few sentences.
QString auditSummary(const AuditResult &result);
// All that differs on one row of the audit.
QStringList changeTexts(const AuditResult &result, qsizetype row);

// Writes inventory.csv and inventory.pdf into its folder. The PDF needs a QGuiApplication, for its fonts.
Result<> saveInventory(const AuditResult &result);
QString inventoryPdfPath(const AuditResult &result);

} // namespace dam
