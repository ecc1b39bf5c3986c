#pragma once

#include "core/report/trace_canvas.h"

#include <QWidget>

namespace dam::ui {

// All of the history in small, with the part on show framed. A press or a drag moves that part.
class OverviewStrip : public QWidget
{
    Q_OBJECT

public:
    OverviewStrip();

    void setLines(const QList<TrendLine> &lines);
    void setSpans(TimeSpan all, TimeSpan shown);

signals:
    void centreWanted(qint64 time);

private:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent *event) override;

    QList<TrendLine> m_lines; // of the first lane
    TimeSpan m_all;
    TimeSpan m_shown;
    TraceCanvas m_canvas;
    std::optional<TimeSpan> m_drawn;
    QImage m_picture;
};

} // namespace dam::ui
