#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/recording_arguments.h"

#include <QIODevice>

namespace dam::cli {
namespace {

class StandardOutput : public QIODevice
{
public:
    StandardOutput() { QIODevice::open(WriteOnly | Unbuffered); }

    bool failed = false;

private:
    qint64 readData(char *, qint64) override { return -1; }
    qint64 writeData(const char *bytes, qint64 size) override
    {
        failed = !put(stdout, QByteArray(bytes, size));
        return failed ? -1 : size;
    }
};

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
    if (arguments.has("--output")) {
        must(exportCsv(*recording, options, arguments.text("--output"), showPercent));
        note("Saved in " + arguments.text("--output") + '.');
    } else {
        StandardOutput out;
        const Result<> exported = exportCsv(*recording, options, &out, {});
        if (!out.failed) // which finishOutput() reports
            must(exported);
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
