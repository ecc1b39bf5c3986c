#pragma once

#include "core/service/csv.h"

namespace dam {

// A table on landscape A4, whose first row heads every page. All of it is text, never markup.
QByteArray tablePdf(const QString &title, const QString &subtitle, const Rows &rows);

} // namespace dam
