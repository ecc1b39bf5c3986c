#include "ui/widgets/table.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "ui/widgets/label.h"

#include <QApplication>
#include <QClipboard>
#include <QFontDatabase>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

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
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::ForegroundRole &&
            role != Qt::DecorationRole && role != Qt::FontRole)
            return {};
        const Cell cell = m_cell(index.row(), index.column());
        switch (role) {
        case Qt::DisplayRole:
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

private:
    QList<Column> m_columns;
    std::function<Cell(int, int)> m_cell;
    int m_rows = 0;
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
    if (!event->matches(QKeySequence::Copy))
        return QTableView::keyPressEvent(event);
    QModelIndexList rows = selectionModel()->selectedRows();
    std::ranges::sort(rows, {}, &QModelIndex::row);
    QString copied;
    for (const QModelIndex &index : std::as_const(rows)) {
        for (int column = 0; column < model()->columnCount(); ++column)
            copied += notAFormula(printable(text(index.row(), column))) +
                      (column + 1 < model()->columnCount() ? '\t' : '\n');
    }
    QApplication::clipboard()->setText(copied);
}

} // namespace dam::ui
