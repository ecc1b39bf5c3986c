#include "core/report/report_chart.h"

#include "core/base/local_time.h"
#include "core/base/text.h"
#include "core/report/page_text.h"
#include "core/report/ticks.h"
#include "core/report/trace_canvas.h"

#include <QPainter>

#include <set>

namespace dam {
namespace {

constexpr double chartLine = 105;
constexpr double laneSpacing = 50;
constexpr double analogHeight = 2300; // of all such lanes together, unless they are many
constexpr QColor soakShade(0xdf, 0xf2, 0xe3);

struct ChartLane {
    QList<TrendLine> lines;
    std::vector<std::vector<Bucket>> buckets;
    QList<LimitLine> limits;
    double height = 0;
    double min = 0;
    double max = 1;
    QList<Tick> ticks;
};

struct LegendEntry {
    QString text;
    QPen pen;
};

QPen limitPen(bool isBand)
{
    return {isBand ? passInk : failInk, 7, isBand ? Qt::DashDotLine : Qt::DashLine, Qt::FlatCap};
}

QPen changePen()
{
    return {mutedPageInk, 6, Qt::DotLine, Qt::FlatCap};
}

ChartLane loadLane(const QList<TrendLine> &lines, TimeSpan span, double height)
{
    ChartLane lane{lines, {}, limitLinesOf(lines, span), height};
    Extent extent;
    for (const TrendLine &line : lines) {
        std::vector<Bucket> &own =
            lane.buckets.emplace_back(line.source->buckets(span.from, span.to, chartColumns));
        std::erase_if(own, [&](const Bucket &bucket) { return !span.contains(bucket.first.time); });
        for (const Bucket &bucket : own) {
            for (const double end : {bucket.extent.min, bucket.extent.max})
                extent.add(bucket.extent.count > 0 ? line.scaled(end) : gap);
        }
    }
    for (const LimitLine &limit : std::as_const(lane.limits))
        extent.add(limit.value);
    std::tie(lane.min, lane.max) = paddedRange(extent);
    if (!lines[0].digital)
        lane.ticks = valueTicks(lane.min, lane.max, int(height / (2 * chartLine)));
    return lane;
}

// Through each bucket's extremes, so that a spike of one sample shows. A lone reading is a dot.
void drawTrace(QPainter &painter, const std::vector<Bucket> &buckets, bool steps,
               const std::function<QPointF(qint64, double)> &place)
{
    QPolygonF run;
    const auto add = [&](qint64 time, double value) {
        if (std::isnan(value)) {
            run.size() == 1 ? painter.drawPoint(run[0]) : painter.drawPolyline(run);
            return run.clear();
        }
        const QPointF point = place(time, value);
        if (steps && !run.isEmpty() && run.last().y() != point.y())
            run << QPointF(point.x(), run.last().y());
        if (run.isEmpty() || run.last() != point)
            run << point;
    };
    for (const auto &[first, last, extent] : buckets) {
        add(first.time, first.value);
        if (extent.count > 0) {
            const bool rises = !(last.value < first.value);
            add((first.time + last.time) / 2, rises ? extent.min : extent.max);
            add((first.time + last.time) / 2, rises ? extent.max : extent.min);
        }
        add(last.time, last.value);
    }
    add(0, gap);
}

class Chart
{
public:
    Chart(const QList<TrendLine> &lines, const Findings &findings, const QList<Mark> &changes, double width)
        : m_span(findings.span), m_soak(findings.soak ? findings.soak->held : std::nullopt)
    {
        const QList<QList<TrendLine>> lanes = groupIntoLanes(lines);
        const auto analog =
            double(std::ranges::count_if(lanes, [](const auto &lane) { return !lane[0].digital; }));
        for (const QList<TrendLine> &lane : lanes) {
            // The first lane holds what matters most, and gets a double share.
            const double share = analogHeight * (m_lanes.empty() ? 2 : 1) / (analog + 1);
            m_lanes.push_back(loadLane(lane, m_span,
                                       lane[0].digital ? 1.3 * chartLine * double(lane.size())
                                                       : std::max(share, std::min(420.0, 4000 / analog))));
            for (const Tick &tick : std::as_const(m_lanes.back().ticks))
                m_axisWidth = std::max(m_axisWidth, widthOf(tick.label, m_font) + 40);
            for (const TrendLine &line : lane)
                m_legend.append({line.name, QPen(traceInk(line.colour), 14)});
        }
        for (const Mark &change : changes)
            m_changes.insert(
                qRound(double(change.time - m_span.from) / double(m_span.length() + 1) * chartColumns));
        addKeys(findings);
        double widest = 0;
        for (const LegendEntry &entry : std::as_const(m_legend))
            widest = std::max(widest, widthOf(entry.text, m_font));
        m_legendColumns = std::clamp(int(width / (widest + 320)), 2, 5);
    }

    double height() const
    {
        const qsizetype legendRows = (m_legend.size() + m_legendColumns - 1) / m_legendColumns;
        double all = chartLine * (2.3 + double(legendRows));
        for (const ChartLane &lane : m_lanes)
            all += lane.height + laneSpacing;
        return all - laneSpacing;
    }

