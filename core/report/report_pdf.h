#pragma once

#include "core/report/analysis.h"

namespace dam {

struct ReportOptions {
    Criteria criteria;
    QString title;
    QString customer;
    QString batch;
    QString operatorName;
    QString probes;
    std::optional<TemperatureUnit> temperatureUnit; // else the one that was in use at the span's end
};

// It needs a QGuiApplication, for its fonts.
Result<Findings> saveReport(const Recording &recording, const ReportOptions &options, const QString &path,
                            const Progress &progress);

} // namespace dam
