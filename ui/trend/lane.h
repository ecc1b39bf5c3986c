#pragma once

#include "core/history/series.h"
#include "ui/trend/ticks.h"

#include <QChart>

class QCategoryAxis;

namespace dam::ui {

// One trace as it is drawn: the series' values times the gain, plus the offset.
struct TrendLine {
    const Series *series = nullptr;
    QString name;
    QString unit;
    int colour = 0;
    bool digital = false;
    double gain = 1;
    double offset = 0;

    double scaled(double value) const { return value * gain + offset; }
};

// The traces of one unit, or all the digital ones. QChart draws the axes and the frame; the traces are ours,
// one bar for each column of pixels, since QLineSeries takes seconds a frame at this size.
class Lane : public QChart
{
public:
    explicit Lane(QList<TrendLine> lines);

    bool isDigital() const { return m_lines.front().digital; }
    const QList<TrendLine> &lines() const { return m_lines; }

    // `plot` is in the scene's coordinates.
    void present(const QRectF &plot, qint64 from, qint64 to, const QList<Tick> &times, bool labelsTimes);

private:
    class Traces;

    void scaleValues(const Extent &extent, double height);
    void applyColours();

    QList<TrendLine> m_lines;
    QCategoryAxis *m_timeAxis;
    QCategoryAxis *m_valueAxis;
    Traces *m_traces;
    QList<Tick> m_timeTicks;
    QList<Tick> m_valueTicks;
    QColor m_ink;
};

} // namespace dam::ui
