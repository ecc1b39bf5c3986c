#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/recording_arguments.h"

#include <QFile>

namespace dam::cli {
namespace {

Task<int> runExport(Arguments arguments)
{
    const std::optional<double> seconds = arguments.number("--average");
    if (seconds && (*seconds < 0.001 || *seconds > 86400))
        badArguments(QString("\"%1\" is not a value for --average. Allowed: seconds from 0.001 to 86400.")
                         .arg(arguments.text("--average")));
    const std::unique_ptr<Recording> recording = must(Recording::open(arguments.text("FILE")));
    noteLines(recording->missingModelNotes());
    const ExportOptions options{spanFrom(arguments, *recording), std::llround(seconds.value_or(0) * 1000),
                                arguments.has("--semicolons"), arguments.has("--spreadsheet-time")};
    QFile out;
    if (arguments.has("--output")) {
        must(exportCsv(*recording, options, arguments.text("--output"), showPercent));
        note("Saved in " + arguments.text("--output") + '.');
    } else if (out.open(stdout, QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        must(exportCsv(*recording, options, &out, {}));
        put(stdout, {}); // the last part may fail only now, as it is flushed
    }
    co_return Done;
}

} // namespace

Command exportCommand()
{
    return {"export",
            "Write a recording as CSV",
            {recordingParameter,
             {"--output", Parameter::One, "The file to write (standard output)", "OUT.csv"},
             fromParameter,
             toParameter,
             {"--average", Parameter::One, "One row of means for each so many seconds", "S"},
             {"--semicolons", Parameter::Flag, "Semicolons and decimal commas, as in German settings"},
             {"--spreadsheet-time", Parameter::Flag, "Times as 2026-01-05 09:30:00.200, in UTC"}},
            runExport};
}

} // namespace dam::cli
