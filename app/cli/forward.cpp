#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/recording_arguments.h"
#include "core/base/platform/platform.h"
#include "core/recording/forward/forwarder.h"

namespace dam::cli {
namespace {

Task<int> runForward(Arguments arguments)
{
    if (!arguments.has("--to"))
        badArguments("Name the server with --to URL, as in http://historian:8086/write?db=plant.");
    const Historian server = historianFrom(arguments, "--to");
    const ForwardOptions options{arguments.has("--follow"), arguments.has("--again"),
                                 timeFrom(arguments, "--from").value_or(0)};
    mustRead(Backlog(arguments.text("FILE"), allTime.to).read({}, 1), arguments);

    putInBackground();
    Forwarder forwarder(arguments.text("FILE"), server, options);
    QObject::connect(&forwarder, &Forwarder::warned,
                     [](const QString &text) { complain("warning: " + text); });
    QObject::connect(&forwarder, &Forwarder::recovered, note);
    QObject::connect(&forwarder, &Forwarder::changed, [](const ForwardState &state) {
        if (state.lines > 0)
            showProgress(
                QString("Sent %1 lines, up to %2. Ctrl-C stops.").arg(state.lines).arg(isoTime(state.upTo)));
    });
    onEndRequest(&forwarder, [&forwarder] { forwarder.stop(); });
    const Result<> outcome = co_await forwarder.run();

    const ForwardState &state = forwarder.state();
    const bool isWhole = outcome && state.isCaughtUp && !forwarder.hasSkipped();
    if (arguments.json())
        printJson(
            QJsonObject{{"file", arguments.text("FILE")}, {"lines", state.lines}, {"complete", isWhole}});
    else if (state.lines == 0 && isWhole)
        note(server.name() + " has all of it already. To send it once more, add --again.");
    else if (outcome || state.lines > 0)
        note(QString("Sent %1 lines to %2.").arg(state.lines).arg(server.name()) +
             (outcome && state.isCaughtUp ? "" : " The same command sends the rest."));
    mustRead(outcome, arguments);
    co_return isWhole || options.follows ? Done : Stopped;
}

} // namespace

Command forwardCommand()
{
    return {"forward",
            "Send a recording to InfluxDB or VictoriaMetrics, from where the last run ended",
            {recordingParameter,
             {"--to", Parameter::One, "The URL that takes InfluxDB line protocol", "URL"},
             {"--follow", Parameter::Flag, "Keep sending as the recording grows, and outlast any outage"},
             {"--again", Parameter::Flag, "Start over, whatever was sent before"},
             fromParameter,
             tokenFileParameter,
             authorityParameter},
            runForward};
}

} // namespace dam::cli
