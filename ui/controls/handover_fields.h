#pragma once

#include "ui/controls/banner.h"
#include "ui/state/workspace_model.h"

// What the pages that make a document share.
namespace dam::ui {

// A caption and a line for one of the workspace's own fields.
QLayout *handoverField(WorkspaceModel &workspace, QString Handover::*field);

// Says where a document went, with a button that opens it.
void showSaved(Banner *banner, const Result<> &saved, const QStringList &paths);

// Saves one document as a PDF and as CSV, under one name.
void saveAsPdfAndCsv(Banner *banner, const QString &title, const QString &name,
                     const std::function<Result<>(const QString &path)> &save);

} // namespace dam::ui
