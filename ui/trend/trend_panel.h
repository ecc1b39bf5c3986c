#pragma once

#include "ui/controls/table.h"
#include "ui/state/bench.h"
#include "ui/trend/trend_view.h"

#include <QComboBox>
#include <QPushButton>

namespace dam::ui {

// The live trend: the view, its span and its legend.
class TrendPanel : public QWidget
{
    Q_OBJECT

public:
    explicit TrendPanel(Bench &bench);

private:
    void rebuild();
    void advance();
    Cell legendCell(int row, int column) const;
    Trace &traceAt(int row) const;
    void removeSelected();

    Bench &m_bench;
    TrendView *m_view;
    Table *m_legend;
    QComboBox *m_span;
    QPushButton *m_pause;
    qint64 m_spanMs = 60'000;
    qint64 m_drawnAt = 0;
};

} // namespace dam::ui
