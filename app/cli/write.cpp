#include "core/device/write.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/base/platform/platform.h"
#include "core/device/read.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup.h"

namespace dam::cli {
namespace {

constexpr auto amountHint = " An amount, such as \"1500.5 L\", needs the unit that --workspace gives the "
                            "count, and the module's name there as the target.";

bool setsCounts(const ModelSpec &model, const QString &argument)
{
    const PointSpec *point = model.find(argument.section('=', 0, 0).trimmed().toLower());
    return point && point->countOf;
}

// Which scale applies may depend on the module's mode, so an amount in any of its units passes for now.
Result<> checkWritable(const ModuleConfig &module, const ModelSpec &model, const QString &argument)
{
    const auto isInItsUnit = [&](const ChannelConfig &channel) {
        return withoutUnit(argument, channel.scale.unit).has_value();
    };
    if (setsCounts(model, argument) && std::ranges::any_of(module.channels, isInItsUnit))
        return {};
    Result<> allowed = parseAssignments(model, {argument}).map([](const Assignments &) {});
    if (!allowed && setsCounts(model, argument))
        allowed.error().message += amountHint;
    return allowed;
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

Task<Result<Snapshot>> readModes(Device device)
{
    const Points points = device.model().select([](const PointSpec &point) {
        return point.kind == Kind::Setting && point.encoding == Encoding::Choice && !isOptional(point);
    });
    co_return co_await readSettings(device, points);
}

// A bare number stays counts, whatever the workspace says. The order of the arguments does not matter.
QStringList inCounts(QStringList texts, const ModuleConfig &module, Snapshot modes)
{
    for (const QString &text : std::as_const(texts)) {
        for (const Assignment &each : parseAssignments(*modes.model(), {text}).value_or(Assignments()))
            modes.assume(each);
    }
    for (QString &text : texts) {
        const PointSpec *point = modes.model()->find(text.section('=', 0, 0).trimmed().toLower());
        const CountScale scale = point && point->countOf ? module.scaleOf(*point, modes) : CountScale();
        const std::optional<QString> amount = withoutUnit(text.section('=', 1), scale.unit);
        bool isNumber = false;
        const double number = amount.value_or(text.section('=', 1)).toDouble(&isNumber);
        if (amount && !isNumber)
            badArguments(QString("\"%1\" is not an amount.").arg(text.section('=', 1)) + amountHint);
        if (!scale.isSet() || !isNumber)
            continue;
        const std::optional<double> counts = amount ? scale.countsOf(number) : number;
        if (!counts)
            badArguments(QString("%1 is less than one count, which is %2.").arg(text, scale.amountText(1)));
        if (amount)
            text = point->name + '=' + QString::number(*counts, 'f', 0);
        note(QString("%1: %2").arg(point->name, scale.text(*counts)));
    }
    return texts;
}

Task<int> runWrite(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    QStringList texts = arguments.list("WRITE");
    checkBeforeConnecting(possibleModels(module), texts, std::bind_front(checkWritable, module));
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
    if (!module.channels.isEmpty() &&
        std::ranges::any_of(texts, std::bind_front(setsCounts, std::cref(*identity->model)))) {
        const Snapshot modes = co_await one.runReadOnly(readModes);
        texts = inCounts(texts, module, modes);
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
