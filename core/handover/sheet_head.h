#pragma once

#include "core/report/pdf_document.h"
#include "core/workspace/workspace_file.h"

// What the documents of a handover have in common.
namespace dam {

struct SheetHead {
    Handover handover;
    QString group; // empty for the whole workspace

    QString subject() const;
    QList<PdfDocument::Field> fields() const;
};

// Its name, model, address and MAC.
QString moduleHeading(const ModuleConfig &config);

void addCheckVerdict(PdfDocument &document, CheckResult::Verdict verdict, const QString &reason);

bool isPdfPath(const QString &path);

} // namespace dam
