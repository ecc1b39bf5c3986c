// The view's layout and drawing. What the mouse and the keys do is in trend_view_input.cpp.
#include "ui/trend/trend_view.h"

#include "core/base/local_time.h"
#include "ui/trend/mark_shapes.h"

namespace dam::ui {
namespace {

constexpr double laneGap = 6;

} // namespace

TrendView::TrendView()
{
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setAccessibleName(tr("Trend"));
    setAccessibleDescription(tr("← → move, + − zoom, 1 2 place the cursors"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setContextMenuPolicy(Qt::PreventContextMenu);
    viewport()->setMouseTracking(true);
    viewport()->setBackgroundRole(QPalette::Window);
    setMinimumHeight(90);
}

void TrendView::setLines(const QList<TrendLine> &lines)
{
    qDeleteAll(std::exchange(m_lanes, {}));
    for (const QList<TrendLine> &group : groupIntoLanes(lines)) {
        scene()->addItem(m_lanes.emplace_back(new Lane(group)));
        m_lanes.last()->setTypedRange(typedRange(laneTitle(group[0])));
    }
    m_widestLabel = 0;
    present();
    emit plotLeftChanged();
}

QStringList TrendView::analogLanes() const
{
    QStringList titles;
    for (const Lane *lane : m_lanes) {
        if (!lane->isDigital())
            titles << laneTitle(lane->lines()[0]);
    }
    return titles;
}

void TrendView::setTypedRange(const QString &lane, Limits range)
{
    m_typedRanges[lane] = range;
    for (Lane *each : std::as_const(m_lanes))
        each->setTypedRange(typedRange(laneTitle(each->lines()[0])));
    releaseValueRanges();
    present();
}

void TrendView::setOrigin(std::optional<qint64> origin)
{
    if (std::exchange(m_origin, origin) != origin)
        present();
}

void TrendView::setSpan(TimeSpan span)
{
    m_span = {span.from, std::max(span.to, span.from + 1)};
    present();
}

void TrendView::releaseValueRanges()
{
    for (Lane *lane : std::as_const(m_lanes))
        lane->fixValues(std::nullopt);
}

void TrendView::setMarks(const QList<Mark> &marks, std::optional<TimeSpan> soak)
{
    m_soak = soak;
    m_marks = marks;
    viewport()->update();
}

void TrendView::showCursors(bool shown)
{
    m_cursors =
        shown ? QList{m_span.from + m_span.length() / 3, m_span.to - m_span.length() / 3} : QList<qint64>();
    viewport()->update();
    emit readoutChanged();
}

std::optional<TimeSpan> TrendView::cursors() const
{
    return m_cursors.isEmpty()
               ? std::nullopt
               : std::optional(TimeSpan{std::ranges::min(m_cursors), std::ranges::max(m_cursors)});
}

int TrendView::plotLeft() const
{
    return std::max(fontMetrics().horizontalAdvance("0,000,000"), m_widestLabel) + 10;
}

qint64 TrendView::timeAt(double x) const
{
    return m_span.from + qint64((x - m_plots.left()) / m_plots.width() * double(m_span.length()));
}

double TrendView::xOf(qint64 time) const
{
    return m_plots.left() + double(time - m_span.from) / double(m_span.length()) * m_plots.width();
}

std::optional<qint64> TrendView::hoverTime() const
{
    const bool inside = m_pointer && m_pointer->x() >= m_plots.left() && m_pointer->x() <= m_plots.right();
    return inside ? std::optional(timeAt(m_pointer->x())) : std::nullopt;
}

void TrendView::present()
{
    scene()->setSceneRect(viewport()->rect());
    const int line = fontMetrics().height();
    m_plots = QRectF(viewport()->rect()).adjusted(plotLeft(), line / 2.0, -6, -line - 8);
    viewport()->update();
    if (m_lanes.isEmpty() || m_plots.width() < 10 || m_plots.height() < 10)
        return;
    const double room = m_plots.height() - laneGap * double(m_lanes.size() - 1);
    const Lane *last = m_lanes.last();
    const auto analog = double(m_lanes.size() - last->isDigital());
    const double digital = !last->isDigital() ? 0
                           : analog == 0      ? room
                                              : std::min<double>((line + 5) * last->lines().size(), room / 2);
    const QList<Tick> times = timeLabels();
    int widest = m_widestLabel;
    double top = m_plots.top();
    for (Lane *lane : std::as_const(m_lanes)) {
        const double height = std::max(1.0, lane->isDigital() ? digital : (room - digital) / analog);
        lane->present({m_plots.left(), std::round(top), m_plots.width(), std::round(height)}, m_span, times,
                      lane == last, devicePixelRatio());
        top += height + laneGap;
        for (const Tick &tick : lane->valueLabels())
            widest = std::max(widest, fontMetrics().horizontalAdvance(tick.label) + 2);
    }
    const int left = plotLeft();
    m_widestLabel = widest;
    if (plotLeft() != left) {
        present();
        emit plotLeftChanged();
    }
}

QList<Tick> TrendView::timeLabels() const
{
    const bool hasZones = isRepeatedTime(m_span.from) || isRepeatedTime(m_span.to) ||
                          zoneText(m_span.from) != zoneText(m_span.to);
    const auto most = int(m_plots.width() / fontMetrics().horizontalAdvance(
                                                hasZones ? "00:00:00.000 UTC+00:00" : "00-00 00:00:00"));
    QList<Tick> times = m_origin ? elapsedTicks(m_span.from, m_span.to, *m_origin, most)
                                 : timeTicks(m_span.from, m_span.to, most);
    // A label that would be cut off at the edge is left out.
    times.removeIf([this](const Tick &tick) {
        return xOf(qint64(tick.position)) + fontMetrics().horizontalAdvance(tick.label) / 2.0 > width();
    });
    return times;
}

// QChart's own plot background does not follow a fixed plot area.
void TrendView::drawBackground(QPainter *painter, const QRectF &)
{
    painter->setPen(borderColour());
    painter->setBrush(palette().base());
    for (const Lane *lane : std::as_const(m_lanes)) {
        const QRectF plot = lane->plotArea();
        painter->drawRect(plot);
        if (const TimeSpan shaded = m_soak.value_or(TimeSpan()).common(m_span); shaded.length() > 0)
            painter->fillRect(
                QRectF(QPointF(xOf(shaded.from), plot.top() + 1), QPointF(xOf(shaded.to), plot.bottom())),
                wash(Tone::Good));
    }
}

void TrendView::drawLimits(QPainter *painter, const Lane &lane) const
{
    for (const LimitLine &limit : lane.limitLines()) {
        const double y = std::round(lane.yOf(limit.value));
        painter->setPen(QPen(colour(limit.isBand ? Tone::Good : Tone::Bad), 1,
                             limit.isBand ? Qt::DashDotLine : Qt::DashLine));
        if (y >= lane.plotArea().top() && y <= lane.plotArea().bottom())
            painter->drawLine(QLineF(xOf(limit.span.from), y, xOf(limit.span.to), y));
    }
}

// It moves left as far as it must to stay in the plot.
void TrendView::drawTag(QPainter *painter, QPointF corner, const QString &text, const QColor &ink) const
{
    QRectF box(corner, painter->fontMetrics().size(0, text) + QSize(8, 0));
    box.moveLeft(std::max(m_plots.left() + 1, std::min(box.left(), m_plots.right() - box.width() - 1)));
    QColor paper = palette().base().color();
    paper.setAlpha(215);
    painter->fillRect(box, paper);
    painter->setPen(ink);
    painter->drawText(box.adjusted(4, 0, 0, 0), text);
}

void TrendView::drawMarks(QPainter *painter) const
{
    constexpr int mostTold = 5;
    QStringList told;
    painter->setRenderHint(QPainter::Antialiasing);
    for (const Mark &mark : m_marks) {
        const QPointF foot(xOf(mark.time), m_plots.bottom());
        if (foot.x() < m_plots.left() || foot.x() > m_plots.right())
            continue;
        drawMark(painter, mark.kind, foot);
        if (mark.kind == "note")
            drawTag(painter, foot + QPointF(markSize, -fontMetrics().height() - 1),
                    fontMetrics().elidedText(mark.text.simplified(), Qt::ElideRight, 160),
                    colour(markTone(mark.kind)));
        if (m_pointer && std::abs(m_pointer->x() - foot.x()) <= markSize && told.size() < mostTold)
            told << fontMetrics().elidedText((mark.module + ' ' + mark.text).simplified(), Qt::ElideRight,
                                             int(m_plots.width()) - 12);
    }
    painter->setRenderHint(QPainter::Antialiasing, false);
    if (const std::optional<qint64> time = hoverTime()) {
        painter->setPen(QPen(colour(Tone::Muted), 1, Qt::DashLine));
        painter->drawLine(QLineF(m_pointer->x(), m_plots.top(), m_pointer->x(), m_plots.bottom()));
        told.prepend(localTimeText(*time, "yyyy-MM-dd HH:mm:ss.zzz") +
                     (m_origin ? "  " + elapsedText(*time - *m_origin, false) : QString()));
        drawTag(painter, {m_pointer->x() + 4, m_plots.top() + 2}, told.join('\n'), colour(Tone::Plain));
    }
}

void TrendView::drawForeground(QPainter *painter, const QRectF &)
{
    painter->setFont(font());
    if (m_lanes.isEmpty()) {
        painter->setPen(colour(Tone::Muted));
        painter->drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    const int line = fontMetrics().height();
    for (const Lane *lane : std::as_const(m_lanes)) {
        const QRectF plot = lane->plotArea();
        const QList<TrendLine> &lines = lane->lines();
        const double band = plot.height() / double(lines.size());
        drawLimits(painter, *lane);
        if (!lane->isDigital())
            drawTag(painter, plot.topLeft() + QPointF(2, 2), laneTitle(lines[0]), colour(Tone::Muted));
        for (int i = 0; lane->isDigital() && band >= line - 2 && i < lines.size(); ++i) {
            painter->setPen(traceColour(lines[i].colour));
            painter->drawText(
                QRectF(0, plot.top() + band * i, plot.left() - 6, band), Qt::AlignRight | Qt::AlignVCenter,
                fontMetrics().elidedText(lines[i].caption, Qt::ElideRight, int(plot.left()) - 8));
        }
    }
    for (int i = 0; i < m_cursors.size(); ++i) {
        const double x = xOf(m_cursors[i]);
        if (x < m_plots.left() || x > m_plots.right())
            continue;
        painter->setPen(QPen(colour(Tone::Plain), 1.5));
        painter->drawLine(QLineF(x, m_plots.top(), x, m_plots.bottom()));
        drawTag(painter, {x + 2, m_plots.top() + line + 4}, QString::number(i + 1), colour(Tone::Plain));
    }
    drawMarks(painter);
    if (m_focusedByKey)
        drawTag(painter, m_plots.topRight() + QPointF(0, 2), accessibleDescription(), colour(Tone::Accent));
    if (m_boxFrom && m_pointer) {
        painter->setPen(colour(Tone::Accent));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(QRectF(*m_boxFrom, *m_pointer).normalized());
    }
}

void TrendView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    present();
}

void TrendView::changeEvent(QEvent *event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && scene())
        present();
}

} // namespace dam::ui
