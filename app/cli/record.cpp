#include "app/cli/console.h"
#include "app/cli/recording_arguments.h"
#include "app/cli/watcher.h"
#include "core/model/point_text.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runRecord(Arguments arguments)
{
    const QString path = outputFrom(arguments, "FILE");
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
    watcher.engine().run([path](Engine &engine) { engine.startRecording(path); });

    const int code = co_await watcher.run();
    Task<Result<>> stopping = watcher.engine().run([](Engine &engine) { return engine.stopRecording(); });
    must(co_await stopping);
    if (arguments.json())
        printJson(QJsonObject{{"file", path}, {"polls", polls}});
    else
        note(QString("Recorded %1 polls in %2.").arg(polls).arg(path));
    co_return code;
}

} // namespace

Command recordCommand()
{
    std::vector<Parameter> parameters = Watcher::parameters();
    parameters.push_back({"--output", Parameter::One, "The recording to create or continue", "FILE"});
    parameters.insert(parameters.end(),
                      {limitParameter, soakParameter, forParameter, maxGapParameter, ceilingParameter});
    return {"record", "Record modules to a new file, or continue a recording", parameters, runRecord};
}

} // namespace dam::cli
