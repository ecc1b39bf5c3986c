#include "ui/trend/trend_view.h"

#include <QMouseEvent>

namespace dam::ui {
namespace {

constexpr qint64 shortestSpanMs = 100;
constexpr qint64 longestSpanMs = 400LL * 86'400'000;
constexpr double gripPixels = 6;

} // namespace

void TrendView::zoom(double factor, qint64 around)
{
    const qint64 length = std::clamp(qint64(double(m_span.length()) * factor), shortestSpanMs, longestSpanMs);
    const qint64 from =
        around - qint64(double(around - m_span.from) / double(m_span.length()) * double(length));
    setSpan({from, from + length});
    emit zoomed();
}

void TrendView::shift(qint64 ms)
{
    setSpan({m_span.from + ms, m_span.to + ms});
    emit moved();
}

// A box inside one lane narrows its values too.
void TrendView::zoomTo(const QRectF &box)
{
    if (box.width() < gripPixels)
        return;
    for (Lane *lane : std::as_const(m_lanes)) {
        const QRectF plot = lane->plotArea();
        if (!lane->isDigital() && box.height() >= 2 * gripPixels && box.top() >= plot.top() &&
            box.bottom() <= plot.bottom())
            lane->fixValues(std::pair(lane->valueAt(box.bottom()), lane->valueAt(box.top())));
    }
    const qint64 from = timeAt(box.left());
    setSpan({from, std::max(timeAt(box.right()), from + shortestSpanMs)});
    emit moved();
    emit zoomed();
}

void TrendView::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(0.8, event->angleDelta().y() / 120.0), timeAt(event->position().x()));
}

void TrendView::mousePressEvent(QMouseEvent *event)
{
    m_pointer = event->position();
    if (event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier))
        m_boxFrom = m_pointer;
    for (int i = 0; !m_boxFrom && i < m_cursors.size(); ++i) {
        if (std::abs(xOf(m_cursors[i]) - m_pointer->x()) <= gripPixels)
            m_heldCursor = i;
    }
}

void TrendView::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<QPointF> before = std::exchange(m_pointer, event->position());
    if (m_heldCursor)
        m_cursors[*m_heldCursor] = std::clamp(timeAt(m_pointer->x()), m_span.from, m_span.to);
    else if (before && !m_boxFrom && event->buttons().testFlag(Qt::LeftButton))
        shift(timeAt(before->x()) - timeAt(m_pointer->x()));
    const bool onCursor = std::ranges::any_of(
        m_cursors, [this](qint64 time) { return std::abs(xOf(time) - m_pointer->x()) <= gripPixels; });
    viewport()->setCursor(onCursor ? Qt::SplitHCursor : Qt::ArrowCursor);
    viewport()->update();
    emit readoutChanged();
}

void TrendView::mouseReleaseEvent(QMouseEvent *event)
{
    m_heldCursor.reset();
    if (const std::optional<QPointF> from = std::exchange(m_boxFrom, std::nullopt))
        zoomTo(QRectF(*from, event->position()).normalized());
    viewport()->update();
}

void TrendView::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->position().x() < m_plots.left() && !analogLanes().isEmpty())
        emit rangeWanted();
    else
        mousePressEvent(event);
}

void TrendView::leaveEvent(QEvent *)
{
    m_pointer.reset();
    viewport()->update();
    emit readoutChanged();
}

void TrendView::focusInEvent(QFocusEvent *event)
{
    m_focusedByKey =
        QList{Qt::TabFocusReason, Qt::BacktabFocusReason, Qt::ShortcutFocusReason}.contains(event->reason());
    viewport()->update();
}

void TrendView::focusOutEvent(QFocusEvent *)
{
    m_focusedByKey = false;
    viewport()->update();
}

void TrendView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const qint64 middle = m_span.from + m_span.length() / 2;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 1.5 : 1 / 1.5, middle);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        shift(m_span.length() / (key == Qt::Key_Left ? -10 : 10));
    } else if ((key == Qt::Key_1 || key == Qt::Key_2) && !m_cursors.isEmpty()) {
        m_cursors[key - Qt::Key_1] = hoverTime().value_or(middle);
        viewport()->update();
        emit readoutChanged();
    } else {
        event->ignore();
    }
}

} // namespace dam::ui
