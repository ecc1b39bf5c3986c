#include "ui/trend/overview_strip.h"

#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace dam::ui {

OverviewStrip::OverviewStrip()
{
    setAccessibleName(tr("Overview of the whole history"));
    setFixedHeight(22);
    setCursor(Qt::PointingHandCursor);
}

void OverviewStrip::setLines(const QList<TrendLine> &lines)
{
    m_lines = groupIntoLanes(lines).value(0);
    m_drawn.reset();
    update();
}

void OverviewStrip::setSpans(TimeSpan all, TimeSpan shown)
{
    m_all = {all.from, std::max(all.to, all.from + 1)};
    m_shown = shown;
    update();
}

void OverviewStrip::paintEvent(QPaintEvent *)
{
    const QSize pixels = size() * devicePixelRatio();
    // It is drawn again when it has grown by a pixel.
    if (!m_drawn || m_picture.size() != pixels ||
        std::abs(m_all.to - m_drawn->to) * width() > m_all.length()) {
        m_drawn = m_all;
        const auto [min, max] = paddedRange(m_canvas.load(m_lines, m_all, pixels));
        m_picture = m_canvas.paint(min, max, devicePixelRatio(), traceColour);
    }
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.drawImage(rect(), m_picture);
    const auto x = [this](qint64 time) {
        return std::clamp(double(time - m_all.from) / double(m_all.length()), 0.0, 1.0) * (width() - 3);
    };
    QColor shade = colour(Tone::Accent);
    painter.setPen(shade);
    shade.setAlpha(36);
    painter.setBrush(shade);
    painter.drawRect(QRectF(x(m_shown.from), 0, x(m_shown.to) - x(m_shown.from) + 2, height() - 1));
}

void OverviewStrip::mouseMoveEvent(QMouseEvent *event)
{
    emit centreWanted(m_all.from +
                      qint64(std::clamp(event->position().x() / width(), 0.0, 1.0) * double(m_all.length())));
}

} // namespace dam::ui
