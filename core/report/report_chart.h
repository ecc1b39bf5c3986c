#pragma once

#include "core/report/findings.h"
#include "core/report/pdf_document.h"

namespace dam {

// The lines in lanes by unit, as vectors, with their limits, the soak shaded, the changes and a legend.
void addChart(PdfDocument &document, const QList<TrendLine> &lines, const Findings &findings,
              const QList<Mark> &changes);

constexpr int chartColumns = 1200;

} // namespace dam
