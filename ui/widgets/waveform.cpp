#include "ui/widgets/waveform.h"

#include "ui/widgets/label.h"

#include <QPainter>

namespace dam::ui {

Waveform::Waveform()
{
    setFixedSize(52, 20);
}

void Waveform::setWidths(double lowMs, double highMs, bool running)
{
    const QString text = tr("On for %1 ms, off for %2 ms").arg(highMs).arg(lowMs);
    if (std::exchange(m_running, running) == running && text == accessibleName())
        return;
    m_duty = lowMs + highMs > 0 ? highMs / (lowMs + highMs) : -1;
    setAccessibleName(text);
    setTip(this, text);
    update();
}

void Waveform::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setPen(QPen(colour(m_running ? Tone::Good : Tone::Muted), m_running ? 2 : 1));
    const int low = height() - 4;
    const int period = (width() - 6) / 2;
    QPolygon line{{1, low}};
    for (int start = 4; m_duty >= 0 && start + period < width(); start += period) {
        const int fall = start + int(period * m_duty);
        line << QPoint(start, low) << QPoint(start, 4) << QPoint(fall, 4) << QPoint(fall, low);
    }
    painter.drawPolyline(line << QPoint(width() - 2, low));
}

} // namespace dam::ui