    void draw(QPainter &painter, const QRectF &box) const
    {
        painter.setFont(m_font);
        const QList<Tick> times =
            timeTicks(m_span.from, m_span.to,
                      isRepeatedTime(m_span.from) || zoneText(m_span.from) != zoneText(m_span.to) ? 6 : 8);
        QRectF plot(box.left() + m_axisWidth, box.top() - laneSpacing, box.width() - m_axisWidth, 0);
        for (const ChartLane &lane : m_lanes) {
            plot = {plot.left(), plot.bottom() + laneSpacing, plot.width(), lane.height};
            drawLane(painter, plot, lane, times);
        }
        painter.setPen(pageInk);
        for (const Tick &tick : times) {
            const double width = widthOf(tick.label, m_font);
            if (const double left = xOf(plot, qint64(tick.position)) - width / 2;
                left + width < box.right() + 200)
                painter.drawText(QPointF(left, plot.bottom() + chartLine), tick.label);
        }
        const double cellWidth = box.width() / m_legendColumns;
        for (int i = 0; i < m_legend.size(); ++i) {
            const int row = i / m_legendColumns;
            const QPointF at(box.left() + i % m_legendColumns * cellWidth,
                             plot.bottom() + chartLine * (2.7 + row));
            painter.setPen(m_legend[i].pen);
            painter.drawLine(at + QPointF(0, -25), at + QPointF(170, -25));
            painter.setPen(pageInk);
            painter.drawText(at + QPointF(220, 0),
                             QFontMetricsF(m_font).elidedText(printable(m_legend[i].text), Qt::ElideMiddle,
                                                              cellWidth - 270));
        }
    }

private:
    void addKeys(const Findings &findings)
    {
        for (const bool isBand : {true, false}) {
            if (std::ranges::any_of(m_lanes, [&](const ChartLane &lane) {
                    return std::ranges::count(lane.limits, isBand, &LimitLine::isBand) > 0;
                }))
                m_legend.append({isBand ? QObject::tr("Soak band") : QObject::tr("Limit"), limitPen(isBand)});
        }
        if (m_soak)
            m_legend.append({findings.soak->verdict == Verdict::Pass
                                 ? QObject::tr("Soak")
                                 : QObject::tr("Longest time in the band"),
                             QPen(soakShade, 70, Qt::SolidLine, Qt::FlatCap)});
        if (!m_changes.empty())
            m_legend.append({QObject::tr("Change"), changePen()});
    }

    double xOf(const QRectF &plot, qint64 time) const
    {
        return plot.left() +
               double(time - m_span.from) / double(std::max<qint64>(m_span.length(), 1)) * plot.width();
    }

    void drawLane(QPainter &painter, const QRectF &plot, const ChartLane &lane,
                  const QList<Tick> &times) const
    {
        const auto yOf = [&](double value) {
            return plot.bottom() - (value - lane.min) / (lane.max - lane.min) * plot.height();
        };
        const auto drawUpright = [&](double x) { painter.drawLine(QLineF(x, plot.top(), x, plot.bottom())); };
        if (m_soak)
            painter.fillRect(QRectF(QPointF(xOf(plot, m_soak->from), plot.top()),
                                    QPointF(xOf(plot, m_soak->to), plot.bottom())),
                             soakShade);
        painter.setPen(QPen(faintPageInk, 3));
        for (const Tick &tick : times)
            drawUpright(xOf(plot, qint64(tick.position)));
        for (const Tick &tick : lane.ticks)
            painter.drawLine(QLineF(plot.left(), yOf(tick.position), plot.right(), yOf(tick.position)));
        painter.setPen(changePen());
        for (const int column : m_changes)
            drawUpright(plot.left() + plot.width() * column / chartColumns);
        for (const LimitLine &limit : lane.limits) {
            painter.setPen(limitPen(limit.isBand));
            painter.drawLine(QLineF(xOf(plot, limit.span.from), yOf(limit.value), xOf(plot, limit.span.to),
                                    yOf(limit.value)));
        }
        const double band = plot.height() / double(lane.lines.size());
        for (int i = 0; i < lane.lines.size(); ++i) {
            const TrendLine &line = lane.lines[i];
            painter.setPen(QPen(traceInk(line.colour), 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            drawTrace(painter, lane.buckets[i], line.digital, [&](qint64 time, double value) {
                return QPointF(xOf(plot, time), line.digital ? plot.top() + band * (i + 0.8 - 0.6 * value)
                                                             : yOf(line.scaled(value)));
            });
        }
        painter.setPen(QPen(mutedPageInk, 5));
        painter.drawRect(plot);
        painter.setPen(pageInk);
        for (const Tick &tick : lane.ticks)
            painter.drawText(QPointF(plot.left() - 40 - widthOf(tick.label, m_font), yOf(tick.position) + 25),
                             tick.label);
        if (lane.lines[0].digital)
            return;
        const QString title = printable(laneTitle(lane.lines[0]));
        painter.fillRect(
            QRectF(plot.topLeft() + QPointF(10, 15), QSizeF(widthOf(title, m_font) + 40, chartLine)),
            Qt::white);
        painter.drawText(plot.topLeft() + QPointF(30, chartLine - 10), title);
    }

    TimeSpan m_span;
    std::optional<TimeSpan> m_soak;
    QFont m_font = pageFont(7);
    std::vector<ChartLane> m_lanes;
    std::set<int> m_changes; // columns
    QList<LegendEntry> m_legend;
    int m_legendColumns = 3;
    double m_axisWidth = 200;
};

} // namespace

void addChart(PdfDocument &document, const QList<TrendLine> &lines, const Findings &findings,
              const QList<Mark> &changes)
{
    if (lines.isEmpty())
        return;
    const auto chart = std::make_shared<Chart>(lines, findings, changes, document.width());
    document.addDrawing(chart->height(), std::bind_front(&Chart::draw, chart));
}

} // namespace dam
