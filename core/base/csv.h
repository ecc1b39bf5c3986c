#pragma once

#include "core/base/error.h"

#include <QStringList>

// Tables as spreadsheets save and open them.
namespace dam {

using Rows = QList<QStringList>;

// UTF-8, UTF-16, GBK or Windows-1252. Where the bytes could be either of the last two, it does not guess.
Result<QString> decodeText(const QByteArray &bytes);

// Cells are trimmed. A row is one line of the spreadsheet, blank ones included.
Rows splitCsv(const QString &text, QChar delimiter);

// Quoted where it must be. Text that would be a formula gets a leading '.
QString csvCell(QString cell);
// Text that a spreadsheet would run gets an apostrophe in front.
QString notAFormula(const QString &cell);

// With a byte order mark, which makes Excel read UTF-8.
QByteArray csvBytes(const Rows &rows);

} // namespace dam
