#include "core/device/write.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/base/platform/platform.h"
#include "core/model/point_text.h"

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
void warn(const Arguments &arguments, const ModuleConfig &module, const QStringList &warnings)
{
    for (const QString &warning : warnings)
        complain(QString("warning: %1: %2").arg(module.name, warning));
    if (isTerminal(stdin) && isTerminal(stderr))
        confirm(arguments);
}

Task<int> runWrite(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const QStringList texts = arguments.list("WRITE");
    checkBeforeConnecting(possibleModels(module), texts, checkWritable);
    OneModule one(arguments, module);
    const Result<Identity> identity = co_await one.find();
    if (!identity) {
        // A script still gets a result for each point, from the first model that has them all.
        for (const ModelSpec *model : possibleModels(module)) {
            if (const Result<Assignments> wanted = parseAssignments(*model, texts))
                co_return reportWrites(arguments, module, nothingSent(*wanted, identity.error()));
        }
        must(identity, module.name);
    }
    WriteRequest request{must(parseAssignments(*identity->model, texts), module.name),
                         module.connection.target.isSerial() ? Grouping::Together : Grouping::OneByOne};
    if (!arguments.json())
        noteOrigin(module, *identity);
    for (;;) {
        Task<WriteOutcome> writing =
            one.engine().run([request](Engine &engine) { return engine.write(OneModule::id, request); });
        const WriteOutcome outcome = co_await writing;
        if (outcome.warnings.isEmpty())
            co_return reportWrites(arguments, module, outcome.results);
        warn(arguments, module, outcome.warnings);
        request.accepted += outcome.warnings;
    }
}

} // namespace

Command writeCommand()
{
    return {"write",
            "Check all the values, then write each once and read it back",
            {targetParameter,
             {"WRITE", Parameter::RequiredMany, "POINT=VALUE pairs, and commands such as di1.clear_count"},
             {"--yes", Parameter::Flag, "On a terminal, do not stop to ask after a warning"}},
            runWrite};
}

} // namespace dam::cli
