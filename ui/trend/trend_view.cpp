#include "ui/trend/trend_view.h"

#include "ui/controls/theme.h"

#include <QDateTime>
#include <QMouseEvent>

namespace dam::ui {
namespace {

constexpr qint64 shortestSpanMs = 500;
constexpr qint64 longestSpanMs = 400LL * 86'400'000;
constexpr double laneGap = 6;

void drawTag(QPainter *painter, QPointF corner, const QString &text, const QColor &ink, const QColor &paper)
{
    const QRectF box(corner, painter->fontMetrics().size(0, text) + QSize(8, 0));
    painter->fillRect(box, QColor(paper.red(), paper.green(), paper.blue(), 205));
    painter->setPen(ink);
    painter->drawText(box, Qt::AlignCenter, text);
}

} // namespace

TrendView::TrendView()
{
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setAccessibleName(tr("Trend"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    viewport()->setBackgroundRole(QPalette::Window);
    setMinimumHeight(90);
}

void TrendView::setLines(const QList<TrendLine> &lines)
{
    qDeleteAll(std::exchange(m_lanes, {}));
    QList<QList<TrendLine>> groups;
    for (const TrendLine &line : lines) {
        const auto group = std::ranges::find_if(groups, [&](const QList<TrendLine> &others) {
            return others[0].digital == line.digital && others[0].unit == line.unit;
        });
        (group == groups.end() ? groups.emplace_back() : *group) << line;
    }
    std::ranges::stable_partition(groups, [](const QList<TrendLine> &group) { return !group[0].digital; });
    for (const QList<TrendLine> &group : std::as_const(groups))
        scene()->addItem(m_lanes.emplace_back(new Lane(group)));
    present();
}

void TrendView::setSpan(qint64 from, qint64 to)
{
    m_from = from;
    m_to = std::max(to, from + 1);
    present();
}

void TrendView::present()
{
    scene()->setSceneRect(viewport()->rect());
    const int line = fontMetrics().height();
    m_plots = QRectF(viewport()->rect())
                  .adjusted(fontMetrics().horizontalAdvance("0,000,000") + 10, line / 2.0, -6, -line - 10);
    viewport()->update();
    if (m_lanes.isEmpty() || m_plots.width() < 10 || m_plots.height() < 10)
        return;
    const double room = m_plots.height() - laneGap * double(m_lanes.size() - 1);
    const Lane *last = m_lanes.last();
    const auto analog = double(m_lanes.size() - last->isDigital());
    const double digital = !last->isDigital() ? 0
                           : analog == 0      ? room
                                              : std::min<double>((line + 3) * last->lines().size(), room / 2);
    const QList<Tick> times =
        timeTicks(m_from, m_to, int(m_plots.width() / fontMetrics().horizontalAdvance("00-00 00:00:00")));
    double top = m_plots.top();
    for (Lane *lane : std::as_const(m_lanes)) {
        const double height = std::max(1.0, lane->isDigital() ? digital : (room - digital) / analog);
        lane->present({m_plots.left(), std::round(top), m_plots.width(), std::round(height)}, m_from, m_to,
                      times, lane == last);
        top += height + laneGap;
    }
}

// QChart's own plot background does not follow a fixed plot area.
void TrendView::drawBackground(QPainter *painter, const QRectF &)
{
    painter->setPen(borderColour());
    painter->setBrush(palette().base());
    for (const Lane *lane : std::as_const(m_lanes))
        painter->drawRect(lane->plotArea());
}

void TrendView::drawForeground(QPainter *painter, const QRectF &)
{
    painter->setFont(font());
    if (m_lanes.isEmpty()) {
        painter->setPen(colour(Tone::Muted));
        painter->drawText(
            viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
            tr("Nothing is being trended. Press the trend button beside a value, or choose Add points."));
        return;
    }
    const QColor paper = palette().base().color();
    for (const Lane *lane : std::as_const(m_lanes)) {
        const QRectF plot = lane->plotArea();
        const QList<TrendLine> &lines = lane->lines();
        const double band = plot.height() / double(lines.size());
        if (!lane->isDigital())
            drawTag(painter, plot.topLeft() + QPointF(2, 2),
                    lines[0].unit.isEmpty() ? tr("counts") : lines[0].unit, colour(Tone::Muted), paper);
        for (int i = 0; lane->isDigital() && band >= fontMetrics().height() && i < lines.size(); ++i)
            drawTag(painter, {plot.left() + 2, plot.top() + band * (i + 0.5) - fontMetrics().height() / 2.0},
                    lines[i].name, traceColour(lines[i].colour), paper);
    }
    if (const std::optional<qint64> time = hoverTime()) {
        painter->setPen(QPen(colour(Tone::Muted), 1, Qt::DashLine));
        painter->drawLine(QLineF(*m_pointerX, m_plots.top(), *m_pointerX, m_plots.bottom()));
        const QString text = QDateTime::fromMSecsSinceEpoch(*time).toString("HH:mm:ss.zzz");
        const double left =
            std::min(*m_pointerX + 4, m_plots.right() - fontMetrics().horizontalAdvance(text) - 10);
        drawTag(painter, {left, m_plots.top() + 2}, text, colour(Tone::Plain), paper);
    }
}

qint64 TrendView::timeAt(double x) const
{
    return m_from + qint64((x - m_plots.left()) / m_plots.width() * double(m_to - m_from));
}

std::optional<qint64> TrendView::hoverTime() const
{
    const bool inside = m_pointerX && *m_pointerX >= m_plots.left() && *m_pointerX <= m_plots.right();
    return inside ? std::optional(timeAt(*m_pointerX)) : std::nullopt;
}

void TrendView::zoom(double factor, qint64 around)
{
    const qint64 span = std::clamp(qint64(double(m_to - m_from) * factor), shortestSpanMs, longestSpanMs);
    const qint64 from = around - qint64(double(around - m_from) / double(m_to - m_from) * double(span));
    setSpan(from, from + span);
    emit zoomed();
}

void TrendView::shift(qint64 ms)
{
    emit moved();
    setSpan(m_from + ms, m_to + ms);
}

void TrendView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    present();
}

void TrendView::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(0.8, event->angleDelta().y() / 120.0), timeAt(event->position().x()));
}

void TrendView::mousePressEvent(QMouseEvent *event)
{
    m_pointerX = event->position().x();
}

void TrendView::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<double> before = std::exchange(m_pointerX, event->position().x());
    if (before && event->buttons().testFlag(Qt::LeftButton))
        shift(timeAt(*before) - timeAt(*m_pointerX));
    viewport()->update();
}

void TrendView::leaveEvent(QEvent *)
{
    m_pointerX.reset();
    viewport()->update();
}

void TrendView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? 1.5 : 1 / 1.5, (m_from + m_to) / 2);
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        shift((m_to - m_from) / (key == Qt::Key_Left ? -10 : 10));
    else
        event->ignore();
}

} // namespace dam::ui
