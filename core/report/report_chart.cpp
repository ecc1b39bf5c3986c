#include "core/report/report_chart.h"

#include "core/report/ticks.h"
#include "core/report/trace_canvas.h"

#include <QPainter>

namespace dam {
namespace {

constexpr int chartWidth = 2000;
constexpr int axisRoom = 150;
constexpr int lineHeight = 40;
constexpr int legendColumns = 3;

QList<double> limitsOf(const QList<TrendLine> &lane, const Findings &findings)
{
    QList<double> limits;
    for (const PointFindings &point : findings.points) {
        const bool inLane = std::ranges::any_of(lane, [&](const TrendLine &l) {
            return l.module == point.module && l.name == point.point.title();
        });
        for (const std::optional<double> &limit : {point.low, point.high}) {
            if (inLane && limit && !limits.contains(*limit))
                limits << *limit;
        }
    }
    return limits;
}

void drawLane(QPainter &painter, const QRect &plot, const QList<TrendLine> &lane, const Findings &findings,
              const QList<Tick> &times)
{
    TraceCanvas canvas;
    Extent extent = canvas.load(lane, findings.span, plot.size());
    const QList<double> limits = lane[0].digital ? QList<double>() : limitsOf(lane, findings);
    for (const double limit : limits)
        extent.add(limit);
    const auto [min, max] = paddedRange(extent);
    const auto y = [&, low = min, high = max](double value) {
        return plot.bottom() - int((value - low) / (high - low) * plot.height());
    };
    const QPen grid(QColor(0xdddddd), 2);
    painter.setPen(grid);
    for (const Tick &tick : times) {
        const int x = plot.left() + int((tick.position - double(findings.span.from)) /
                                        double(findings.span.length() + 1) * plot.width());
        painter.drawLine(x, plot.top(), x, plot.bottom());
    }
    for (const Tick &tick : lane[0].digital ? QList<Tick>() : valueTicks(min, max, plot.height() / 70)) {
        painter.setPen(grid);
        painter.drawLine(plot.left(), y(tick.position), plot.right(), y(tick.position));
        painter.setPen(Qt::black);
        painter.drawText(QRect(0, y(tick.position) - lineHeight / 2, axisRoom - 12, lineHeight),
                         Qt::AlignRight | Qt::AlignVCenter, tick.label);
    }
    painter.setPen(QPen(QColor(0xc0271d), 3, Qt::DashLine));
    for (const double limit : limits)
        painter.drawLine(plot.left(), y(limit), plot.right(), y(limit));
    painter.drawImage(plot.topLeft(), canvas.paint(min, max, 3, traceInk));
    painter.setPen(QPen(QColor(0x666666), 2));
    painter.drawRect(plot);
    painter.drawText(plot.adjusted(10, 4, 0, 0), lane[0].unit);
}

} // namespace

QImage reportChart(const QList<TrendLine> &lines, const Findings &findings)
{
    const QList<QList<TrendLine>> lanes = groupIntoLanes(lines);
    const auto heightOf = [&](const QList<TrendLine> &lane) {
        return lane[0].digital ? lineHeight * int(lane.size()) : std::max(260, 700 / int(lanes.size()));
    };
    QList<TrendLine> shown;
    int height = 2 * lineHeight;
    for (const QList<TrendLine> &lane : lanes) {
        shown += lane;
        height += heightOf(lane) + 20;
    }
    QImage image(chartWidth, height + lineHeight * int((shown.size() + legendColumns - 1) / legendColumns),
                 QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    QFont font;
    font.setPixelSize(26);
    painter.setFont(font);
    const QList<Tick> times = timeTicks(findings.span.from, findings.span.to, 9);
    QRect plot(axisRoom, 0, chartWidth - axisRoom - 70, 0);
    for (const QList<TrendLine> &lane : lanes) {
        plot = {plot.left(), plot.bottom() + 20, plot.width(), heightOf(lane)};
        drawLane(painter, plot, lane, findings, times);
    }
    painter.setPen(Qt::black);
    for (const Tick &tick : times) {
        const int x = plot.left() + int((tick.position - double(findings.span.from)) /
                                        double(findings.span.length() + 1) * plot.width());
        painter.drawText(QRect(x - 120, plot.bottom() + 6, 240, lineHeight), Qt::AlignCenter, tick.label);
    }
    const int cellWidth = plot.width() / legendColumns;
    for (int i = 0; i < shown.size(); ++i) {
        const QRect cell(plot.left() + i % legendColumns * cellWidth,
                         plot.bottom() + 3 * lineHeight / 2 + i / legendColumns * lineHeight, cellWidth,
                         lineHeight);
        painter.fillRect(cell.left(), cell.center().y() - 5, 36, 10, traceInk(shown[i].colour));
        painter.drawText(cell.adjusted(48, 0, 0, 0), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(shown[i].name + " · " + shown[i].module,
                                                          Qt::ElideRight, cellWidth - 60));
    }
    return image;
}

} // namespace dam
