#include "core/service/network/temporary_address.h"

#include "core/device/adapter_tool.h"
#include "core/device/sighting.h"
#include "core/service/procedure.h"

namespace dam {
namespace {

constexpr int mostLooksAtOnce = 256;

bool isBeside(Subnet module, quint32 address)
{
    return Subnet{module.ip, module.mask ? module.mask : usualMask}.contains(address);
}

Task<Result<>> addBeside(Adapter adapter, Subnet module, AdapterNeeds needs)
{
    QList<quint32> avoided{needs.present.ip};
    for (const NetworkBlock &planned : std::as_const(needs.planned))
        avoided << planned.ip << planned.gateway;
    AdapterTool &tool = AdapterTool::here();
    for (const Subnet own : ownAddressesFor(adapter, module, avoided, needs.inUse)) {
        // With no link nothing can be asked, and nobody is there to mind.
        const Result<QStringList> owners = co_await tool.probe(adapter.index, own.ip);
        if (!owners || owners->isEmpty())
            co_return co_await tool.addAddress(adapter.index, own);
    }
    co_return fail(Cause::Guard, QObject::tr("The subnet of %1 has no free address that this computer can "
                                             "use without affecting its other adapters and modules.")
                                     .arg(ipv4Text(module.ip)));
}

Task<bool> answersByRouter(NetworkBlock planned, std::stop_token stop)
{
    const Connection connection =
        Connection{.target = {ipv4Text(planned.ip), planned.modbusPort.value_or(modbusPort)}}.forOneTry();
    if (presenceAt(connection.target).path != Presence::Routed)
        co_return false;
    const Endpoint endpoint = endpointUntil(connection, stop);
    const SightOptions options;
    const Sighting seen = co_await sight(connection, endpoint, options);
    co_return seen.accepted || seen.identity.error().cause == Cause::ConnectionRefused;
}

Task<QList<NetworkBlock>> withoutRoutedSubnets(QList<NetworkBlock> planned, std::stop_token stop)
{
    QList<NetworkBlock> left = planned;
    for (qsizetype first = 0; first < planned.size(); first += mostLooksAtOnce) {
        std::vector<Task<bool>> looks;
        for (const NetworkBlock &each : planned.mid(first, mostLooksAtOnce))
            looks.push_back(answersByRouter(each, stop));
        for (qsizetype i = first; Task<bool> & look : looks) {
            const bool answers = co_await look;
            const quint32 address = planned[i++].ip;
            left.removeIf(
                [&](const NetworkBlock &each) { return answers && isBeside({each.ip, each.mask}, address); });
        }
    }
    co_return left;
}

} // namespace

Subnet placeOf(const Target &target)
{
    return {parseIpv4(target.host).value_or(0)};
}

Subnet factoryPlace(const QString &target)
{
    return {placeOf(parseTarget(target).value_or(Target())).ip, usualMask};
}

QList<Subnet> unreachedBy(const Adapter &adapter, const AdapterNeeds &needs)
{
    QList<Subnet> unreached;
    if (needs.present.ip != 0 && !isLoopback(needs.present.ip) && !reachesDirectly(adapter, needs.present))
        unreached << needs.present;
    const QList<Adapter> adapters = needs.planned.isEmpty() ? QList<Adapter>() : localAdapters();
    for (const NetworkBlock &block : needs.planned) {
        const Subnet module{block.ip, block.mask};
        if (module.ip != 0 && !isLocal(module.ip, adapters) &&
            std::ranges::none_of(unreached, [&](Subnet other) { return isBeside(other, module.ip); }) &&
            std::ranges::none_of(needs.inUse, std::bind_front(isBeside, module)))
            unreached << module;
    }
    return unreached;
}

Task<Result<TemporaryAddresses>> addTemporaryAddresses(int adapter, AdapterNeeds needs, std::stop_token stop)
{
    Result<> done = co_await AdapterTool::here().start(stop);
    if (done && !needs.arePlannedFree)
        needs.planned = co_await withoutRoutedSubnets(needs.planned, stop);
    const std::optional<Adapter> chosen = localAdapter(adapter);
    if (!chosen)
        co_return fail(Cause::Guard, QObject::tr("That adapter is no longer present."));
    for (const Subnet module : unreachedBy(*chosen, needs)) {
        if (done && !stop.stop_requested())
            done = co_await addBeside(*chosen, module, needs);
        if (!done)
            done.error().message += '\n' + addAddressHelp(*chosen, module, needs.inUse);
    }
    if (stop.stop_requested())
        co_return fail(Cause::Closed, QObject::tr("Stopped."));
    co_return done.map([&] { return TemporaryAddresses{AdapterTool::here().temporaryAddresses(), needs}; });
}

} // namespace dam
