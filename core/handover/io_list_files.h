#pragma once

#include "core/base/csv.h"
#include "core/handover/io_list.h"
#include "core/handover/sheet_head.h"

#include <QJsonArray>

namespace dam {

// An object for each point.
QJsonArray ioListJson(const QList<IoModule> &modules);

// As a PDF if the path ends so, and else as CSV with the JSON's keys for headings.
Result<> saveIoList(const QList<IoModule> &modules, const SheetHead &head, const QString &path);

} // namespace dam
