#pragma once

#include "ui/trend/lane.h"

#include <QGraphicsView>

namespace dam::ui {

// Lanes on one time axis. The wheel, + and - zoom; a drag and the arrow keys move; a drag with Shift or the
// right button zooms to a box; a drag on a cursor moves it, as do the keys 1 and 2.
class TrendView : public QGraphicsView
{
    Q_OBJECT

public:
    TrendView();

    // The sources must outlive their lines here.
    void setLines(const QList<TrendLine> &lines);
    void setSpan(TimeSpan span);
    TimeSpan span() const { return m_span; }
    int laneCount() const { return int(m_lanes.size()); }
    // Each lane follows its values again, after a box zoom.
    void releaseValueRanges();
    // Lanes go by their titles. A typed range outlasts a change of lines.
    QStringList analogLanes() const;
    Limits typedRange(const QString &lane) const { return m_typedRanges.value(lane); }
    void setTypedRange(const QString &lane, Limits range);
    void setMarks(const QList<Mark> &marks, std::optional<TimeSpan> soak);
    // With one, the time axis shows the time since then.
    void setOrigin(std::optional<qint64> origin);
    void setEmptyText(const QString &text) { m_emptyText = text; }

    void showCursors(bool shown);
    // From the earlier to the later.
    std::optional<TimeSpan> cursors() const;
    // The time under the pointer.
    std::optional<qint64> hoverTime() const;
    // It widens for long numbers, and narrows again only with other lines.
    int plotLeft() const;

signals:
    // By the user's hand. A zoom alone leaves a live trend following.
    void moved();
    void zoomed();
    // The pointer or a cursor has moved.
    void readoutChanged();
    void plotLeftChanged();
    // A double click on the value axis.
    void rangeWanted();

private:
    void present();
    QList<Tick> timeLabels() const;
    void zoom(double factor, qint64 around);
    void shift(qint64 ms);
    void zoomTo(const QRectF &box);
    qint64 timeAt(double x) const;
    double xOf(qint64 time) const;
    void drawTag(QPainter *painter, QPointF corner, const QString &text, const QColor &ink) const;
    void drawMarks(QPainter *painter) const;
    void drawLimits(QPainter *painter, const Lane &lane) const;

    void drawBackground(QPainter *painter, const QRectF &rect) override;
    void drawForeground(QPainter *painter, const QRectF &rect) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

    QList<Lane *> m_lanes;
    QList<Mark> m_marks;
    std::optional<TimeSpan> m_soak;
    std::optional<qint64> m_origin;
    QHash<QString, Limits> m_typedRanges;
    int m_widestLabel = 0;
    QString m_emptyText;
    QRectF m_plots; // around all lanes
    TimeSpan m_span{0, 1};
    QList<qint64> m_cursors; // none, or two
    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_boxFrom;
    std::optional<qsizetype> m_heldCursor;
    bool m_focusedByKey = false;
};

} // namespace dam::ui
