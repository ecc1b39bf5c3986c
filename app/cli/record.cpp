#include "app/cli/console.h"
#include "app/cli/recording_arguments.h"
#include "app/cli/watcher.h"
#include "core/base/platform/platform.h"
#include "core/model/point_text.h"

#include <QDir>
#include <QJsonObject>

namespace dam::cli {
namespace {

RecordingPlan recordingPlanFrom(const Arguments &arguments)
{

    const bool isBesideWorkspace =
        arguments.has("--workspace") && !arguments.has("TARGET") && !arguments.has("--output");
    RecordingPlan plan{isBesideWorkspace ? recordingFolderOf(arguments.text("--workspace"))
                                         : outputFrom(arguments, "FILE")};
    const bool isFolder = isBesideWorkspace || QFileInfo(plan.path).isDir() || plan.path.endsWith('/');
    const qsizetype every =
        Filing::everyKeys().indexOf(arguments.text("--new-file", isFolder ? "day" : "never").toLower());
    if (every <= 0 && arguments.has("--new-file"))
        badArguments(QString("\"%1\" is not a value for --new-file. Allowed: day, week.")
                         .arg(arguments.text("--new-file")));

    plan.filing = {Filing::Every(every), arguments.integer("--keep-days", 1, Filing::mostDays, 0),
                   arguments.integer("--keep-mb", Filing::leastMegabytes, Filing::mostMegabytes, 0)};
    if (every == Filing::Never && plan.filing != Filing())
        badArguments("--keep-days and --keep-mb delete whole files, so they need --new-file day or week.");
    if (arguments.has("--forward"))
        plan.server = historianFrom(arguments, "--forward");
    else if (arguments.has("--token-file") || arguments.has("--ca-file"))
        badArguments("--token-file and --ca-file need --forward URL.");
    return plan;
}

// A folder holds them from one run to the next.
void keepAlarmsIn(const QString &folder, Watcher &watcher)
{
    const QString path = QDir(folder).filePath("alarms.json");
    const Result<KeptAlarms> states = loadAlarmStates(path);
    if (!states)
        complain("warning: " + states.error().message + " The alarms start afresh.");
    watcher.engine().run([path, states = afterRenames(states.value_or(KeptAlarms()), watcher.modules())](
                             Engine &own) { own.keepAlarms(path, states); });
}

Task<int> runRecord(Arguments arguments)
{
    const RecordingPlan plan = recordingPlanFrom(arguments);
    const QString &path = plan.path;
    qint64 polls = 0;
    qint64 shownSecond = -1;
    QElapsedTimer elapsed;
    elapsed.start();
    if (arguments.has("--max-gap") && !arguments.has("--soak"))
        badArguments("--max-gap needs --soak POINT=LOW..HIGH.");
    Watcher watcher(arguments, {limitsFrom(arguments), soakFrom(arguments), true});
    QString soakText;
    watcher.engine().listen(&Engine::soakChanged, &watcher, [&](const SoakProgress &soak) {
        soakText = soak.neededMs > 0 ? ' ' + soak.text() : QString();
    });
    QObject::connect(&watcher, &Watcher::polled, &watcher, [&] {
        ++polls;
        if (const qint64 second = elapsed.elapsed() / 1000; std::exchange(shownSecond, second) != second)
            showProgress(
                QString("Recording for %1: %2 polls. Ctrl-C stops.").arg(durationText(second)).arg(polls) +
                soakText);
    });
    watcher.engine().listen(&Engine::recordingFailed, &watcher, [&] { watcher.end(Stopped); });
    bool wasRefused = false;
    watcher.engine().listen(&Engine::forwardingRefused, &watcher,
                            [&](const QString &) { wasRefused = true; });
    if (plan.filing.every != Filing::Never)
        keepAlarmsIn(path, watcher);
    watcher.engine().run([plan](Engine &engine) { engine.startRecording(plan); });

    const int code = co_await watcher.run();
    // A run that the user has ended is over, and the next one may start cold.
    watcher.engine().run(
        [isOver = code == Done && !isEndedBySystem()](Engine &engine) { engine.leaveAlarms(isOver); });
    Task<Result<>> stopping = watcher.engine().run([](Engine &engine) { return engine.stopRecording(); });
    must(co_await stopping);
    if (arguments.json())
        printJson(QJsonObject{{"file", path}, {"polls", polls}});
    else
        note(QString("Recorded %1 polls in %2.").arg(polls).arg(path));
    co_return wasRefused ? std::max<int>(code, Stopped) : code;
}

} // namespace

Command recordCommand()
{
    std::vector<Parameter> parameters = Watcher::parameters();
    parameters.front() = {"TARGET", Parameter::Many,
                          "HOST[:PORT], PORT@STATION, or a name from --workspace (all of its modules)"};
    parameters.insert(
        parameters.end(),
        {{"--output", Parameter::One, "The recording to create or continue (a folder beside the workspace)",
          "FILE"},
         {"--new-file", Parameter::One, "Record into a folder, with a new file each day or week", "day|week"},
         {"--keep-days", Parameter::One, "Delete the folder's files that are older (all are kept)", "N"},
         {"--keep-mb", Parameter::One, "Delete its oldest files beyond this size (all are kept)", "N"},
         {"--forward", Parameter::One, "Also send it to this URL, as the forward command does", "URL"},
         tokenFileParameter,
         authorityParameter,
         limitParameter,
         {"--wait-until-inside", Parameter::Flag,
          "A --limit raises no alarm until its point has first been inside it"},
         soakParameter,
         forParameter,
         maxGapParameter,
         ceilingParameter});
    return {"record", "Record modules to a new file, or continue a recording", parameters, runRecord};
}

} // namespace dam::cli
