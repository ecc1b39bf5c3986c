#include "core/service/commission/set_up.h"

#include "core/device/adapter_tool.h"

namespace dam {
namespace {

constexpr int mostProbes = 16;

// From the factory address's own last number on, which is clear of the usual routers and DHCP pools.
Task<std::optional<NetworkBlock>> proposeFor(Adapter adapter, quint32 factory, QList<quint32> inUse,
                                             std::stop_token stop)
{
    QList<Subnet> own = adapter.properAddresses();
    own.removeIf([](Subnet each) {
        return AdapterTool::here().temporaryAddresses().contains(each) || each.prefixLength() > 30;
    });
    if (own.isEmpty())
        co_return std::nullopt;
    // An address in the factory's subnet may be there only for jobs like this one.
    std::ranges::stable_partition(own, [&](Subnet each) { return !each.contains(factory); });
    const Subnet subnet = own.first();
    inUse << factory << adapter.gateway;
    const quint32 hosts = ~(subnet.mask | usualMask);
    for (quint32 step = 0, probes = 0; step <= hosts && probes < mostProbes && !stop.stop_requested();
         ++step) {
        const quint32 number = (factory + step) & hosts;
        const Target candidate{ipv4Text((subnet.ip & ~hosts) | number)};
        Presence presence = presenceAt(candidate);
        if (number <= 1 || number == hosts || inUse.contains(presence.ip) || presence.path == Presence::Own ||
            !presence.macs.isEmpty())
            continue;
        ++probes;
        presence = co_await probePresence(candidate);
        if (presence.macs.isEmpty())
            co_return NetworkBlock{.ip = presence.ip,
                                   .mask = subnet.mask,
                                   .gateway = subnet.contains(adapter.gateway) ? adapter.gateway : 0};
    }
    co_return std::nullopt;
}

} // namespace

Task<Result<FreshModule>> findFreshModule(Connection at, int adapter, QList<quint32> inUse, Tell tell,
                                          std::stop_token stop)
{
    const Wait wait{.tell = tell};
    const Result<Device> device = co_await awaitModule(at, wait, stop);
    if (!device)
        co_return fail(device.error());
    const Result<QStringList> alone = co_await checkIsAlone(*device);
    if (!alone)
        co_return fail(alone.error());
    const Result<NetworkState> state = co_await readNetwork(*device);
    if (!state || state->obstacle)
        co_return fail(state ? *state->obstacle : state.error());
    FreshModule fresh{.identity = device->identity, .warnings = *alone};
    const quint32 present = parseIpv4(at.target.host).value_or(0);
    if (const std::optional<Adapter> plugged = isLoopback(present) ? std::nullopt : localAdapter(adapter))
        fresh.proposed = co_await proposeFor(*plugged, present, inUse, stop);
    co_return fresh;
}

Task<Result<RestorePlan>> planSetUp(Connection at, Identity module, RestoreOptions options,
                                    std::stop_token stop)
{
    const Endpoint endpoint = endpointUntil(at.forOneTry(), stop);
    const Expectation same{module.model, true, module};
    const Result<Device> device = co_await identify(at.target, endpoint, same);
    if (!device)
        co_return fail(device.error());
    const Result<QStringList> alone = co_await checkIsAlone(*device);
    if (!alone)
        co_return fail(alone.error());
    const Result<RestorePlan> plan = co_await planRestore(*device, options);
    if (stop.stop_requested()) // the caller writes a plan that has no warnings at once
        co_return fail(cancelledError());
    co_return plan;
}

} // namespace dam
