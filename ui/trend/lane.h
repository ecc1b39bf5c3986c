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
    // Else the range follows what is on show.
    void fixValues(std::optional<std::pair<double, double>> range) { m_fixed = range; }
    double valueAt(double y) const;

private:
    class Traces;

    void applyColours();

    QList<TrendLine> m_lines;
    QCategoryAxis *m_timeAxis;
    QCategoryAxis *m_valueAxis;
    Traces *m_traces;
    QList<Tick> m_timeTicks;
    QList<Tick> m_valueTicks;
    QColor m_ink;
    TraceCanvas m_canvas;
    std::optional<std::pair<double, double>> m_fixed;
};

} // namespace dam::ui
