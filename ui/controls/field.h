#pragma once

#include "ui/state/draft.h"
#include "ui/widgets/label.h"

#include <QGridLayout>

// Editors of one setting each. They change the draft, never the module.
namespace dam::ui {

// A check box, a list or a line with its unit, and a mark for "edited" or for the last outcome.
QWidget *field(Draft *draft, const PointSpec &point);

// Whether the module is online, and has the value that was read back after this write.
bool stillHolds(const Module *module, const WriteResult &result);

// A dot while the point is edited, then the outcome of applying it.
Label *editMark(Draft *draft, const PointSpec &point);

// Whether the page can edit a draft.
bool hasFields(const QWidget *page);

// What stands beside the fields of these points: why one is invalid, failed or ignored.
Label *fieldNote(Draft *draft, const Points &points);

// Adds a row of a caption, fields and their note; gives the caption.
Label *addFieldRow(QGridLayout *grid, Draft *draft, const QString &caption, const Points &points);

QGridLayout *fieldGrid();

} // namespace dam::ui
