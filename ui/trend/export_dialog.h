#pragma once

#include "core/report/csv_export.h"
#include "ui/trend/trend_view.h"

namespace dam::ui {

QList<PointChoice> pointsOnShow(const QList<TrendLine> &lines);

void askForExport(const QList<TrendLine> &lines, TimeSpan whole, const TrendView &view, QWidget *parent,
                  const std::function<void(const ExportOptions &)> &chosen);

} // namespace dam::ui
