#include "core/device/read.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/sample_text.h"
#include "core/model/text.h"

namespace dam::cli {
namespace {

void printReadings(const ModuleConfig &module, const Readings &readings)
{
    QList<QStringList> rows;
    for (const Reading &reading : readings) {
        const bool atLimit = reading.sample.quality == Quality::Limit;
        rows.append({module.title(*reading.point), sampleText(module, reading),
                     atLimit ? "Out of range, or an open wire." : reading.sample.problem});
    }
    printTable(rows);
}

Task<int> runRead(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const QStringList patterns = arguments.list("POINT");
    checkBeforeConnecting(possibleModels(module), patterns, checkReadable);
    const Device device = co_await openDevice(arguments, module);
    const ModelSpec &model = device.model();
    const Points points = patterns.isEmpty() ? model.select(&PointSpec::isReadable)
                                             : must(parsePoints(model, patterns), module.name);
    const Result<Readings> read = co_await readPoints(device.channel, &model, points);
    const Readings readings = must(read, module.name);

    if (arguments.json()) {
        QJsonObject json = batchJson(module, {readings.front().sample.time, &model, readings});
        json["simulated"] = device.identity.simulated;
        json["inferred"] = device.identity.isInferred();
        printJson(json);
    } else {
        noteOrigin(module, device.identity);
        printReadings(module, readings);
    }
    for (const auto &[point, sample] : readings) {
        if (!sample.raw && (!patterns.isEmpty() || !isOptional(*point))) {
            complain(QString("%1: %2: %3").arg(module.name, point->name, sample.problem));
            co_return Stopped;
        }
    }
    co_return Done;
}

} // namespace

Command readCommand()
{
    return {"read",
            "Read some points, or all",
            {targetParameter, {"POINT", Parameter::Many, "Names, or patterns such as 'di*.count'"}},
            "  damctl read 10.0.0.5\n  damctl read 10.0.0.5 'ch*' range --json",
            runRead};
}

} // namespace dam::cli
