#include "core/service/backup/reset.h"

#include "core/base/wording.h"
#include "core/model/point_text.h"

namespace dam {
namespace {

bool isReset(const PointSpec &point)
{
    return point.resetTo != Value();
}

QStringList unknownToReset(const ModelSpec &model)
{
    QStringList sentences;
    const Points left = model.select([](const PointSpec &point) {
        return point.kind == Kind::Setting && !point.reserved && !isReset(point);
    });
    if (!left.empty())
        sentences
            << QObject::tr("Not changed, as the manual gives no factory value: %1.").arg(pointList(left));
    if (model.factors)
        sentences << QObject::tr("The calibration factors are not changed either: the factory values are "
                                 "specific to this module, and are known only from a backup.");
    sentences << QObject::tr(
        "Jumpers, the module's web page, and EEPROM whose layout is not published are not changed either.");
    return {sentences.join(' ')};
}

} // namespace

Task<Result<RestorePlan>> planReset(Device device, AddressCheck check)
{
    const Result<NetworkState> state = co_await readNetwork(device);
    if (!state)
        co_return fail(state.error());
    const Result<QStringList> alone = co_await checkIsAlone(device);
    if (!alone)
        co_return fail(alone.error());
    RestoreOptions options{.settings = Snapshot(device.model()), .check = check};
    for (const PointSpec *point : device.model().select(isReset))
        options.settings->assume({point, point->resetTo});
    if (!state->obstacle)
        options.network = state->factory;
    Result<RestorePlan> plan = co_await planRestore(device, options);
    if (!plan)
        co_return plan;
    if (!options.network) {
        plan->leavesOut = true;
        plan->warnings << QObject::tr("Its network settings are not changed, as their layout or factory "
                                      "values are not known. The INIT* reset restores them.");
    }
    if (!plan->changes.isEmpty())
        plan->warnings.prepend(
            QObject::tr("Only for a module that is out of service. Outputs that are on stay on "
                        "until the power cycle."));
    plan->warnings += unknownToReset(device.model());
    co_return plan;
}

Task<Result<ProcedureResult>> applyReset(Device device, RestorePlan plan)
{
    Result<ProcedureResult> report = co_await applyRestore(device, plan);
    if (report)
        report->expectedAt.reset();
    co_return report;
}

QString leftByNetworkReset(const ModelSpec &model)
{
    const Points left = model.select([](const PointSpec &point) { return point.resetTo == Value(false); });
    if (left.empty())
        return {};
    return QObject::tr("Only the network settings are reset. These are not changed: %1. To use the module as "
                       "a spare, reset it instead%2.")
        .arg(pointList(left), commandLineHint("damctl reset"));
}

} // namespace dam
