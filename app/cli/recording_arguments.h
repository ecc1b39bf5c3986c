#pragma once

#include "app/cli/command.h"
#include "core/report/csv_export.h"

// What record, export and report share.
namespace dam::cli {

constexpr Parameter recordingParameter{"FILE", Parameter::Required, "A recording"};
constexpr Parameter fromParameter{"--from", Parameter::One,
                                  "The start, as 2026-01-05T09:30:00Z; without a zone it is local", "TIME"};
constexpr Parameter toParameter{"--to", Parameter::One, "The end", "TIME"};
constexpr Parameter limitParameter{"--limit", Parameter::Many, "Limits for alarms and the report's verdict",
                                   "POINT=LOW..HIGH"};

// --output, which must be there.
QString outputFrom(const Arguments &arguments, const QString &placeholder);
QList<AlarmRule> limitsFrom(const Arguments &arguments);
// Nothing if neither end is given.
std::optional<TimeSpan> spanFrom(const Arguments &arguments, const Recording &recording);
bool showPercent(double done);

} // namespace dam::cli
