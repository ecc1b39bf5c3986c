#pragma once

#include "core/report/ticks.h"
#include "core/report/trace_canvas.h"

#include <QChart>

class QCategoryAxis;

namespace dam::ui {

// The traces of one unit, or all the digital ones. QChart draws the axes and the frame; the traces are ours,
// one bar for each column of pixels, since QLineSeries takes seconds a frame at this size.
class Lane : public QChart
{
public:
    explicit Lane(QList<TrendLine> lines);

    bool isDigital() const { return m_lines.front().digital; }
    const QList<TrendLine> &lines() const { return m_lines; }

    // `plot` is in the scene's coordinates.
    void present(const QRectF &plot, TimeSpan span, const QList<Tick> &times, bool labelsTimes,
                 double pixelRatio);
    // Each end that is not set follows the values and the limits on show.
    void setTypedRange(Limits range) { m_typed = range; }
    // It goes before the typed one.
    void fixValues(std::optional<std::pair<double, double>> range) { m_fixed = range; }
    double valueAt(double y) const;
    double yOf(double value) const;
    const QList<LimitLine> &limitLines() const { return m_limitLines; }
    const QList<Tick> &valueLabels() const { return m_valueTicks; }

private:
    class Traces;

    void applyColours();
    std::pair<double, double> rangeFor(Extent shown) const;

    QList<TrendLine> m_lines;
    QCategoryAxis *m_timeAxis;
    QCategoryAxis *m_valueAxis;
    Traces *m_traces;
    QList<Tick> m_timeTicks;
    QList<Tick> m_valueTicks;
    QColor m_ink;
    TraceCanvas m_canvas;
    QList<LimitLine> m_limitLines;
    Limits m_typed;
    std::optional<std::pair<double, double>> m_fixed;
};

} // namespace dam::ui
