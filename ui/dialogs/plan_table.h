#pragma once

#include "core/service/commission/commission_job.h"

#include <QTableWidget>

namespace dam::ui {

// A commissioning plan to type into, with a column for each row's result. Its last row is always a blank one.
class PlanTable : public QTableWidget
{
    Q_OBJECT

public:
    PlanTable();

    void setPlan(const CommissionPlan &plan);
    // Errors name the row as this table numbers it.
    Result<CommissionPlan> plan() const;
    void showResult(const JobRow &row);
    void removeCurrentRow();

signals:
    void edited();

private:
    void keepBlankRow();
};

} // namespace dam::ui
