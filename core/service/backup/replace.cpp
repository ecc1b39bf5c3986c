#include "core/service/backup/replace.h"

#include "core/service/backup/backup_file.h"
#include "core/service/network/network_rules.h"

namespace dam {
namespace {

bool isTheDeadOne(const Identity &identity, const DeadModule &dead)
{
    return isSameModel(identity.model, dead.model) && identity.mac() == dead.mac;
}

Error stillThereError(const Target &target, const DeadModule &dead, const QString &conduct)
{
    const QString how =
        conduct.isEmpty()
            ? QString()
            : ' ' + QObject::tr("Its MAC, %1, %2. A PLC may be holding it.").arg(dead.mac, conduct);
    return {
        Cause::Guard,
        QObject::tr(
            "The old module still answers at %1. Remove it first: two modules must never share an address.")
                .arg(target.toString()) +
            how};
}

} // namespace

Result<RestoreOptions> replacementOptions(const Backup &backup, const Target &lastSeenAt, bool enableWatchdog)
{
    std::optional<NetworkBlock> network = backup.identity.storedNetwork;
    if (!network)
        return fail(Cause::BadInput,
                    QObject::tr("That backup holds no network settings that can be recognised."));
    if (backup.target != lastSeenAt.toString()) {
        network = withAddress(parseIpv4(lastSeenAt.host).value_or(network->ip), *network);
        if (network->modbusPort)
            network->modbusPort = lastSeenAt.port;
    }
    return RestoreOptions{backup.settings, network, enableWatchdog, backup.identity};
}

qsizetype likeliestBackup(const QList<StoredBackup> &backups, const Target &lastSeenAt)
{
    const auto found = std::ranges::find_if(backups, [&](const StoredBackup &stored) {
        const std::optional<NetworkBlock> had =
            loadBackup(stored.path).value_or(Backup()).identity.storedNetwork;
        return had && ipv4Text(had->ip) == lastSeenAt.host;
    });
    return found == backups.end() ? 0 : found - backups.begin();
}

std::optional<NetworkBlock> formerNetwork(const Identity &module, const Target &lastSeenAt,
                                          const Target &present)
{
    const std::optional<quint32> last =
        lastSeenAt.host == present.host ? std::nullopt : parseIpv4(lastSeenAt.host);
    for (const StoredBackup &stored : storedBackups(backupStoreFolder(module, lastSeenAt))) {
        const std::optional<NetworkBlock> had =
            loadBackup(stored.path).value_or(Backup()).identity.storedNetwork;
        if (had && ipv4Text(had->ip) != present.host)
            return withAddress(last.value_or(had->ip), *had);
    }
    return last ? std::optional(withAddress(*last, {.mask = usualMask})) : std::nullopt;
}

Task<Result<RestorePlan>> planReplacement(Connection spare, DeadModule dead, RestoreOptions options,
                                          std::stop_token stop)
{
    Connection old = spare.forOneTry();
    old.target = dead.target;
    const Endpoint toOld = endpointUntil(old, stop);
    const SightOptions patience{.goneMac = dead.mac, .tell = options.check.tell};
    const Sighting there = co_await sight(old, toOld, patience);
    toOld.link->close();
    if (there.identity ? isTheDeadOne(*there.identity, dead)
                       : !dead.mac.isEmpty() && there.presence.macs.contains(dead.mac))
        co_return fail(stillThereError(dead.target, dead, there.identity ? QString() : there.conduct()));

    const Presence presence = co_await probePresence(spare.target);
    const Result<QStringList> alone = checkAlone(presence);
    if (!alone)
        co_return fail(alone.error());
    const Endpoint endpoint = endpointUntil(spare, stop);
    const Expectation sameModel{dead.model, dead.modelConfirmed};
    const Result<Device> device = co_await identify(spare.target, endpoint, sameModel);
    if (device && isTheDeadOne(device->identity, dead))
        co_return fail(stillThereError(spare.target, dead, {}));
    if (const Result<> usable = device.and_then(&Device::mayWrite); !usable) {
        const QString why = device ? QString() : whyNoAnswer(presenceAt(spare.target), device.error());
        co_return fail(usable.error().cause,
                       spare.target.toString() + ": " + (why.isEmpty() ? usable.error().message : why));
    }
    Result<RestorePlan> plan = co_await planRestore(*device, options);
    if (plan)
        plan->warnings += *alone;
    co_return plan;
}

QStringList backupAgeWarning(const Identity &source, const Target &lastSeenAt)
{
    if (!source.storedNetwork || !source.factoryNetwork ||
        source.storedNetwork->ip != source.factoryNetwork->ip ||
        ipv4Text(source.storedNetwork->ip) == lastSeenAt.host)
        return {};
    return {QObject::tr("This backup was made while the module had the factory address, so it may hold the "
                        "factory settings and not the working ones.")};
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
        lost << QObject::tr(
            "the calibration, which is specific to each module (check any two-point corrections)");
    lost << (model.inputs && model.inputs->hasContactJumper
                 ? QObject::tr("jumper JP1 (1-2 dry contacts, 2-3 wet)")
                 : QObject::tr("any jumpers"));
    return QObject::tr("Not transferred: %1.").arg(lost.join("; "));
}

} // namespace dam
