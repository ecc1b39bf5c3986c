#include "ui/trend/lane.h"

#include "ui/widgets/theme.h"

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
    explicit Traces(Lane *lane) : QGraphicsItem(lane) { setZValue(10); }

    QRectF boundingRect() const override { return m_plot; }
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *, QWidget *) override
    {
        if (m_picture)
            painter->drawImage(m_plot, *m_picture);
    }

    void show(const QRectF &plot, const QImage &picture)
    {
        prepareGeometryChange();
        m_plot = plot;
        m_picture = &picture;
    }

private:
    QRectF m_plot;
    const QImage *m_picture = nullptr; // the lane's canvas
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

void Lane::present(const QRectF &plot, TimeSpan span, const QList<Tick> &times, bool labelsTimes,
                   double pixelRatio)
{
    applyColours();
    setGeometry(scene()->sceneRect());
    if (plotArea() != plot) {
        // QChart leaves its axes where they were until it is laid out again.
        setPlotArea(plot);
        layout()->invalidate();
        layout()->activate();
    }
    m_timeAxis->setLabelsVisible(labelsTimes);
    setTicks(m_timeAxis, &m_timeTicks, times);
    m_timeAxis->setRange(double(span.from), double(span.to));
    m_limitLines = limitLinesOf(m_lines, span);
    const auto [min, max] = rangeFor(m_canvas.load(m_lines, span, (plot.size() * pixelRatio).toSize()));
    if (!isDigital()) {
        const int most = std::clamp(int(plot.height() / QFontMetrics(QApplication::font()).height()), 2, 10);
        setTicks(m_valueAxis, &m_valueTicks, valueTicks(min, max, most));
        m_valueAxis->setRange(min, max);
    }
    m_traces->show(plot, m_canvas.paint(min, max, 1.6 * pixelRatio, traceColour));
}

std::pair<double, double> Lane::rangeFor(Extent shown) const
{
    for (const LimitLine &limit : m_limitLines)
        shown.add(limit.value);
    const auto [low, high] = paddedRange(shown);
    // One typed end may lie beyond all values.
    const double min =
        m_typed.low.value_or(m_typed.high && *m_typed.high <= low ? *m_typed.high - (high - low) : low);
    return m_fixed.value_or(std::pair(min, m_typed.high.value_or(high <= min ? min + (high - low) : high)));
}

double Lane::yOf(double value) const
{
    return plotArea().bottom() -
           (value - m_valueAxis->min()) / (m_valueAxis->max() - m_valueAxis->min()) * plotArea().height();
}

double Lane::valueAt(double y) const
{
    return m_valueAxis->min() +
           (plotArea().bottom() - y) / plotArea().height() * (m_valueAxis->max() - m_valueAxis->min());
}

} // namespace dam::ui
