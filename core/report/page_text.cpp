#include "core/report/page_text.h"

#include "core/base/text.h"

#include <QFontMetricsF>
#include <QTextLayout>

namespace dam {

QFont pageFont(double points, bool bold)
{
    QFont font;
    font.setPixelSize(qRound(points * unitsPerPoint));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // a ligature would hide its word from a search
    return font;
}

double lineHeightOf(const QFont &font)
{
    return font.pixelSize() * 1.35;
}

double widthOf(const QString &text, const QFont &font)
{
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const QString &line : text.split('\n'))
        widest = std::max(widest, metrics.horizontalAdvance(printable(line)));
    return std::ceil(widest);
}

QStringList wrappedLines(const QString &text, const QFont &font, double width)
{
    QStringList lines;
    for (const QString &paragraph : text.split('\n')) {
        QTextLayout layout(printable(paragraph), font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width + 1);
            lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines.isEmpty() ? QStringList{{}} : lines;
}

} // namespace dam
