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
    const std::unique_ptr<Recording> recording = recordingFrom(arguments);
    const ExportOptions options{.span = spanFrom(arguments, *recording),
                                .averageMs = std::llround(seconds.value_or(0) * 1000),
                                .semicolons = arguments.has("--semicolons"),
                                .spreadsheetTime = arguments.has("--spreadsheet-time"),
                                .localTime = arguments.has("--local-time"),
                                .notes = arguments.has("--notes"),
                                .points = pointsFrom(arguments)};
    StandardOutput out;
    const Result<qint64> exported =
        arguments.has("--output") ? exportCsv(*recording, options, arguments.text("--output"), showPercent)
                                  : exportCsv(*recording, options, &out, {});
    if (out.failed) // which finishOutput() reports
        co_return Done;
    const QString warning = tooManyRowsWarning(mustRead(exported, arguments));
    if (arguments.has("--output"))
        note("Saved in " + arguments.text("--output") + '.');
    if (!warning.isEmpty())
        complain("warning: " + warning);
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
             pointsParameter,
             {"--average", Parameter::One, "One row of means for each interval of this many seconds", "S"},
             {"--semicolons", Parameter::Flag, "Semicolons and decimal commas, as in German settings"},
             {"--spreadsheet-time", Parameter::Flag, "Times as 2026-01-05 09:30:00.200"},
             {"--local-time", Parameter::Flag, "Times in this computer's zone, instead of UTC"},
             {"--notes", Parameter::Flag, "A last column with the notes, each in a row of its own"}},
            runExport};
}

} // namespace dam::cli
