#include "core/report/table_pdf.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextDocument>
#include <QUrl>

namespace dam {

QString tableHtml(const Rows &rows)
{
    static const QRegularExpression address(R"(^[\d.:]{7,21}$)");
    QString html = "<table width='100%' border='1' cellpadding='4' style='border-collapse: collapse; "
                   "border-color: #999'>";
    for (const QStringList &row : rows) {
        const bool heads = &row == &rows.first();
        html += heads ? "<thead><tr bgcolor='#e6e6e6' style='font-weight: bold'>" : "<tr>";
        // The first and the last column hold free text, and are the ones to wrap, though not inside an
        // address.
        for (const QString &cell : row) {
            const bool wraps = (&cell == &row.first() || &cell == &row.last()) && !cell.contains(address);
            html += (wraps ? "<td>" : "<td style='white-space: nowrap'>") +
                    cell.toHtmlEscaped().replace('\n', "<br>") + "</td>";
        }
        html += heads ? "</tr></thead>" : "</tr>";
    }
    return html + "</table>";
}

QByteArray htmlPdf(const QString &title, const QString &html, Qt::Orientation orientation,
                   const QImage &picture)
{
    QTextDocument document;
    document.addResource(QTextDocument::ImageResource, QUrl("picture"), picture);
    QFont font = document.defaultFont();
    font.setPointSize(8);
    document.setDefaultFont(font);
    document.setHtml(html);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          orientation == Qt::Horizontal ? QPageLayout::Landscape : QPageLayout::Portrait,
                          {}});
    document.print(&writer);
    return buffer.data();
}

} // namespace dam
