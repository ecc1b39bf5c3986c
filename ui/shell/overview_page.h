#pragma once

#include "ui/controls/label.h"
#include "ui/controls/table.h"
#include "ui/state/bench.h"

#include <QAction>
#include <QLineEdit>

namespace dam::ui {

// Every module with its state and key values; or, while there is none, the ways to begin.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    OverviewPage(Bench &bench, const QList<QAction *> &waysToBegin);

signals:
    void opened(dam::ui::Module *module);

private:
    void relist();
    Cell cell(int row, int column) const;

    Bench &m_bench;
    QList<Module *> m_listed;
    QWidget *m_start;
    QWidget *m_modules;
    Label *m_summary;
    QLineEdit *m_filter;
    Table *m_table;
    QElapsedTimer m_sinceRepaint;
    bool m_stale = true;
};

} // namespace dam::ui
