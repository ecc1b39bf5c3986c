#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"
#include "core/device/read.h"
#include "core/model/point_text.h"

namespace dam::cli {
namespace {

Result<TimedRequest> timedRequestOf(const Arguments &arguments, const ModelSpec &model, const QString &name)
{
    const Result<Points> points = parsePoints(model, {name});
    if (!points || points->size() != 1)
        return fail(points ? Error{Cause::BadInput, "Name one output."} : points.error());
    const int onMs = arguments.integer("--on", 1, longestTimedMs, 0);
    const TimedRequest request{points->front(), onMs, arguments.integer("--off", 1, longestTimedMs, onMs),
                               arguments.integer("--cycles", 1, mostTimedCycles, 1)};
    return request.check().map([&] { return request; });
}

Task<Result<QString>> readLostLinkWarning(Device device, const PointSpec *output)
{
    const ModelSpec &model = device.model();
    const Points points = model.select([&](const PointSpec &point) {
        return (point.family == Family::Watchdog && point.isReadable()) ||
               &point == model.partOf(*output, Role::Safe);
    });
    const Result<Readings> readings = co_await readPoints(device.endpoint, &model, points);
    co_return readings.map([&](const Readings &read) {
        Snapshot state(model);
        state.update(read);
        return lostLinkWarning(state, *output);
    });
}

int reportPulses(const Arguments &arguments, const ModuleConfig &module, const TimedRequest &request,
                 const TimedOutcome &outcome)
{
    if (arguments.json())
        printJson(QJsonObject{{"target", module.connection.target.toString()},
                              {"point", request.point->name},
                              {"cycles", request.cycles},
                              {"done", outcome.done},
                              {"may_be_on", outcome.isLeftSwitched},
                              {"message", outcome.text(request, module.naming())}});
    else
        print(
            QString("%1  %2 of %3").arg(module.title(*request.point)).arg(outcome.done).arg(request.cycles));
    if (outcome.done == request.cycles)
        return Done;
    if (!outcome.isLeftSwitched) // else the engine has warned
        complain(module.name + ": " + outcome.text(request, module.naming()));
    if (!outcome.failure)
        return Stopped;
    return exitCodeOf(outcome.failure->outcome, outcome.failure->error.value_or(Error{Cause::Guard}));
}

Task<int> runPulse(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const QString name = arguments.text("POINT");
    checkBeforeConnecting(possibleModels(module), {name}, [&](const ModelSpec &model, const QString &point) {
        return timedRequestOf(arguments, model, point).map([](const TimedRequest &) {});
    });
    OneModule one(arguments, module);
    const Identity identity = co_await one.openForWriting();
    TimedRequest request = must(timedRequestOf(arguments, *identity.model, name), module.name);
    if (!arguments.json())
        noteOrigin(module, identity);
    const QString caution = co_await one.runReadOnly(readLostLinkWarning, request.point);
    note(caution);

    one.engine().listen(&Engine::statusChanged, one.engine().context(), [](int, const ModuleStatus &status) {
        for (const TimedProgress &each : status.timed)
            showProgress(QString("%1 of %2 done, now %3")
                             .arg(each.done)
                             .arg(each.cycles)
                             .arg(each.isSwitched ? "on" : "off"));
    });
    for (;;) {
        Task<TimedOutcome> running =
            one.engine().run([request](Engine &engine) { return engine.runTimed(OneModule::id, request); });
        const TimedOutcome outcome = co_await running;
        if (outcome.warnings.isEmpty())
            co_return reportPulses(arguments, module, request, outcome);
        warn(arguments, module, outcome.warnings);
        request.accepted += outcome.warnings;
    }
}

} // namespace

Command pulseCommand()
{
    return {"pulse",
            "Switch an output on for a time, once or for so many cycles. It ends off",
            {targetParameter,
             {"POINT", Parameter::Required, "A relay or another output"},
             {"--on", Parameter::Required, "How long it is on", "MS"},
             {"--off", Parameter::One, "How long it is off between cycles (as long as --on)", "MS"},
             {"--cycles", Parameter::One, "How many times it goes on (1)", "N"},
             {"--yes", Parameter::Flag, "On a terminal, do not stop to ask after a warning"}},
            runPulse};
}

} // namespace dam::cli
