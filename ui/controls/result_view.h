#pragma once

#include "ui/controls/banner.h"
#include "ui/state/module.h"

// Before and after a procedure that writes.
namespace dam::ui {

// "ip: 10.0.0.5 → 10.0.0.6", and "ip: verified".
QStringList changeLines(const QList<Change> &changes);
QStringList outcomeLines(const QList<Change> &changes);
QString firstLines(const QStringList &lines, int most);

// Shows what will change, and goes on if the user agrees. If nothing would, the banner says so.
void confirmChanges(Module *module, Banner *banner, const QString &title, const QList<Change> &changes,
                    const QStringList &warnings, const std::function<void()> &agreed);

// Says exactly what was and was not written, and what is left to do, with the time. A success is withdrawn as
// Banner::showResult() says; a failure stays until it is dismissed.
void showReport(Banner *banner, const Result<ProcedureResult> &report, Module *about = nullptr,
                std::function<bool()> holdsWhile = {});

} // namespace dam::ui
