#include "core/service/table_pdf.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace dam {

QByteArray tablePdf(const QString &title, const QString &subtitle, const Rows &rows)
{
    QString html = QString("<h2>%1</h2><p>%2</p>").arg(title.toHtmlEscaped(), subtitle.toHtmlEscaped()) +
                   "<table width='100%' border='1' cellpadding='4' style='border-collapse: collapse; "
                   "border-color: #999'>";
    for (const QStringList &row : rows) {
        const bool heads = &row == &rows.first();
        html += heads ? "<thead><tr bgcolor='#e6e6e6' style='font-weight: bold'>" : "<tr>";
        // The first and the last column hold free text, and are the ones to wrap.
        for (const QString &cell : row)
            html += (&cell == &row.first() || &cell == &row.last() ? "<td>"
                                                                   : "<td style='white-space: nowrap'>") +
                    cell.toHtmlEscaped() + "</td>";
        html += heads ? "</tr></thead>" : "</tr>";
    }
    QTextDocument document;
    QFont font = document.defaultFont();
    font.setPointSize(9);
    document.setDefaultFont(font);
    document.setHtml(html + "</table>");

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {}});
    document.print(&writer);
    return buffer.data();
}

} // namespace dam
