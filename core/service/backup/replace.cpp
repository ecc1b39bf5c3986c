#include "core/service/backup/replace.h"

namespace dam {

Result<RestoreOptions> replacementOptions(const Backup &backup, const Target &lastSeenAt, bool enableWatchdog)
{
    std::optional<NetworkBlock> network = backup.identity.storedNetwork;
    if (!network)
        return fail(Cause::BadInput,
                    QObject::tr("That backup holds no network settings that can be recognised."));
    if (backup.target != lastSeenAt.toString()) {
        network->ip = parseIpv4(lastSeenAt.host).value_or(network->ip);
        if (network->modbusPort)
            network->modbusPort = lastSeenAt.port;
    }
    return RestoreOptions{backup.settings, network, enableWatchdog, backup.identity};
}

Task<Result<RestorePlan>> planReplacement(Connection spare, DeadModule dead, RestoreOptions options,
                                          std::stop_token stop)
{
    Connection old = spare;
    old.target = dead.target;
    const Endpoint toOld = endpointUntil(old, stop);
    const Expectation anything;
    const Result<Device> there = co_await probe(old.target, toOld, anything);
    toOld.link->close();
    const Endpoint endpoint = endpointUntil(spare, stop);
    const Expectation sameModel{dead.model, dead.modelConfirmed};
    const Result<Device> device = co_await identify(spare.target, endpoint, sameModel);
    for (const Result<Device> &seen : {there, device}) {
        if (seen && isSameModel(seen->identity.model, dead.model) && seen->identity.mac() == dead.mac)
            co_return fail(
                Cause::Guard,
                QObject::tr("The old module still answers, at %1. Disconnect it first: two modules "
                            "must never share an address.")
                    .arg(seen->target.toString()));
    }
    if (const Result<> usable = device.and_then(&Device::mayWrite); !usable)
        co_return fail(usable.error().cause, spare.target.toString() + ": " + usable.error().message);
    co_return co_await planRestore(*device, options);
}

Task<Result<ProcedureResult>> applyReplacement(Connection spare, RestorePlan plan, std::stop_token stop)
{
    const Endpoint endpoint = endpointUntil(spare, stop);
    const Expectation same{plan.module.model, true, plan.module};
    const Result<Device> device = co_await identify(spare.target, endpoint, same);
    if (!device)
        co_return fail(device.error());
    co_return co_await applyRestore(*device, plan);
}

QString spareWarning()
{
    return QObject::tr("As soon as the spare has the old address, the PLC may drive its outputs. Make sure "
                       "that the machine is safe.");
}

QString notCarriedOver(const ModelSpec &model)
{
    QStringList lost;
    if (std::ranges::any_of(model.points, &PointSpec::isCount))
        lost << QObject::tr("the counts");
    if (std::ranges::count(model.points, Kind::Out, &PointSpec::kind) > 0)
        lost << QObject::tr("the outputs' present states");
    if (model.factors)
        lost << QObject::tr("the calibration, which is each module's own (check any two-point corrections)");
    lost << (model.inputs && model.inputs->hasContactJumper
                 ? QObject::tr("jumper JP1 (1-2 dry contacts, 2-3 wet)")
                 : QObject::tr("any jumpers"));
    return QObject::tr("Not carried over: %1.").arg(lost.join("; "));
}

} // namespace dam
