// A document's frame and its small parts. Tables are in pdf_table.cpp.
#include "core/report/pdf_document.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/report/page_text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace dam {
namespace {

constexpr double sideMargin = 480;
constexpr double endMargin = 600;
constexpr double partGap = 90;

} // namespace

PdfDocument::PdfDocument(const QString &title, QString subject, Qt::Orientation orientation,
                         const Progress &progress)
    : m_title(title.simplified()), m_subject(std::move(subject)),
      m_layout(QPageSize(QPageSize::A4),
               orientation == Qt::Horizontal ? QPageLayout::Landscape : QPageLayout::Portrait, {}),
      m_progress(partOf(progress, 0, 1)),
      m_body(QRectF({}, m_layout.fullRectPoints().size() * unitsPerPoint)
                 .adjusted(sideMargin, endMargin, -sideMargin, -endMargin)),
      m_y(m_body.top())
{
    const QFont font = pageFont(17, true);
    const QStringList lines = wrappedLines(m_title, font, width()).mid(0, 3);
    putLines(lines, font, pageInk, {m_body.left(), m_y});
    m_y += lineHeightOf(font) * double(lines.size()) + partGap / 2;
}

bool PdfDocument::goesOn()
{
    m_cancelled = m_cancelled || (m_steps++ % 64 == 0 && !m_progress(0));
    return !m_cancelled;
}

bool PdfDocument::makeRoom(double height)
{
    if (m_y + height <= m_body.bottom() || m_y == m_body.top())
        return false;
    m_pages.emplace_back();
    m_y = m_body.top();
    return true;
}

void PdfDocument::put(Stroke stroke)
{
    m_pages.back().push_back(std::move(stroke));
    m_lastPart.reset();
}

void PdfDocument::putMovable(const std::function<void()> &place)
{
    const size_t pages = m_pages.size();
    const size_t strokes = m_pages.back().size();
    place();
    if (m_pages.size() == pages)
        m_lastPart = Movable{strokes, place};
}

void PdfDocument::putLines(const QStringList &lines, const QFont &font, const QColor &ink, QPointF topLeft)
{
    put([=](QPainter &painter) {
        painter.setFont(font);
        painter.setPen(ink);
        for (int i = 0; i < lines.size(); ++i)
            painter.drawText(topLeft + QPointF(0, font.pixelSize() + i * lineHeightOf(font)), lines[i]);
    });
}

void PdfDocument::putRule(double left, double right, double y, const QColor &ink)
{
    put([=](QPainter &painter) { painter.fillRect(QRectF(left, y - 2, right - left, 4), ink); });
}

void PdfDocument::addFields(const QList<Field> &fields)
{
    constexpr int mostLines = 12;
    const QFont font = pageFont(8.5);
    std::array<double, 2> labelWidths{};
    for (int i = 0; i < fields.size(); ++i)
        labelWidths.at(i % 2) = std::max(labelWidths.at(i % 2), widthOf(fields[i].first, font) + 80);
    const double columnWidth = (width() - 200) / 2;
    for (int first = 0; first < fields.size(); first += 2) {
        qsizetype tallest = 1;
        for (int i = first; i < std::min<qsizetype>(first + 2, fields.size()); ++i) {
            const double left = i == first ? m_body.left() : m_body.right() - columnWidth;
            const double valueLeft = left + labelWidths.at(i % 2);
            QStringList lines = wrappedLines(fields[i].second, font, left + columnWidth - valueLeft);
            if (lines.size() > mostLines)
                lines = lines.mid(0, mostLines - 1) << "…";
            putLines({fields[i].first}, font, mutedPageInk, {left, m_y});
            putLines(lines, font, pageInk, {valueLeft, m_y});
            if (fields[i].second.isEmpty())
                putRule(valueLeft, left + columnWidth, m_y + lineHeightOf(font), faintPageInk);
            tallest = std::max(tallest, lines.size());
        }
        m_y += lineHeightOf(font) * double(tallest) + 30;
    }
    m_y += partGap / 2;
}

