#include "ui/dialogs/plan_table.h"

#include "ui/widgets/label.h"

#include <QHeaderView>

namespace dam::ui {
namespace {

constexpr int resultColumn = 6;

} // namespace

PlanTable::PlanTable() : QTableWidget(0, resultColumn + 1)
{
    setAccessibleName(tr("Plan"));
    setHorizontalHeaderLabels(
        {tr("Name"), tr("Model"), tr("IP address"), tr("Mask"), tr("Gateway"), tr("Template"), tr("Result")});
    horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("255.255.255.255") + 16);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    setCornerButtonEnabled(false);
    setTabKeyNavigation(false);
    setWordWrap(false);
    connect(this, &QTableWidget::cellChanged, this, [this] {
        keepBlankRow();
        emit edited();
    });
    keepBlankRow();
}

void PlanTable::keepBlankRow()
{
    const QSignalBlocker quiet(this);
    bool blank = rowCount() > 0;
    for (int place = 0; blank && place < resultColumn; ++place)
        blank = item(rowCount() - 1, place)->text().isEmpty();
    if (blank)
        return;
    insertRow(rowCount());
    for (int place = 0; place <= resultColumn; ++place)
        setItem(rowCount() - 1, place, new QTableWidgetItem);
    item(rowCount() - 1, resultColumn)->setFlags(Qt::ItemIsEnabled);
}

void PlanTable::setPlan(const CommissionPlan &plan)
{
    const QSignalBlocker quiet(this);
    setRowCount(0);
    keepBlankRow();
    for (const PlanRow &row : plan) {
        for (int place = 0; place < resultColumn; ++place)
            item(rowCount() - 1, place)->setText(row.cells()[place]);
        keepBlankRow();
    }
}

Result<CommissionPlan> PlanTable::plan() const
{
    Rows rows{planColumns()};
    for (int line = 0; line < rowCount(); ++line) {
        rows.emplace_back();
        for (int place = 0; place < resultColumn; ++place)
            rows.last() << item(line, place)->text().trimmed();
    }
    return parsePlan(rows, 0);
}

void PlanTable::showResult(const JobRow &row)
{
    const QSignalBlocker quiet(this);
    QTableWidgetItem *result = item(row.plan.line - 1, resultColumn);
    result->setText((row.resultText() + "  " + row.mac).trimmed());
    result->setToolTip(plainTip(result->text()));
    result->setForeground(colour(row.stage == JobRow::Done      ? Tone::Good
                                 : row.stage == JobRow::Waiting ? Tone::Muted
                                                                : Tone::Warning));
}

void PlanTable::removeCurrentRow()
{
    removeRow(currentRow());
    keepBlankRow();
    emit edited();
}

} // namespace dam::ui
