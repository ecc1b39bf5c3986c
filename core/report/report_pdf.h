#pragma once

#include "core/report/analysis.h"

namespace dam {

struct ReportOptions {
    QString title;
    std::optional<TimeSpan> span;
    std::optional<QList<AlarmRule>> limits; // else the alarms stored with the recording
    // Each a module and a line's name. Without any, it charts those with limits, or else the main ones.
    QList<std::pair<QString, QString>> charted;
};

// The chart, the modules, the statistics, the excursions, the notes and the verdict. It needs a
// QGuiApplication, for its fonts.
Result<Findings> saveReport(const Recording &recording, const ReportOptions &options, const QString &path,
                            const Progress &progress);

QString verdictText(Verdict verdict);

} // namespace dam
