#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>

// Type on a printed page. Lengths there are in tenths of a point, whatever the screen.
namespace dam {

constexpr int unitsPerPoint = 10;
constexpr QColor pageInk(0x1a, 0x1d, 0x21);
constexpr QColor mutedPageInk(0x5c, 0x63, 0x6b);
constexpr QColor faintPageInk(0xcf, 0xd3, 0xd8);
constexpr QColor passInk(0x1b, 0x7a, 0x3a);
constexpr QColor failInk(0xc0, 0x27, 0x1d);
constexpr QColor doubtInk(0xa1, 0x62, 0x07);

QFont pageFont(double points, bool bold = false);
double lineHeightOf(const QFont &font);
double widthOf(const QString &text, const QFont &font);
// At line ends and between words, and inside a word that fills a line. There is at least one.
QStringList wrappedLines(const QString &text, const QFont &font, double width);

} // namespace dam
