#pragma once

#include "ui/widgets/theme.h"

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>

namespace dam::ui {

struct Cell {
    QString text;
    Tone tone = Tone::Plain;
    QString tip; // the text itself, where empty
    QIcon icon;
    bool monospaced = false;
};

// A read-only table whose cells are made only when they are on show, so that its length costs nothing.
class Table : public QTableView
{
    Q_OBJECT

public:
    struct Column {
        QString heading;
        int width = 10; // in characters; 0 takes the room that is left
    };

    Table(const QString &name, const QList<Column> &columns, std::function<Cell(int row, int column)> cell);

    int rowCount() const { return model()->rowCount(); }
    QString text(int row, int column) const { return model()->index(row, column).data().toString(); }
    // Also repaints the rows that stay.
    void setRowCount(int count);
    // Shown while there are no rows.
    void setEmptyText(const QString &text);

    // Its cells can be typed in.
    void setEditable(int column, std::function<void(int row, const QString &text)> edit);
    // Widens the columns of a fixed width to the texts on show, within so many characters.
    void fitColumns(int most);
    QList<int> selectedRows() const;

signals:
    // Ctrl+V, unless it is one line for a cell that is being typed in.
    void pasteWanted();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    class Model;
    class Delegate;

    void paintEvent(QPaintEvent *event) override;

    Model *m_model;
    QString m_emptyText;
};

} // namespace dam::ui
