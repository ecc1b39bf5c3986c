#pragma once

#include "core/base/error.h"

#include <QStringList>

// Tables as spreadsheets save and open them.
namespace dam {

using Rows = QList<QStringList>;

struct DecodedText {
    QString text;
    QString guessedEncoding; // empty where it was named, or is Unicode
};

// With no encoding named: UTF-8 or UTF-16, or else a guess between GBK and Windows-1252, which may be wrong.
Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding = {});

// Cells are trimmed. A row is one line of the spreadsheet, blank ones included.
Rows splitCsv(const QString &text, QChar delimiter);

// Quoted where it must be. Text that would be a formula gets a leading '.
QString csvCell(QString cell);
// Text that a spreadsheet would run gets an apostrophe in front.
QString notAFormula(const QString &cell);

// With a byte order mark, which makes Excel read UTF-8.
QByteArray csvBytes(const Rows &rows);

} // namespace dam
