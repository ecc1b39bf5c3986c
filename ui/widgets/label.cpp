#include "ui/widgets/label.h"

#include <QHelpEvent>
#include <QPainter>
#include <QTextLayout>
#include <QToolTip>

namespace dam::ui {

Label::Label(const QString &text, Tone tone) : m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    setText(text);
}

void Label::set(const QString &text, Tone tone)
{
    setText(text);
    if (std::exchange(m_tone, tone) != tone)
        update();
}

Label *Label::wrapping()
{
    setWordWrap(true);
    return this;
}

Label *Label::eliding()
{
    m_elides = true;
    return this;
}

Label *Label::inLines(int lines)
{
    m_lines = lines;
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return this;
}

Label *Label::reserving(const QStringList &texts)
{
    if (std::exchange(m_reserved, texts) != texts)
        updateGeometry();
    return this;
}

Label *Label::bold(double size)
{
    QFont heavier = font();
    heavier.setBold(true);
    heavier.setPointSizeF(heavier.pointSizeF() * size);
    setFont(heavier);
    return this;
}

QSize Label::sizeHint() const
{
    if (m_lines > 0)
        return {fontMetrics().averageCharWidth() * 8, m_lines * fontMetrics().lineSpacing() + 1};
    QSize hint = QLabel::sizeHint();
    for (const QString &text : m_reserved)
        hint.setWidth(std::max(hint.width(), fontMetrics().horizontalAdvance(text) + 2));
    // A sign from another font must not make its row taller.
    return m_reserved.isEmpty() ? hint : QSize(hint.width(), fontMetrics().height() + 1);
}

QSize Label::minimumSizeHint() const
{
    if (m_lines > 0)
        return {fontMetrics().horizontalAdvance("…"), sizeHint().height()};
    if (!m_reserved.isEmpty())
        return sizeHint();
    const QSize hint = QLabel::minimumSizeHint();
    return m_elides ? hint.boundedTo({fontMetrics().averageCharWidth() * 8, hint.height()}) : hint;
}

// Paragraphs run together where they would not fit apart. The last line takes all that is left.
QStringList Label::wrapped(int width) const
{
    QStringList lines;
    for (const QChar separator : {QChar(QChar::LineSeparator), QChar(' ')}) {
        QTextLayout layout(text().replace('\n', separator), font());
        layout.beginLayout();
        lines.clear();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            if (lines.size() == m_lines)
                lines.last() += layout.text().mid(line.textStart());
            else
                lines << layout.text().mid(line.textStart(), line.textLength());
            if (line.lineNumber() == m_lines)
                break;
        }
        layout.endLayout();
        if (layout.lineCount() <= m_lines)
            break;
    }
    for (QString &line : lines)
        line = line.trimmed();
    return lines;
}

bool Label::fitsIn(int width) const
{
    return std::ranges::all_of(
        wrapped(width), [&](const QString &line) { return fontMetrics().horizontalAdvance(line) <= width; });
}

bool Label::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !toolTip().isEmpty())
        return QLabel::event(event);
    const int room = contentsRect().width();
    const bool isCut =
        m_lines > 0 ? !fitsIn(room) : m_elides && fontMetrics().horizontalAdvance(text()) > room;
    if (!isCut)
        return QLabel::event(event);
    QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(), plainTip(text()), this);
    return true;
}

// Painted here, so that the colour is the present theme's without a palette to keep in step.
void Label::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setPen(colour(isEnabled() ? m_tone : Tone::Muted));
    const QRect area = contentsRect();
    if (m_lines > 0) {
        QStringList lines = wrapped(area.width());
        for (QString &line : lines) {
            if (fontMetrics().horizontalAdvance(line) > area.width())
                line = fontMetrics().elidedText(line, Qt::ElideRight, area.width());
        }
        return painter.drawText(area, int(alignment()) | Qt::TextDontClip, lines.join('\n'));
    }
    const bool fits = !m_elides || fontMetrics().horizontalAdvance(text()) <= area.width();
    painter.drawText(area, int(alignment()) | (wordWrap() ? Qt::TextWordWrap : 0),
                     fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, area.width()));
}

QString plainTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void setTip(QWidget *widget, const QString &text)
{
    widget->setToolTip(plainTip(text));
}

} // namespace dam::ui
