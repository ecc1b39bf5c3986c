#include "core/device/write.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/history/platform.h"
#include "core/model/text.h"
#include "core/model/watchdog.h"

namespace dam::cli {
namespace {

Result<> checkWritable(const ModelSpec &model, const QString &argument)
{
    return parseAssignments(model, {argument}).map([](const Assignments &) {});
}

int reportWrites(const Arguments &arguments, const ModuleConfig &module, const WriteResults &results)
{
    QJsonObject json;
    QList<QStringList> rows;
    for (const WriteResult &result : results) {
        QJsonObject entry{{"outcome", outcomeKey(result.outcome)}, {"value", valueJson(result.after.value)}};
        if (result.error)
            entry["message"] = result.error->message;
        // Of several writes to one point, one that was never tried must not hide what happened.
        if (result.outcome != Outcome::NotSent || result.error || !json.contains(result.point->name))
            json[result.point->name] = entry;
        rows.append({module.title(*result.point), valueText(*result.point, result.wanted),
                     outcomeKey(result.outcome)});
    }
    if (arguments.json())
        printJson(QJsonObject{{"target", module.connection.target.toString()}, {"results", json}});
    else
        printTable(rows);
    const auto failed =
        std::ranges::find_if(results, [](const WriteResult &r) { return r.error.has_value(); });
    if (failed == results.end())
        return Done;
    complain(QString("%1: %2: %3").arg(module.name, failed->point->name, failed->error->message));
    return exitCodeOf(failed->outcome, *failed->error);
}

// A person at a terminal is asked; a script has said what it wants.
void warn(const Arguments &arguments, const ModuleConfig &module, const CheckedWrites &writes)
{
    const QStringList warnings =
        writes.plan.warnings + unfedWatchdogWarning(writes.before, writes.plan.steps, module.naming());
    for (const QString &warning : warnings)
        complain(QString("warning: %1: %2").arg(module.name, warning));
    if (!warnings.isEmpty() && isTerminal(stdin) && isTerminal(stderr))
        confirm(arguments);
}

Task<int> runWrite(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const QStringList texts = arguments.list("WRITE");
    checkBeforeConnecting(possibleModels(module), texts, checkWritable);
    const Result<Device> device = co_await findDevice(arguments, module);
    if (!device) {
        // A script still gets a result for each point, from the first model that has them all.
        for (const ModelSpec *model : possibleModels(module)) {
            if (const Result<Assignments> wanted = parseAssignments(*model, texts))
                co_return reportWrites(arguments, module, nothingSent(*wanted, device.error()));
        }
        must(device, module.name);
    }
    const Assignments assignments = must(parseAssignments(device->model(), texts), module.name);
    if (!arguments.json())
        noteOrigin(module, device->identity);
    const auto checked = co_await checkWrites(*device, assignments);
    if (!checked)
        co_return reportWrites(arguments, module, checked.error());
    warn(arguments, module, *checked);
    const Grouping grouping = module.connection.target.isSerial() ? Grouping::Together : Grouping::OneByOne;
    const WriteResults results = co_await applyWrites(*device, *checked, grouping);
    co_return reportWrites(arguments, module, results);
}

} // namespace

Command writeCommand()
{
    return {"write",
            "Check all the values, then write each once and read it back",
            {targetParameter,
             {"WRITE", Parameter::RequiredMany, "POINT=VALUE pairs, and commands such as di1.clear_count"},
             {"--yes", Parameter::Flag, "On a terminal, do not stop to ask after a warning"}},
            "  damctl write 10.0.0.5 relay1=on\n  damctl write 10.0.0.6 range=pt100:0..200\n"
            "  damctl write /dev/ttyUSB0@3 'out*=off'",
            runWrite};
}

} // namespace dam::cli
