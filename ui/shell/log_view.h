#pragma once

#include "ui/controls/banner.h"
#include "ui/widgets/table.h"

#include <QLineEdit>
#include <QPushButton>

#include <deque>

namespace dam::ui {

// A bounded list that grows at its end, and can be paused, filtered and saved.
class LogView : public QWidget
{
    Q_OBJECT

public:
    // An entry makes its cells only when they are shown or searched.
    using Entry = std::function<Cell(int column)>;

    LogView(const QString &name, const QList<Table::Column> &columns, size_t capacity,
            const QString &fileName);

    void setEmptyText(const QString &text);
    // While paused, the list stands still and these wait.
    void append(QList<Entry> entries);
    // The rows that pass the filter, with tabs between the columns.
    QString text() const;

private:
    using Held = std::shared_ptr<const Entry>;

    QString line(const Entry &entry) const;
    bool passes(const Entry &entry) const;
    void takeWaiting();
    void refilter();
    void showRows();

    QString m_emptyText;
    int m_columns;
    size_t m_capacity;
    std::deque<Held> m_all;
    std::deque<Held> m_shown;
    std::deque<Held> m_waiting;
    Table *m_table;
    QLineEdit *m_filter;
    QPushButton *m_pause;
    Banner *m_problem;
};

} // namespace dam::ui
