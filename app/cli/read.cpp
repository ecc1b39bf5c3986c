#include "core/device/read.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/sample_text.h"
#include "core/model/point_text.h"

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
    OneModule one(arguments, module);
    const Identity identity = co_await one.open();
    const ModelSpec &model = *identity.model;
    const Points points = patterns.isEmpty() ? model.select(&PointSpec::isReadable)
                                             : must(parsePoints(model, patterns), module.name);
    Task<Readings> reading =
        orFail(one.engine().run([&](Engine &engine) { return engine.module(OneModule::id)->read(points); }),
               module.name);
    const Readings readings = co_await reading;

    if (arguments.json()) {
        QJsonObject json = batchJson(one.config(), {readings.front().sample.time, &model, readings});
        json["simulated"] = identity.simulated;
        json["inferred"] = identity.isInferred();
        printJson(json);
    } else {
        noteOrigin(module, identity);
        printReadings(one.config(), readings);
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
            {targetParameter, {"POINT", Parameter::Many, "Names, or patterns such as \"di*.count\""}},
            runRead};
}

} // namespace dam::cli
