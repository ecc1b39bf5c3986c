#include "app/cli/console.h"
#include "app/cli/recording_arguments.h"
#include "core/report/report_pdf.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runReport(Arguments arguments)
{
    const QString path = outputFrom(arguments, "OUT.pdf");
    const std::unique_ptr<Recording> recording = must(Recording::open(arguments.text("FILE")));
    noteLines(recording->missingModelNotes());
    const ReportOptions options{arguments.text("--title"), spanFrom(arguments, *recording),
                                arguments.has("--limit") ? std::optional(limitsFrom(arguments))
                                                         : std::nullopt};
    const Findings findings = must(saveReport(*recording, options, path, showPercent));
    if (!findings.missing.isEmpty())
        complain("warning: nothing was recorded of " + findings.missing.join(", ") + '.');
    const QString verdict = verdictKey(findings.verdict());
    if (arguments.json())
        printJson(QJsonObject{{"file", path}, {"verdict", verdict.isEmpty() ? QJsonValue() : verdict}});
    else
        print(QString("Saved in %1. %2.").arg(path, verdictText(findings.verdict())));
    co_return Done;
}

} // namespace

Command reportCommand()
{
    return {"report",
            "Write a recording as a PDF report, with a verdict if there are limits",
            {recordingParameter,
             {"--output", Parameter::One, "The file to write", "OUT.pdf"},
             fromParameter,
             toParameter,
             limitParameter,
             {"--title", Parameter::One, "The report's heading", "TEXT"}},
            runReport,
            true};
}

} // namespace dam::cli
