#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "core/device/read.h"
#include "core/handover/io_list_files.h"
#include "core/model/point_text.h"
#include "core/service/eeprom/store.h"

namespace dam::cli {
namespace {

Task<Result<KnownSettings>> readForIoList(Device device)
{
    const Points points = device.model().select([](const PointSpec &point) {
        return point.kind == Kind::Expert || (point.kind == Kind::Setting && !isOptional(point));
    });
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return fail(readings.error());
    KnownSettings known{Snapshot(device.model()), KnownSettings::Module, 0, device.identity.simulated};
    known.values.update(*readings);
    // The list stands without it, as a module may refuse to give its EEPROM.
    const Result<StorePlan> stored = co_await planStore(device);
    if (stored)
        known.unstored = stored->unstored();
    co_return known;
}

Task<QList<IoModule>> readIoModules(Arguments arguments, QList<ModuleConfig> configs)
{
    CommandEngine engine(arguments);
    std::map<int, Task<Result<KnownSettings>>> reads;
    for (int id = 0; id < configs.size(); ++id) {
        configs[id].connection = connectionFrom(arguments, configs[id].connection);
        configs[id].applyAssumptions();
        if (configs[id].demo || configs[id].disconnected || !configs[id].missingModel.isEmpty())
            continue;
        reads.emplace(id, engine.run([id, config = configs[id]](Engine &there) {
            there.addModule(id, config, {.polls = false});
            there.connectModule(id);
            return there.runReadOnly(id, readForIoList);
        }));
    }
    QList<IoModule> modules;
    for (int id = 0; id < configs.size(); ++id) {
        ModuleConfig config = configs[id];
        Result<KnownSettings> values = fail(Error());
        if (reads.contains(id)) {
            Task<Result<KnownSettings>> reading = std::move(reads.at(id));
            values = co_await reading;
        }
        if (values) {
            config.model = values->values.model();
            values->isUnfinished = !config.prepared.isEmpty();
        }
        modules << ioModuleOf(config, values ? *values : settingsAtTheDesk(config));
        if (!values)
            complain(QString("warning: %1: %2 %3")
                         .arg(config.name,
                              config.model ? modules.last().settings.sourceText()
                                           : "Its model is not known, so it is left out.",
                              values.error().message)
                         .trimmed());
        else if (!config.prepared.isEmpty())
            complain(QString("warning: %1: Its prepared settings are not applied, and not in the list.")
                         .arg(config.name));
        if (values && !values->unstored.empty())
            complain(QString("warning: %1: The list has settings that a power cycle undoes: %2. Store them.")
                         .arg(config.name, pointList(values->unstored)));
    }
    if (engine.interruption().stop_requested())
        throw Failure{{Cause::Guard, "Stopped. No list was written."}};
    co_return modules;
}

void printIoList(const QList<IoModule> &modules)
{
    Rows rows{{"MODULE", "TAG", "POINT", "FUNCTION", "START", "COUNT", "ADDRESS", "TYPE", "SCALING", "UNIT",
               "AFTER A REBOOT"}};
    for (const IoModule &module : modules) {
        QMap<const PointSpec *, QString> rewrites;
        for (const Rewrite &rewrite : module.rewrites)
            rewrites[rewrite.points[0]] = QString("write %1 to %2")
                                              .arg(rewrite.value ? QString::number(*rewrite.value) : "?",
                                                   addressText(rewrite.points[0]->at));
        for (const IoPoint &io : module.points)
            rows.append({module.config.name, module.config.tagOf(*io.point), io.point->name,
                         io.function == 0 ? "-" : QString::number(io.function),
                         io.start() ? QString::number(*io.start()) : "-", QString::number(io.count),
                         io.point->where(), (io.type + ' ' + io.wordOrder).trimmed(), io.scalingText(),
                         io.unit, rewrites.value(io.point)});
    }
    printTable(rows);
}

Task<int> runIoList(Arguments arguments)
{
    const WorkspaceData workspace = workspaceFrom(arguments);
    const SheetHead head{workspace.handover, arguments.text("--group")};
    QList<ModuleConfig> configs = workspace.modules;
    configs.removeIf([&](const ModuleConfig &config) {
        return !head.group.isEmpty() && config.group.compare(head.group, Qt::CaseInsensitive) != 0;
    });
    if (configs.isEmpty())
        badArguments(workspace.modules.isEmpty()
                         ? "Name a workspace that has modules with --workspace."
                         : QString("No module is in the group \"%1\".").arg(head.group));
    const QList<IoModule> modules = co_await readIoModules(arguments, configs);
    if (arguments.has("--output")) {
        must(saveIoList(modules, head, arguments.text("--output")));
        note(QString("Saved in %1.").arg(arguments.text("--output")));
    }
    if (arguments.json())
        printJson(ioListJson(modules));
    else if (!arguments.has("--output"))
        printIoList(modules);
    if (std::ranges::all_of(modules, &IoModule::isWhole))
        co_return Done;
    complain(
        "The list lacks some points, scalings or values. Connect those modules, or prepare their settings in "
        "the window.");
    co_return NoConnection;
}

} // namespace

Command iolistCommand()
{
    return {
        "iolist",
        "List every point of a workspace with its tag, address, type and scaling, for a PLC",
        {{"--output", Parameter::One, "The file to write: CSV, or a PDF if its name ends in .pdf", "OUT.csv"},
         {"--group", Parameter::One, "Only the modules of this group", "NAME"}},
        runIoList,
        true};
}

} // namespace dam::cli
