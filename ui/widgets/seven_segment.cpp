#include "ui/widgets/seven_segment.h"

#include <QPainter>

namespace dam::ui {
namespace {

constexpr int digitPitch = 34;

// Bit 0 is the top segment; then clockwise, and the middle one last.
int segmentsOf(QChar character)
{
    static const int patterns[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                   0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};
    const qsizetype digit = QString("0123456789ABCDEF").indexOf(character);
    return digit < 0 ? 0 : patterns[digit];
}

} // namespace

SevenSegment::SevenSegment()
{
    setAccessibleName(tr("The module's display"));
    setFixedSize(5 * digitPitch + 20, 58);
}

void SevenSegment::setText(const QString &text, bool live)
{
    if (text == m_text && live == m_live)
        return;
    m_text = text;
    m_live = live;
    setAccessibleDescription(text);
    update();
}

void SevenSegment::paintEvent(QPaintEvent *)
{
    static const QLineF segments[] = {{4, 0, 15, 0},  {19, 4, 19, 15}, {19, 23, 19, 34}, {4, 38, 15, 38},
                                      {0, 23, 0, 34}, {0, 4, 0, 15},   {4, 19, 15, 19}};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x16181b));
    painter.drawRoundedRect(rect(), 5, 5);
    const auto light = [&](bool on) {
        painter.setPen(QPen(QColor(!on      ? 0x2a2426
                                   : m_live ? 0xff5040
                                            : 0x85888d),
                            4, Qt::SolidLine, Qt::RoundCap));
    };
    painter.translate(17, 10);
    painter.shear(-0.07, 0);
    qsizetype next = 0;
    for (int digit = 0; digit < 5; ++digit) {
        const int lit = next < m_text.size() ? segmentsOf(m_text[next++]) : 0;
        for (int segment = 0; segment < 7; ++segment) {
            light(lit >> segment & 1);
            painter.drawLine(segments[segment]);
        }
        const bool dot = m_text.mid(next, 1) == ".";
        next += dot;
        light(dot);
        painter.drawPoint(QPointF(26, 38));
        painter.translate(digitPitch, 0);
    }
}

} // namespace dam::ui
