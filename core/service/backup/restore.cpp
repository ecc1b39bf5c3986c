#include "core/service/backup/restore.h"

#include "core/base/json_file.h"
#include "core/base/wording.h"
#include "core/families/guesses.h"
#include "core/families/watchdog.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_store.h"
#include "core/service/eeprom/store.h"

namespace dam {
namespace {

QList<Change> changesOf(const Snapshot &state, const Assignments &assignments)
{
    QList<Change> changes;
    for (const auto &[point, value] : assignments)
        changes.append({point->name, valueText(*point, state[*point].value), valueText(*point, value)});
    return changes;
}

Change storeChange()
{
    return {QObject::tr("power-on settings"), QObject::tr("as stored"), QObject::tr("as restored")};
}

Result<> sortDifferences(const Endpoint &endpoint, const Snapshot &present,
                         const std::vector<Difference> &differences, RestorePlan *plan)
{
    for (const auto &[point, here, there] : differences) {
        if (point->reserved || there == Value())
            continue;
        if (!present[*point].raw)
            plan->warnings
                << QObject::tr("%1 cannot be read from this module, and is skipped.").arg(point->called());
        else if (const Result<Value> valid = parseValue(*point, valueJson(there).toVariant().toString());
                 !valid)
            plan->warnings << QObject::tr("%1 is left out. %2").arg(point->called(), valid.error().message);
        else if (point->role != Role::WatchdogEnabled || there == Value(false))
            (point->at.area == Area::Eeprom ? plan->storedOnly : plan->settings).push_back({point, there});
        else if (plan->options.enableWatchdog)
            plan->watchdog.push_back({point, there});
        else
            plan->warnings << QObject::tr(
                "The watchdog is enabled in the backup, but stays off here. It is enabled only on request.");
    }
    const size_t planned = plan->settings.size() + plan->storedOnly.size() + plan->watchdog.size();
    plan->leavesOut |= std::ranges::count_if(differences, [](const Difference &each) {
                           return !each.point->reserved && each.there != Value();
                       }) > qsizetype(planned);
    if (const PointSpec *timeout = plan->watchdog.empty() ? nullptr : present.model()->watchdog->timeout;
        timeout && std::ranges::count(differences, timeout, &Difference::point) >
                       std::ranges::count(plan->settings, timeout, &Assignment::point)) {
        plan->watchdog.clear();
        plan->warnings << QObject::tr("The watchdog is left off, as its timeout is not restored.");
    }
    // Every enable that goes on waits for all the rest, not just for what it depends on.
    std::ranges::stable_partition(plan->settings, [](const Assignment &a) { return !a.point->isEnable; });
    Assignments all = disablesFirst(plan->settings);
    all.insert(all.end(), plan->watchdog.begin(), plan->watchdog.end());
    for (const Assignment &assignment : all) {
        if (const Result<> kept = checkFedTimeout(endpoint, assignment); !kept)
            return fail(Cause::Guard, kept.error().message + ' ' + QObject::tr("Nothing was written."));
    }
    const auto ordered = orderWrites(present, all);
    if (!ordered)
        return fail(Cause::Guard, ordered.error().reason + ' ' + QObject::tr("Nothing was written."));
    plan->settings.assign(ordered->steps.begin(), ordered->steps.end() - qsizetype(plan->watchdog.size()));
    plan->warnings += ordered->warnings + watchdogWarnings(endpoint, present, all).unfed;
    return {};
}

QStringList otherReadingWarning(const ModelSpec &then, const ModelSpec &now)
{
    QStringList warnings;
    // Only these change what a setting means.
    for (const Guess guess : {Guess::Pt100Top, Guess::WatchdogUnit}) {
        if (then.assumed.valueOf(guess) != now.assumed.valueOf(guess))
            warnings << QObject::tr("The backup was made with %1, and this module is read with %2. The "
                                    "values shown are converted for this module.")
                            .arg(assumptionCalled({guess, then.assumed.valueOf(guess)}),
                                 assumptionCalled({guess, now.assumed.valueOf(guess)}));
    }
    return warnings;
}

// Our guess of milliseconds is not to be trusted for a module with the firmware of one that counts seconds.
bool isUnitInDoubt(const RestoreOptions &options, const Identity &module)
{
    const Identity &source = options.source;
    const bool mayBeAlike = !source.model || (!source.version.firmware.isEmpty() &&
                                              source.version.firmware == module.version.firmware);
    return isSameModel(options.settings->model(), module.model) &&
           options.settings->model()->assumed.is(Guess::WatchdogUnit, "s") &&
           !module.model->assumed.contains(Guess::WatchdogUnit) && mayBeAlike && !isSameUnit(source, module);
}

Task<Result<>> planSettings(Device device, RestorePlan *plan)
{
    const ModelSpec &model = device.model();
    Snapshot wanted = settingsAsRead(*plan->options.settings, plan->options.source, device.identity);
    if (isUnitInDoubt(plan->options, device.identity)) {
        wanted.assume({model.watchdog->timeout, {}});
        plan->leavesOut = true;
        plan->warnings
            << QObject::tr(
                   "The backup's module counts its watchdog's timeout in seconds, and this one may too. The "
                   "timeout is left out until its unit is set for this module%1.")
                   .arg(commandLineHint("--assume " + specOf(Guess::WatchdogUnit).name + "=..."));
    }
    // With the outputs, which the rules look at.
    const Points points = model.select(
        [](const PointSpec &point) { return point.kind == Kind::Setting || point.kind == Kind::Out; });
    const Result<Snapshot> present = co_await readSettings(device, points);
    const Result<> sorted =
        present.and_then([&](const Snapshot &state) { return compareSettings(state, wanted); })
            .and_then([&](const auto &differences) {
                return sortDifferences(device.endpoint, *present, differences, plan);
            });
    if (!sorted)
        co_return sorted;

    plan->warnings += otherReadingWarning(*plan->options.settings->model(), model);
    if (!model.storedBlocks().empty() && !device.endpoint.eeprom.isKnown()) {
        plan->warnings << QObject::tr(
            "This module's EEPROM cannot be used, so the settings will not be stored for power-on.");
    } else if (!model.storedBlocks().empty()) {
        const Result<StorePlan> stored = co_await planStore(device);
        if (!stored)
            co_return fail(stored.error());
        const auto isStored = [&](const Assignment &a) {
            return std::ranges::count(stored->settings, a.point, &StoredSetting::point) > 0;
        };
        if (stored->unrecognised)
            plan->warnings << stored->obstacle->message;
        else // also when only the store is left to do, as after a run that was cut off
            plan->stores = !stored->patches.empty() || std::ranges::any_of(plan->settings, isStored);
    }
    plan->changes = changesOf(*present, plan->settings);
    if (plan->stores)
        plan->changes << storeChange();
    plan->changes += changesOf(*present, plan->storedOnly) + changesOf(*present, plan->watchdog);
    co_return Result<>();
}

Task<> restorePoints(Device device, Assignments assignments, ProcedureResult *report)
{
    if (!assignments.empty())
        report->add(co_await writePoints(device, assignments, Grouping::OneByOne));
}

Task<> storeRestored(Device device, ProcedureResult *report)
{
    const Result<StorePlan> plan = co_await planStore(device);
    Result<ProcedureResult> stored = plan.and_then([](const StorePlan &planned) {
        return planned.obstacle ? fail(*planned.obstacle) : Result<ProcedureResult>();
    });
    if (stored) // the restore has its backup already
        stored->changes = co_await applyPatches(device, plan->patches);
    Change change = storeChange();
    change.outcome = Outcome::Verified;
    if (!stored) {
        change.outcome = Outcome::NotSent;
        change.error = stored.error();
    } else if (const Change *failure = stored->failure()) {
        change.outcome = failure->outcome;
        change.error = failure->error;
        report->changes += stored->changes;
    }
    report->changes << change;
}

// A module that moved at once is found again at its new address.
Task<Result<Device>> afterItsAddress(Device device, Identity module, std::optional<Target> movedTo)
{
    if (!movedTo)
        co_return device;
    const Wait once{.seconds = 0, .module = module};
    const Connection connection = connectionLike(device, *movedTo);
    co_return co_await awaitModule(connection, once, device.endpoint.stop);
}

Task<> enableWatchdog(Result<Device> device, Assignments watchdog, ProcedureResult *report)
{
    if (device)
        co_await restorePoints(*device, watchdog, report);
    else
        report->add(nothingSent(watchdog, device.error()));
}

// Its writes stand whether or not this can be kept.
Task<> backUpResult(Result<Device> device, ProcedureResult *report)
{
    const QString reason = "changed";
    Result<QString> path = device.map([](const Device &) { return QString(); });
    if (device)
        path = co_await storeBackup(*device, reason);
    if (!path && path.error().cause != Cause::Closed)
        report->notes
            << QObject::tr(
                   "The result was not backed up, so it could not be restored to a replacement module. %1")
                   .arg(path.error().message);
}

} // namespace

Result<std::vector<Difference>> compareSettings(const Snapshot &here, const Snapshot &there)
{
    if (!isSameModel(here.model(), there.model()))
        return fail(Cause::Guard, QObject::tr("The settings are for a %1, but this module is a %2.")
                                      .arg(there.model()->name, here.model()->name));
    std::vector<Difference> differences;
    for (const PointSpec &point : here.model()->points) {
        if (point.kind == Kind::Setting && here[point].value != there[point].value)
            differences.push_back({&point, here[point].value, there[point].value});
    }
    return differences;
}

Task<Result<RestorePlan>> planRestore(Device device, RestoreOptions options)
{
    RestorePlan plan{.module = device.identity, .options = options};
    if (options.settings) {
        const Result<> planned = co_await planSettings(device, &plan);
        if (!planned)
            co_return fail(planned.error());
    }
    if (options.network) {
        NetworkRequest request = NetworkRequest::like(*options.network, device.identity.storedNetwork);
        request.check = options.check;
        if (request.check.goneMac.isEmpty())
            request.check.goneMac = options.source.mac();
        const Result<NetworkPlan> network = co_await planNetwork(device, request);
        if (!network)
            co_return fail(network.error());
        plan.network = *network;
        for (const Change &change : network->changes)
            plan.changes.insert(plan.changes.size() - qsizetype(plan.watchdog.size()), change);
        plan.warnings += network->warnings;
    }
    co_return plan;
}

Task<Result<ProcedureResult>> applyRestore(Device device, RestorePlan plan)
{
    if (plan.network) {
        const Result<> free = co_await checkNewAddress(device, *plan.network);
        if (!free)
            co_return fail(free.error());
    }
    ProcedureResult report{.leavesOut = plan.leavesOut};
    Result<Device> ready = device;
    const QString reason = plan.options.settings ? "restore" : "network";
    if (!plan.changes.isEmpty())
        ready = co_await prepare(device, plan.module, reason, &report);
    if (!ready)
        co_return fail(ready.error());

    co_await restorePoints(*ready, plan.settings, &report);
    if (!report.failure() && plan.stores)
        co_await storeRestored(*ready, &report);
    if (!report.failure())
        co_await restorePoints(*ready, plan.storedOnly, &report);
    if (!report.failure() && plan.network)
        co_await writeNetwork(*ready, *plan.network, &report);
    if (!report.failure())
        ready = co_await afterItsAddress(*ready, plan.module, report.movedTo);
    if (!report.failure() && !plan.watchdog.empty())
        co_await enableWatchdog(ready, plan.watchdog, &report);
    if (!report.failure() && plan.network && !plan.changes.isEmpty())
        co_await backUpResult(ready, &report);
    for (const Change &planned : std::as_const(plan.changes)) {
        if (std::ranges::count(report.changes, planned.what, &Change::what) == 0)
            report.changes << planned;
    }
    co_return report;
}

Task<Result<ProcedureResult>> applyRestoreAt(Connection connection, RestorePlan plan, std::stop_token stop)
{
    const Endpoint endpoint = endpointUntil(connection, stop);
    const Expectation same{plan.module.model, true, plan.module};
    const Result<Device> device = co_await identify(connection.target, endpoint, same);
    if (!device)
        co_return fail(device.error());
    co_return co_await applyRestore(*device, plan);
}

Target targetAfter(const RestorePlan &plan, const Target &present)
{
    return plan.network ? plan.network->newTarget : present;
}

Task<Result<ProcedureResult>> reapplyForgotten(Device device, RestoreOptions options)
{
    options.network.reset();
    const Result<RestorePlan> plan = co_await planRestore(device, options);
    if (!plan)
        co_return fail(plan.error());
    Result<ProcedureResult> report = co_await applyRestore(device, *plan);
    Points forgotten;
    for (const Assignments &group : {plan->settings, plan->storedOnly, plan->watchdog})
        std::ranges::transform(group, std::back_inserter(forgotten), &Assignment::point);
    std::ranges::sort(forgotten);
    if (report && !forgotten.empty())
        report->notes
            << QObject::tr(
                   "The module loses these settings at every power-off, so the PLC should set them: %1.")
                   .arg(pointList(forgotten));
    if (report && !report->failure()) // the module as it goes into service
        co_await backUpResult(device, &*report);
    co_return report;
}

Task<Result<ProcedureResult>> followPowerCycle(Connection present, RestorePlan plan,
                                               std::optional<double> seconds, Tell tell, std::stop_token stop)
{
    if (plan.network && !plan.network->canFollow)
        co_return fail(Cause::Guard,
                       QObject::tr("The module was reached on loopback, so it is not looked for at %1.")
                           .arg(plan.network->newTarget.host));
    Connection there = present;
    there.target = targetAfter(plan, present.target);
    const Wait wait{seconds, there.target == present.target, plan.module, tell};
    const Result<Device> device = co_await awaitModule(there, wait, stop);
    if (!device)
        co_return fail(device.error());
    Result<ProcedureResult> report = co_await reapplyForgotten(*device, plan.options);
    device->endpoint.link->close();
    if (report) {
        report->movedTo = there.target;
        report->notes.prepend(QObject::tr("The same module answers at %1.").arg(there.target.toString()));
    }
    co_return report;
}

} // namespace dam
