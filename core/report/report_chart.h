#pragma once

#include "core/report/analysis.h"

#include <QImage>

namespace dam {

// The lines in lanes by unit, with their limits dashed and a legend, for print. It needs no widgets.
QImage reportChart(const QList<TrendLine> &lines, const Findings &findings);

} // namespace dam
