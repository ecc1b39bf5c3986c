#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/sample_text.h"
#include "app/cli/watcher.h"

namespace dam::cli {
namespace {

bool printBatchJson(const ModuleConfig &module, const Status &status, const Batch &batch)
{
    QJsonObject json = batchJson(module, batch);
    json["simulated"] = status.identity && status.identity->simulated;
    json["inferred"] = status.identity && status.identity->isInferred();
    if (status.error)
        json["error"] = status.error->message;
    return printJson(json);
}

bool printBatchLine(const ModuleConfig &module, const Status &status, const Batch &batch)
{
    QStringList parts{isoTime(batch.time), module.name};
    if (status.state != State::Online)
        return print(parts.join("  ") + (status.state == State::Stale ? "  stale" : "  offline"));
    for (const Reading &reading : batch.readings)
        parts << module.title(*reading.point) + '=' + sampleText(module, reading);
    return print(parts.join("  "));
}

Task<int> runWatch(Arguments arguments)
{
    Watcher watcher(arguments);
    const auto printBatch = arguments.json() ? printBatchJson : printBatchLine;
    QObject::connect(&watcher, &Watcher::polled, &watcher,
                     [&](const ModuleConfig &module, const Status &status, const Batch &batch) {
                         if (!watcher.hasEnded() && !printBatch(module, status, batch))
                             watcher.end(Done);
                     });
    co_return co_await watcher.run();
}

} // namespace

Command watchCommand()
{
    return {"watch", "Poll modules, and print a line for each poll", Watcher::parameters(), runWatch};
}

} // namespace dam::cli
