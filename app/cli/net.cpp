#include "app/cli/adapter.h"
#include "app/cli/console.h"
#include "app/cli/json.h"
#include "app/cli/module.h"
#include "app/cli/power_cycle.h"
#include "app/cli/procedure.h"
#include "core/service/backup/reset.h"
#include "core/service/network/network_rules.h"

namespace dam::cli {
namespace {

// Over `base`, which is the factory's settings with --factory.
NetworkRequest requestFrom(const Arguments &arguments, NetworkRequest base = {})
{
    if (arguments.has("--ip"))
        base.ip = must(parseAddress(arguments.text("--ip"), "IP address"));
    if (arguments.has("--mask"))
        base.mask = must(parseMask(arguments.text("--mask")));
    if (arguments.has("--gateway"))
        base.gateway = must(parseGateway(arguments.text("--gateway")));
    if (arguments.has("--modbus-port"))
        base.modbusPort = arguments.integer("--modbus-port", 1, 65535, 0);
    if (arguments.has("--http-port"))
        base.httpPort = arguments.integer("--http-port", 1, 65535, 0);
    return base;
}

void showNetwork(const Arguments &arguments, const ModuleConfig &module, const NetworkState &state)
{
    const QJsonObject stored = networkJson(*state.stored);
    const QJsonObject factory = state.factory ? networkJson(*state.factory) : QJsonObject();
    QList<QStringList> rows{{"", "STORED", "FACTORY"}};
    for (const char *key : {"ip", "mask", "gateway", "mac", "modbus_port", "http_port"}) {
        if (stored.contains(key))
            rows.append({key, stored[key].toVariant().toString(), factory[key].toVariant().toString()});
    }
    QJsonObject json = stored;
    json["target"] = module.connection.target.toString();
    json["factory"] = state.factory ? QJsonValue(factory) : QJsonValue();
    arguments.json() ? void(printJson(json)) : printTable(rows);
    if (!state.pending.isEmpty())
        note(state.pending);
}

Task<int> runNet(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    NetworkRequest request = requestFrom(arguments);
    const bool changes = request.ip || request.mask || request.gateway || request.modbusPort ||
                         request.httpPort || arguments.has("--factory");
    if (waitSeconds(arguments) && !changes)
        badArguments("--wait needs a change, such as --ip.");
    OneModule one(arguments, module);
    co_await prepareWayTo(arguments, &one.engine(), module.connection.target);
    const NetworkState state = co_await one.runReadOnly(readNetwork);
    if (state.obstacle)
        must(Result<>(fail(*state.obstacle)), module.name);
    if (!changes) {
        showNetwork(arguments, module, state);
        co_return Done;
    }
    if (arguments.has("--factory") && !state.factory)
        must(Result<>(
                 fail(Cause::Guard,
                      "This module keeps no factory settings that can be read. Give the address with --ip.")),
             module.name);
    const Identity identity = co_await one.openForWriting();
    if (arguments.has("--factory"))
        request = requestFrom(arguments, NetworkRequest::like(*state.factory, state.stored));
    request.check = addressCheckFrom(arguments, one.engine());
    const NetworkPlan plan = co_await one.runReadOnly(planMove, request);
    QStringList warnings =
        plan.warnings + workspaceFrom(arguments).addressWarning(plan.newTarget, module.name);
    if (arguments.has("--factory"))
        warnings << leftByNetworkReset(*identity.model);
    previewAndConfirm(arguments, plan.changes, warnings);
    const std::optional<NetworkPlan> agreed = plan;
    co_await useAdapterFor(arguments, &one.engine(), agreed);
    ProcedureResult report = co_await one.runWriting(applyNetwork, plan);
    const QJsonObject json = report.failure() ? QJsonObject() : networkJson(plan.after);
    const RestorePlan move{.module = plan.module, .network = plan};
    co_await followIfAsked(arguments, &one, move, &report);
    co_return finish(arguments, module, report, json);
}

} // namespace

Command netCommand()
{
    return {"net",
            "Show or change the network settings",
            {targetParameter,
             {"--ip", Parameter::One, "The new address", "A"},
             {"--mask", Parameter::One, "The new mask, as 255.255.255.0 or /24", "M"},
             {"--gateway", Parameter::One, "The new gateway; 0.0.0.0 for none", "G"},
             {"--modbus-port", Parameter::One,
              "The new Modbus port, if the module's port settings are recognised", "N"},
             {"--http-port", Parameter::One, "Likewise", "N"},
             {"--factory", Parameter::Flag, "Restore the factory network settings; see also reset"},
             waitParameter,
             adapterParameter,
             addressIsFreeParameter,
             yesParameter},
            runNet};
}

} // namespace dam::cli
