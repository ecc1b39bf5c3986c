#include "ui/widgets/init_drawing.h"

#include "ui/widgets/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace dam::ui {

InitDrawing::InitDrawing()
{
    setAccessibleName(tr("A wire joins the terminals INIT* and GND"));
    setFixedSize(240, 180);
}

void InitDrawing::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x1f5fae));
    painter.drawRoundedRect(QRect(10, -10, 220, 105), 8, 8);
    painter.setBrush(QColor(0x2e8b57));
    painter.drawRect(25, 72, 190, 40);
    const char *const names[] = {"INIT*", "+Vs", "GND"};
    for (int terminal = 0; terminal < 3; ++terminal) {
        const QPoint screw(58 + terminal * 62, 92);
        painter.setPen(Qt::white);
        painter.drawText(QRect(screw.x() - 30, 44, 60, 26), Qt::AlignCenter, names[terminal]);
        painter.setPen(QPen(QColor(0x444444), 2));
        painter.setBrush(QColor(0xd8d8d8));
        painter.drawEllipse(screw, 11, 11);
        painter.drawLine(screw - QPoint(7, -7), screw + QPoint(7, -7));
    }
    QPainterPath wire({58, 112});
    wire.cubicTo({58, 165}, {182, 165}, {182, 112});
    painter.strokePath(wire, QPen(colour(Tone::Warning), 5, Qt::SolidLine, Qt::FlatCap));
    painter.setPen(colour(Tone::Muted));
    painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, tr("Follow the labels on your module"));
}

} // namespace dam::ui
