#include "core/report/pdf_document.h"

#include "core/base/text.h"
#include "core/report/page_text.h"

#include <QLocale>
#include <QPainter>
#include <QRegularExpression>

#include <numeric>

namespace dam {
namespace {

constexpr double cellPadding = 40;
constexpr double rowPadding = 20;
constexpr double tablePoints = 7.5;
constexpr qsizetype mostLinesTogether = 25; // a taller row goes on as another

// What follows a number's whole part.
double fractionWidth(const QString &cell, const QFont &font)
{
    static const QRegularExpression number(R"(^[-−+]?\d[\d.,'’\x{a0}\x{202f}]*$)");
    const qsizetype point = cell.indexOf(QLocale().decimalPoint());
    return !cell.contains(number) ? -1 : point < 0 ? 0 : widthOf(cell.mid(point), font);
}

// Lowers the widest of the chosen columns to one width, until they have given up so much, or are at the
// least.
double shrink(QList<double> &widths, const std::function<bool(qsizetype)> &mayShrink, double excess,
              double least)
{
    for (double cap = std::ranges::max(widths); excess > 0 && cap > least;) {
        cap = std::max(least, cap - std::max(cap / 50, 5.0));
        for (qsizetype i = 0; i < widths.size(); ++i) {
            if (mayShrink(i) && widths[i] > cap)
                excess -= std::exchange(widths[i], cap) - cap;
        }
    }
    return excess;
}

} // namespace

// `widths` gets those of each row's cells.
QList<PdfDocument::TableColumn> PdfDocument::tableColumns(const QByteArray &kinds, const Rows &rows,
                                                          QList<QList<double>> *widths)
{
    const std::array fonts{pageFont(tablePoints, true), pageFont(tablePoints)};
    QList<TableColumn> columns(kinds.size());
    QList<double> needed(kinds.size());
    QList<double> wholes(kinds.size());
    for (qsizetype row = 0; row < rows.size() && goesOn(); ++row) {
        QList<double> &own = widths->emplace_back();
        for (qsizetype i = 0; i < kinds.size(); ++i) {
            own << widthOf(rows[row].value(i), fonts.at(row > 0));
            const double fraction =
                kinds[i] == 'n' && row > 0 ? fractionWidth(rows[row].value(i), fonts[1]) : -1;
            columns[i].fraction = std::max(columns[i].fraction, fraction);
            wholes[i] = std::max(wholes[i], fraction < 0 ? 0 : own[i] - fraction);
            needed[i] = std::max({needed[i], own[i], wholes[i] + columns[i].fraction});
        }
    }
    double excess =
        std::accumulate(needed.begin(), needed.end(), 2 * cellPadding * double(kinds.size())) - width();
    excess = shrink(needed, [&](qsizetype i) { return kinds[i] == 'w'; }, excess, 650);
    excess = shrink(needed, [](qsizetype) { return true; }, excess, 100);
    // Spare room is shared out, but free text at the end takes most of it.
    const double share = std::min(-excess / double(kinds.size()), kinds.endsWith('w') ? 250.0 : width());
    double left = m_body.left();
    for (qsizetype i = 0; i < kinds.size(); ++i) {
        const double indent = i > 0 && kinds[i - 1] == 'n' && kinds[i] != 'n' ? std::max(share, 0.0) : 0;
        const double right =
            i + 1 == kinds.size() ? m_body.right() : left + needed[i] + share + 2 * cellPadding;
        columns[i].holdsNumbers = kinds[i] == 'n';
        columns[i].left = left + cellPadding + indent;
        columns[i].width = right - cellPadding - columns[i].left + 0.5;
        left = right;
    }
    return columns;
}

void PdfDocument::putRow(const QList<TableColumn> &columns, const TableRow &row, bool heads)
{
    const QFont font = pageFont(tablePoints, heads);
    const double top = m_y;
    const double height =
        lineHeightOf(font) * double(std::ranges::max(row, {}, &QStringList::size).size()) + 2 * rowPadding;
    put([=, box = QRectF(m_body.left(), top, width(), height)](QPainter &painter) {
        painter.fillRect(heads ? box : QRectF(box.left(), box.bottom() - 3, box.width(), 3),
                         heads ? QColor(0xe9ecef) : faintPageInk);
        painter.setFont(font);
        painter.setPen(pageInk);
        for (qsizetype i = 0; i < columns.size(); ++i) {
            const TableColumn &column = columns[i];
            double y = top + rowPadding + font.pixelSize();
            for (const QString &line : row[i]) {
                double x = column.left;
                if (column.holdsNumbers && !line.isEmpty()) {
                    const double fraction = heads ? -1 : fractionWidth(line, font);
                    x += std::max(0.0, column.width - widthOf(line, font) -
                                           (fraction < 0 ? 0 : column.fraction - fraction));
                }
                painter.drawText(QPointF(x, std::exchange(y, y + lineHeightOf(font))), line);
            }
        }
    });
    m_y += height;
}

void PdfDocument::addTable(const QString &heading, const QByteArray &kinds, Rows rows)
{
    if (rows.size() < 2)
        return;
    for (QString &title : rows.first())
        title = title.left(1).toUpper() + title.mid(1);
    QList<QList<double>> widths;
    const QList<TableColumn> columns = tableColumns(kinds, rows, &widths);
    if (m_cancelled)
        return;
    const auto linesOf = [&](qsizetype row) {
        TableRow cells;
        for (qsizetype i = 0; i < columns.size(); ++i) {
            const QString text = rows[row].value(i);
            cells << (widths[row][i] <= columns[i].width && !text.contains('\n')
                          ? QStringList{printable(text)}
                          : wrappedLines(text, pageFont(tablePoints, row == 0), columns[i].width));
        }
        return cells;
    };
    const auto heightOf = [](const TableRow &row) {
        return lineHeightOf(pageFont(tablePoints)) *
                   double(std::ranges::max(row, {}, &QStringList::size).size()) +
               2 * rowPadding;
    };
    const QFont headingFont = pageFont(10, true);
    const double headingHeight = lineHeightOf(headingFont) + 30;
    const TableRow titles = linesOf(0);
    bool hasBegun = false;
    for (qsizetype row = 1; row < rows.size() && goesOn(); ++row) {
        for (TableRow rest = linesOf(row); !std::ranges::all_of(rest, &QStringList::isEmpty);) {
            TableRow part;
            for (QStringList &cell : rest)
                part << std::exchange(cell, cell.mid(mostLinesTogether)).mid(0, mostLinesTogether);
            putMovable([=, this] {
                // A heading never stands alone at the foot of a page.
                if (makeRoom(heightOf(part) + (hasBegun ? 0 : headingHeight + heightOf(titles))) ||
                    !hasBegun) {
                    putLines({hasBegun ? QObject::tr("%1, continued").arg(heading) : heading}, headingFont,
                             pageInk, {m_body.left(), m_y});
                    m_y += headingHeight;
                    putRow(columns, titles, true);
                }
                putRow(columns, part, false);
            });
            hasBegun = true;
        }
    }
    m_y += 110;
}

} // namespace dam
