#include "ui/widgets/check_list.h"

#include <QMouseEvent>

namespace dam::ui {

CheckList::CheckList(const QString &name)
{
    setAccessibleName(name);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void CheckList::add(const QString &text, bool checked)
{
    auto *row = new QListWidgetItem(text.simplified());
    row->setCheckState(checked ? Qt::Checked : Qt::Unchecked);
    addItem(row);
}

QList<int> CheckList::checkedRows() const
{
    QList<int> rows;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->checkState() == Qt::Checked)
            rows << row;
    }
    return rows;
}

void CheckList::mouseReleaseEvent(QMouseEvent *event)
{
    QListWidgetItem *row = event->button() == Qt::LeftButton ? itemAt(event->position().toPoint()) : nullptr;
    const bool wasChecked = row && row->checkState() == Qt::Checked;
    QListWidget::mouseReleaseEvent(event);
    if (row)
        row->setCheckState(wasChecked ? Qt::Unchecked : Qt::Checked);
}

} // namespace dam::ui
