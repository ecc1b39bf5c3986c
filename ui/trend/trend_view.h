#pragma once

#include "ui/trend/lane.h"

#include <QGraphicsView>

namespace dam::ui {

// Lanes on one time axis. The wheel zooms and a drag moves, by mouse or by + - and the arrow keys.
class TrendView : public QGraphicsView
{
    Q_OBJECT

public:
    TrendView();

    // The series must outlive their lines here.
    void setLines(const QList<TrendLine> &lines);
    void setSpan(qint64 from, qint64 to);
    qint64 from() const { return m_from; }
    qint64 to() const { return m_to; }
    int laneCount() const { return int(m_lanes.size()); }
    // The time under the pointer.
    std::optional<qint64> hoverTime() const;

signals:
    // By the user's hand.
    void moved();
    void zoomed();

private:
    void present();
    void zoom(double factor, qint64 around);
    void shift(qint64 ms);
    qint64 timeAt(double x) const;

    void drawBackground(QPainter *painter, const QRectF &rect) override;
    void drawForeground(QPainter *painter, const QRectF &rect) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

    QList<Lane *> m_lanes;
    QRectF m_plots; // around all lanes
    qint64 m_from = 0;
    qint64 m_to = 1;
    std::optional<double> m_pointerX;
};

} // namespace dam::ui
