#include "ui/widgets/table.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"

#include <QApplication>
#include <QClipboard>
#include <QFontDatabase>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace dam::ui {

class Table::Model : public QAbstractTableModel
{
public:
    Model(QList<Column> columns, std::function<Cell(int, int)> cell, QObject *parent)
        : QAbstractTableModel(parent), m_columns(std::move(columns)), m_cell(std::move(cell))
    {
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_columns[section].heading
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole &&
            role != Qt::ForegroundRole && role != Qt::DecorationRole && role != Qt::FontRole)
            return {};
        const Cell cell = m_cell(index.row(), index.column());
        switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole:
            return cell.text;
        case Qt::ToolTipRole:
            return plainTip(cell.tip.isEmpty() ? cell.text : cell.tip);
        case Qt::ForegroundRole:
            return colour(cell.tone);
        case Qt::DecorationRole:
            return cell.icon.isNull() ? QVariant() : cell.icon;
        default:
            return cell.monospaced ? QFontDatabase::systemFont(QFontDatabase::FixedFont) : QVariant();
        }
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                         editors.contains(index.column()));
    }

    bool setData(const QModelIndex &index, const QVariant &value, int) override
    {
        editors.value(index.column())(index.row(), value.toString());
        return true;
    }

    Cell cellAt(int row, int column) const { return m_cell(row, column); }

    void resize(int rows)
    {
        if (rows > m_rows) {
            beginInsertRows({}, m_rows, rows - 1);
            m_rows = rows;
            endInsertRows();
        } else if (rows < m_rows) {
            beginRemoveRows({}, rows, m_rows - 1);
            m_rows = rows;
            endRemoveRows();
        }
    }

    QHash<int, std::function<void(int, const QString &)>> editors;

private:
    QList<Column> m_columns;
    std::function<Cell(int, int)> m_cell;
    int m_rows = 0;
};

class Table::Delegate : public QStyledItemDelegate
{
public:
    explicit Delegate(Table *table) : QStyledItemDelegate(table), m_table(table) {}

private:
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        if (!isPasteOfCells(event))
            return QStyledItemDelegate::eventFilter(editor, event);
        emit closeEditor(static_cast<QWidget *>(editor), RevertModelCache);
        emit m_table->pasteWanted();
        return true;
    }

    Table *m_table;
};

Table::Table(const QString &name, const QList<Column> &columns, std::function<Cell(int, int)> cell)
    : m_model(new Model(columns, std::move(cell), this))
{
    setModel(m_model);
    setAccessibleName(name);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    for (int i = 0; i < columns.size(); ++i) {
        if (columns[i].width == 0)
            horizontalHeader()->setSectionResizeMode(i, QHeaderView::Stretch);
        else
            setColumnWidth(i, std::max(fontMetrics().horizontalAdvance('0') * columns[i].width,
                                       fontMetrics().horizontalAdvance(columns[i].heading)) +
                                  14);
    }
}

void Table::setRowCount(int count)
{
    m_model->resize(count);
    viewport()->update();
}

void Table::setEditable(int column, std::function<void(int, const QString &)> edit)
{
    m_model->editors[column] = std::move(edit);
    setItemDelegateForColumn(column, new Delegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

void Table::fitColumns(int most)
{
    const int first = std::max(0, rowAt(0));
    const int end = std::min(rowCount(), first + 50);
    for (int column = 0; column < model()->columnCount(); ++column) {
        if (horizontalHeader()->sectionResizeMode(column) == QHeaderView::Stretch || isColumnHidden(column))
            continue;
        int width = 0;
        for (int row = first; row < end; ++row) {
            const Cell cell = m_model->cellAt(row, column);
            width =
                std::max(width, fontMetrics().horizontalAdvance(cell.text) + (cell.icon.isNull() ? 16 : 38));
        }
        setColumnWidth(column, std::max(columnWidth(column),
                                        std::min(width, fontMetrics().horizontalAdvance('0') * most)));
    }
}

QList<int> Table::selectedRows() const
{
    QList<int> rows;
    std::ranges::transform(selectionModel()->selectedRows(), std::back_inserter(rows), &QModelIndex::row);
    std::ranges::sort(rows);
    return rows;
}

void Table::setEmptyText(const QString &text)
{
    m_emptyText = text;
    viewport()->update();
}

void Table::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(colour(Tone::Muted));
    painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_emptyText);
}

void Table::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Paste))
        return emit pasteWanted();
    if (!event->matches(QKeySequence::Copy))
        return QTableView::keyPressEvent(event);

    QString copied;
    for (const int row : selectedRows()) {
        for (int column = 0; column < model()->columnCount(); ++column)
            copied += notAFormula(printable(text(row, column))) +
                      (column + 1 < model()->columnCount() ? '\t' : '\n');
    }
    QApplication::clipboard()->setText(copied);
}

} // namespace dam::ui
