#include "app/cli/console.h"
#include "app/cli/recording_arguments.h"
#include "core/report/report_pdf.h"
#include "core/report/report_text.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

std::optional<TemperatureUnit> temperatureUnitFrom(const Arguments &arguments)
{
    const qsizetype unit = temperatureKeys().indexOf(arguments.text("--temperature-unit").toUpper());
    if (unit < 0 && arguments.has("--temperature-unit"))
        badArguments(QString("\"%1\" is not a value for --temperature-unit. Allowed: C, F, K.")
                         .arg(arguments.text("--temperature-unit")));
    return unit < 0 ? std::nullopt : std::optional(TemperatureUnit(unit));
}

QJsonObject heldJson(const SoakFindings &soak)
{
    return {{"verdict", verdictKey(soak.verdict)},
            {"from", soak.held ? isoTime(soak.held->from) : QJsonValue()},
            {"to", soak.held ? isoTime(soak.held->to) : QJsonValue()},
            {"seconds", double(soak.held.value_or(TimeSpan()).length()) / 1000}};
}

Task<int> runReport(Arguments arguments)
{
    const QString path = outputFrom(arguments, "OUT.pdf");
    const std::unique_ptr<Recording> recording = recordingFrom(arguments);
    const ReportOptions options{{spanFrom(arguments, *recording), pointsFrom(arguments),
                                 limitsFrom(arguments), soakFrom(arguments), maxGapFrom(arguments)},
                                arguments.text("--title"),
                                arguments.text("--customer"),
                                arguments.text("--batch"),
                                arguments.text("--operator"),
                                arguments.text("--probes"),
                                temperatureUnitFrom(arguments)};
    const Findings findings = mustRead(saveReport(*recording, options, path, showPercent), arguments);
    if (!findings.missing.isEmpty())
        complain("warning: no data was recorded for " + findings.missing.join(", ") + '.');
    const ReportText text(findings, TemperatureUnit::Celsius);
    if (!text.omissions().isEmpty())
        complain("warning: " + text.omissions());
    const QString verdict = verdictKey(findings.verdict());
    QJsonObject json{{"file", path}, {"verdict", verdict.isEmpty() ? QJsonValue() : verdict}};
    if (findings.soak)
        json["soak"] = heldJson(*findings.soak);
    if (arguments.json()) {
        printJson(json);
    } else {
        print(QString("Saved in %1. %2.").arg(path, verdictText(findings.verdict())));
        note(text.reason());
    }
    co_return Done;
}

} // namespace

Command reportCommand()
{
    return {"report",
            "Write a recording as a PDF report, with a verdict on its limits or a soak",
            {recordingParameter,
             {"--output", Parameter::One, "The file to write", "OUT.pdf"},
             fromParameter,
             toParameter,
             pointsParameter,
             limitParameter,
             soakParameter,
             forParameter,
             maxGapParameter,
             ceilingParameter,
             {"--title", Parameter::One, "The report's heading", "TEXT"},
             {"--customer", Parameter::One, "For the field of that name", "TEXT"},
             {"--batch", Parameter::One, "For the field of that name", "TEXT"},
             {"--operator", Parameter::One, "For the field of that name", "TEXT"},
             {"--probes", Parameter::One, "For the field of that name", "TEXT"},
             {"--temperature-unit", Parameter::One,
              "C, F or K (as in the recording). Limits are always given in °C", "UNIT"}},
            runReport,
            true};
}

} // namespace dam::cli
