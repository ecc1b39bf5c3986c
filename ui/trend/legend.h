#pragma once

#include "ui/trend/trend_feed.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/table.h"

namespace dam::ui {

// A row for each line: its latest value, or the one under the pointer, and its statistics between the
// cursors. A click on the colour, or Space, hides a line; the context menu recolours and removes.
class Legend : public Table
{
    Q_OBJECT

public:
    Legend(TrendFeed *feed, const TrendView *view);

    void setLines(const QList<TrendLine> &lines);
    void refresh();
    void removeSelected();

private:
    QIcon swatchOf(const TrendLine &line) const;
    Cell cell(int row, int column) const;
    Cell statistic(const TrendLine &line, int column) const;
    void toggle(int row);
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

    TrendFeed *m_feed;
    const TrendView *m_view;
    QList<TrendLine> m_lines;
    mutable std::map<std::pair<QRgb, bool>, QIcon> m_swatches;
};

} // namespace dam::ui