void PdfDocument::addVerdict(const QString &word, const QString &reason, const QColor &ink)
{
    constexpr double padding = 80;
    const QFont large = pageFont(19, true);
    const QFont font = pageFont(9);
    const double textLeft = m_body.left() + widthOf(word, large) + 4 * padding;
    const QStringList lines = wrappedLines(reason, font, m_body.right() - padding - textLeft);
    const double textHeight = lineHeightOf(font) * double(lines.size());
    const double height = std::max(lineHeightOf(large), textHeight) + 2 * padding;
    makeRoom(height);
    const QRectF box(m_body.left(), m_y, width(), height);
    put([=](QPainter &painter) {
        painter.fillRect(box, QColor::fromHsvF(ink.hsvHueF(), ink.hsvSaturationF() * 0.1F, 0.97F));
        painter.fillRect(QRectF(box.topLeft(), QSizeF(40, height)), ink);
    });
    putLines({word}, large, ink, {box.left() + 2 * padding, box.center().y() - lineHeightOf(large) / 2});
    putLines(lines, font, pageInk, {textLeft, box.center().y() - textHeight / 2});
    m_y += height + partGap;
}

void PdfDocument::addParagraph(const QString &text, bool small)
{
    if (text.isEmpty())
        return;
    const QFont font = pageFont(small ? 7 : 8.5);
    const QStringList lines = wrappedLines(text, font, width());
    putMovable([=, this] {
        makeRoom(lineHeightOf(font) * double(std::min<qsizetype>(lines.size(), 6)));
        for (const QString &line : lines) {
            makeRoom(lineHeightOf(font));
            putLines({line}, font, small ? mutedPageInk : pageInk, {m_body.left(), m_y});
            m_y += lineHeightOf(font);
        }
        m_y += partGap * 2 / 3;
    });
}

void PdfDocument::addDrawing(double height, const Drawing &draw)
{
    makeRoom(height);
    put([draw, box = QRectF(m_body.left(), m_y, width(), height)](QPainter &painter) {
        painter.save();
        draw(painter, box);
        painter.restore();
    });
    m_y += height + partGap;
}

void PdfDocument::addSignatures()
{
    constexpr double handRoom = 260;
    const QFont font = pageFont(7);
    const QStringList roles{QObject::tr("Prepared by"), QObject::tr("Checked by")};
    if (m_y + handRoom + lineHeightOf(font) > m_body.bottom() && m_lastPart) {
        const Movable last = *m_lastPart;
        m_pages.back().resize(last.firstStroke);
        m_y = m_body.bottom();
        last.place();
    }
    makeRoom(handRoom + lineHeightOf(font));
    m_y += handRoom;
    const double columnWidth = (width() - 300) / 2;
    for (int i = 0; i < roles.size(); ++i) {
        const double left = i == 0 ? m_body.left() : m_body.right() - columnWidth;
        putRule(left, left + columnWidth, m_y, pageInk);
        putLines({QObject::tr("%1: name, date and signature").arg(roles[i])}, font, mutedPageInk,
                 {left, m_y + 10});
    }
    m_y += lineHeightOf(font) + partGap;
}

void PdfDocument::drawFrame(QPainter &painter, size_t page) const
{
    painter.setFont(pageFont(7));
    painter.setPen(mutedPageInk);
    const auto drawEnds = [&](double top, const QString &left, const QString &right) {
        const QRectF line(m_body.left(), top, width(), 120);
        const QFontMetricsF metrics(painter.font());
        painter.drawText(line, Qt::AlignLeft,
                         metrics.elidedText(printable(left), Qt::ElideRight, width() * 0.48));
        painter.drawText(line, Qt::AlignRight,
                         metrics.elidedText(printable(right), Qt::ElideMiddle, width() * 0.48));
    };
    drawEnds(m_body.top() - 250, m_title, m_subject);
    drawEnds(m_body.bottom() + 150, "DAM Workbench " DAM_VERSION,
             QObject::tr("Page %1 of %2").arg(page + 1).arg(m_pages.size()));
    for (const double y : {m_body.top() - 120, m_body.bottom() + 110})
        painter.fillRect(QRectF(m_body.left(), y, width(), 4), faintPageInk);
}

Result<> PdfDocument::save(const QString &path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_title);
    writer.setCreator("DAM Workbench " DAM_VERSION);
    writer.setResolution(72 * unitsPerPoint);
    writer.setPageLayout(m_layout);
    QPainter painter(&writer);
    for (size_t page = 0; page < m_pages.size(); ++page) {
        if (m_cancelled || !m_progress(double(page) / double(m_pages.size())))
            return fail(Cause::Closed, QObject::tr("The document was cancelled."));
        if (page > 0)
            writer.newPage();
        drawFrame(painter, page);
        for (const Stroke &stroke : std::exchange(m_pages[page], {}))
            stroke(painter);
    }
    painter.end();
    return writeFile(path, buffer.data());
}

} // namespace dam
