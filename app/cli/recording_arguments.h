#pragma once

#include "app/cli/command.h"
#include "core/recording/forward/historian.h"
#include "core/report/csv_export.h"

// What the commands for recordings share.
namespace dam::cli {

constexpr Parameter recordingParameter{"FILE", Parameter::Required, "A recording: its file, or its folder"};
constexpr Parameter fromParameter{"--from", Parameter::One,
                                  "The start, as 2026-01-05T09:30:00Z; without a zone it is local", "TIME"};
constexpr Parameter toParameter{"--to", Parameter::One, "The end", "TIME"};
constexpr Parameter limitParameter{"--limit", Parameter::Many, "Limits for alarms and the report's verdict",
                                   "POINT=LOW..HIGH"};

constexpr Parameter soakParameter{"--soak", Parameter::Many, "Points that must be inside a band together",
                                  "POINT=LOW..HIGH"};
constexpr Parameter forParameter{"--for", Parameter::One, "The minimum length of the soak, in seconds", "S"};
constexpr Parameter maxGapParameter{"--max-gap", Parameter::One,
                                    "Allow this many seconds between two readings (0)", "S"};
constexpr Parameter ceilingParameter{"--ceiling", Parameter::One,
                                     "The value that the soak's points must never exceed", "VALUE"};
constexpr Parameter pointsParameter{"--points", Parameter::Many,
                                    "Only these names, patterns or derived values", "P,P"};

constexpr Parameter tokenFileParameter{
    "--token-file", Parameter::One,
    "A file with the server's token or USER:PASSWORD (else DAM_FORWARD_TOKEN)", "FILE"};
constexpr Parameter authorityParameter{"--ca-file", Parameter::One,
                                       "Also trust the certificates in this PEM file", "FILE"};

// The server that this option names.
Historian historianFrom(const Arguments &arguments, const QString &option);
std::optional<qint64> timeFrom(const Arguments &arguments, const QString &option);

// Frozen, and after printing its notes.
std::unique_ptr<Recording> recordingFrom(const Arguments &arguments);
// A sentence to follow an error about the damaged FILE.
QString salvageHint(const Arguments &arguments);
template <typename T>
T mustRead(Result<T> result, const Arguments &arguments)
{
    if (!result && result.error().cause == Cause::Damaged)
        result.error().message += salvageHint(arguments);
    return must(std::move(result));
}
// --output, which must be there.
QString outputFrom(const Arguments &arguments, const QString &placeholder);
QList<PointChoice> pointsFrom(const Arguments &arguments);
QList<Band> limitsFrom(const Arguments &arguments);
Soak soakFrom(const Arguments &arguments);
std::optional<qint64> maxGapFrom(const Arguments &arguments);
// Nothing if neither end is given.
std::optional<TimeSpan> spanFrom(const Arguments &arguments, const Recording &recording);
bool showPercent(double done);

} // namespace dam::cli
