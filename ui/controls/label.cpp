#include "ui/controls/label.h"

#include <QPainter>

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

Label *Label::bold(double size)
{
    QFont heavier = font();
    heavier.setBold(true);
    heavier.setPointSizeF(heavier.pointSizeF() * size);
    setFont(heavier);
    return this;
}

QSize Label::minimumSizeHint() const
{
    const QSize hint = QLabel::minimumSizeHint();
    return m_elides ? hint.boundedTo({fontMetrics().averageCharWidth() * 8, hint.height()}) : hint;
}

// Painted here, so that the colour is the present theme's without a palette to keep in step.
void Label::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setPen(colour(isEnabled() ? m_tone : Tone::Muted));
    const QRect area = contentsRect();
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
