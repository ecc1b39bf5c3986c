#include "core/service/network/temporary_address.h"

#include "core/device/adapter_tool.h"

namespace dam {
namespace {

Task<Result<>> addBeside(Adapter adapter, Subnet module, QList<quint32> avoided)
{
    AdapterTool &tool = AdapterTool::here();
    for (const Subnet own : ownAddressesFor(adapter, module, avoided)) {
        // With no link nothing can be asked, and nobody is there to mind.
        const Result<QStringList> owners = co_await tool.probe(adapter.index, own.ip);
        if (!owners || owners->isEmpty())
            co_return co_await tool.addAddress(adapter.index, own);
    }
    co_return fail(
        Cause::Guard,
        QObject::tr("No free address was found for this computer beside %1.").arg(ipv4Text(module.ip)));
}

} // namespace

NetworkBlock placeOf(const Target &target)
{
    return {.ip = parseIpv4(target.host).value_or(0)};
}

NetworkBlock factoryPlace(const QString &target)
{
    return {.ip = placeOf(parseTarget(target).value_or(Target())).ip, .mask = usualMask};
}

NetworkBlock futurePlaceOf(NetworkBlock planned, const QList<Adapter> &adapters)
{
    if (isLocal(planned.ip, adapters))
        planned.mask = 0;
    return planned;
}

QList<Subnet> unreachedAmong(const QList<NetworkBlock> &modules, const Adapter &adapter)
{
    QList<Subnet> unreached;
    for (const NetworkBlock &block : modules) {
        const Subnet module{block.ip, block.mask};
        const auto isBeside = [&](Subnet other) {
            return Subnet{other.ip, other.mask ? other.mask : usualMask}.contains(module.ip);
        };
        if (module.ip != 0 && !isLoopback(module.ip) && std::ranges::none_of(unreached, isBeside) &&
            !reachesDirectly(adapter, module))
            unreached << module;
    }
    return unreached;
}

Task<Result<QList<Subnet>>> addTemporaryAddresses(int adapter, QList<NetworkBlock> modules,
                                                  std::stop_token stop)
{
    QList<quint32> avoided;
    for (const NetworkBlock &module : std::as_const(modules))
        avoided << module.ip << module.gateway;
    Result<> done = co_await AdapterTool::here().start(stop);
    std::optional<Adapter> now;
    for (const NetworkBlock &module : std::as_const(modules)) {
        now = localAdapter(adapter);
        if (done && now && !stop.stop_requested() && !unreachedAmong({module}, *now).isEmpty()) {
            const Subnet beside{module.ip, module.mask};
            done = co_await addBeside(*now, beside, avoided);
        }
    }
    now = localAdapter(adapter);
    if (!now)
        co_return fail(Cause::Guard, QObject::tr("That adapter is gone."));
    if (stop.stop_requested())
        co_return fail(Cause::Closed, QObject::tr("Stopped."));
    for (const Subnet module : done ? QList<Subnet>() : unreachedAmong(modules, *now))
        done.error().message += '\n' + addAddressHelp(*now, module);
    co_return done.map([] { return AdapterTool::here().temporaryAddresses(); });
}

} // namespace dam
