#include "ui/trend/lane.h"

#include "ui/controls/theme.h"

#include <QApplication>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>

namespace dam::ui {
namespace {

QCategoryAxis *tickAxis()
{
    auto *axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setStartValue(-1e300);
    axis->setTruncateLabels(false);
    axis->setLineVisible(false);
    axis->setLabelsFont(QApplication::font());
    return axis;
}

void setTicks(QCategoryAxis *axis, QList<Tick> *present, const QList<Tick> &wanted)
{
    if (std::exchange(*present, wanted) == wanted)
        return;
    for (const QString &label : axis->categoriesLabels())
        axis->remove(label);
    axis->setStartValue(-1e300);
    for (const Tick &tick : wanted) {
        // The axis takes each label once, and an hour comes twice when the clocks go back.
        QString label = tick.label;
        while (axis->categoriesLabels().contains(label))
            label += ' ';
        axis->append(label, tick.position);
    }
}

} // namespace

class Lane::Traces : public QGraphicsItem
{
public:
    explicit Traces(Lane *lane) : QGraphicsItem(lane), m_lane(lane) { setZValue(10); }

    QRectF boundingRect() const override { return plot; }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem *, QWidget *) override
    {
        painter->setClipRect(plot);
        const QList<TrendLine> &lines = m_lane->lines();
        for (int i = 0; i < lines.size() && size_t(i) < buckets.size(); ++i) {
            const TrendLine &line = lines[i];
            if (!line.digital) {
                const double perUnit = plot.height() / (max - min);
                draw(painter, line, buckets[i], plot.bottom() - (line.offset - min) * perUnit,
                     line.gain * perUnit);
                continue;
            }
            const QRectF band(plot.left(), plot.top() + i * plot.height() / lines.size(), plot.width(),
                              plot.height() / lines.size());
            const double margin = std::min(3.0, band.height() / 4);
            draw(painter, line, buckets[i], band.bottom() - margin, band.height() - 2 * margin);
        }
    }

    void moveTo(const QRectF &area)
    {
        prepareGeometryChange();
        plot = area;
    }

    QRectF plot;
    qint64 from = 0;
    qint64 to = 1;
    double min = 0;
    double max = 1;
    std::vector<std::vector<Bucket>> buckets;

private:
    // A value's height is `zero - value * scale`. Neighbouring columns join by growing a bar; a line is drawn
    // only across empty columns.
    void draw(QPainter *painter, const TrendLine &line, const std::vector<Bucket> &columns, double zero,
              double scale) const
    {
        const double perMs = plot.width() / double(to + 1 - from);
        const auto x = [&](qint64 time) { return plot.left() + double(time - from) * perMs; };
        const auto y = [&](double value) {
            return std::clamp(zero - value * scale, plot.top() - 1e4, plot.bottom() + 1e4);
        };
        QList<QRectF> bars;
        QList<QLineF> joins;
        TimedValue previous;
        for (const Bucket &bucket : columns) {
            Extent extent = bucket.extent;
            const QPointF start(x(bucket.first.time), y(bucket.first.value));
            const bool joined = !std::isnan(previous.value) && !std::isnan(bucket.first.value);
            const bool adjacent = std::floor(start.x()) - std::floor(x(previous.time)) <= 1;
            if (joined && (adjacent || line.digital))
                extent.add(previous.value);
            if (joined && !adjacent) {
                const QPointF last(x(previous.time), y(previous.value));
                joins << QLineF(last, line.digital ? QPointF(start.x(), last.y()) : start);
            }
            previous = bucket.last;
            if (extent.count > 0 && (!joined || adjacent || extent.max > extent.min)) {
                const double top = std::min(y(extent.max), y(extent.min));
                bars << QRectF(std::floor(start.x()), std::round(top) - 1, 1,
                               std::round(std::abs(y(extent.max) - y(extent.min))) + 2);
            }
        }
        painter->setRenderHint(QPainter::Antialiasing, false);
        const QColor ink = traceColour(line.colour);
        for (const QRectF &bar : std::as_const(bars))
            painter->fillRect(bar, ink);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(ink, 1.6, Qt::SolidLine, Qt::SquareCap));
        painter->drawLines(joins);
    }

    Lane *m_lane;
};

Lane::Lane(QList<TrendLine> lines)
    : m_lines(std::move(lines)), m_timeAxis(tickAxis()), m_valueAxis(tickAxis()), m_traces(new Traces(this))
{
    legend()->hide();
    setBackgroundVisible(false);
    setMargins({});
    layout()->setContentsMargins(0, 0, 0, 0);
    // Axes draw only for a series, so they get an empty one.
    auto *anchor = new QLineSeries;
    addSeries(anchor);
    addAxis(m_timeAxis, Qt::AlignBottom);
    addAxis(m_valueAxis, Qt::AlignLeft);
    anchor->attachAxis(m_timeAxis);
    anchor->attachAxis(m_valueAxis);
    m_valueAxis->setGridLineVisible(!isDigital());
}

void Lane::applyColours()
{
    if (std::exchange(m_ink, colour(Tone::Muted)) == m_ink)
        return;
    const QColor base = QApplication::palette().base().color();
    for (QCategoryAxis *axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsColor(m_ink);
        axis->setGridLineColor(mix(base, borderColour(), 0.55));
    }
}

void Lane::present(const QRectF &plot, qint64 from, qint64 to, const QList<Tick> &times, bool labelsTimes)
{
    applyColours();
    setGeometry(scene()->sceneRect());
    setPlotArea(plot);
    m_traces->moveTo(plot);
    m_traces->from = from;
    m_traces->to = to;
    m_traces->buckets.clear();
    Extent shown;
    for (const TrendLine &line : std::as_const(m_lines)) {
        for (const Bucket &bucket :
             m_traces->buckets.emplace_back(line.series->buckets(from, to, int(plot.width())))) {
            if (bucket.extent.count > 0) {
                shown.add(line.scaled(bucket.extent.min));
                shown.add(line.scaled(bucket.extent.max));
            }
        }
    }
    m_timeAxis->setLabelsVisible(labelsTimes);
    setTicks(m_timeAxis, &m_timeTicks, times);
    m_timeAxis->setRange(double(from), double(to));
    scaleValues(shown, plot.height());
    m_traces->update();
}

void Lane::scaleValues(const Extent &extent, double height)
{
    if (isDigital())
        return;
    const double middle = extent.count > 0 ? (extent.min + extent.max) / 2 : 0.5;
    const double half = std::max(extent.count > 0 ? (extent.max - extent.min) * 0.56 : 0,
                                 std::max(0.1, std::abs(middle) * 1e-9));
    m_traces->min = middle - half;
    m_traces->max = middle + half;
    const int most = std::max(2, int(height / (QFontMetrics(QApplication::font()).height() * 1.5)));
    setTicks(m_valueAxis, &m_valueTicks, valueTicks(m_traces->min, m_traces->max, most));
    m_valueAxis->setRange(m_traces->min, m_traces->max);
}

} // namespace dam::ui
