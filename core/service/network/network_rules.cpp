#include "core/service/network/network_rules.h"

#include "core/device/adapter_tool.h"
#include "core/device/presence.h"

#include <QObject>

#include <bit>

namespace dam {
namespace {

// Why no host can have this address, if so.
QString hostProblem(quint32 address, quint32 mask, bool allowLoopback)
{
    if (address >> 24 >= 224)
        return QObject::tr("a multicast or reserved address");
    if (address >> 24 == 0 || (isLoopback(address) && !allowLoopback))
        return QObject::tr("an address that cannot be used on a network");
    if ((address & ~mask) == 0)
        return QObject::tr("the subnet's own network address");
    if ((address | mask) == 0xFFFFFFFF)
        return QObject::tr("the subnet's broadcast address");
    return {};
}

Result<> checkMask(quint32 mask)
{
    if (!isContiguousMask(mask))
        return fail(
            Cause::BadInput,
            QObject::tr("The mask %1 is not valid. A mask is ones followed by zeros, such as 255.255.255.0.")
                .arg(ipv4Text(mask)));
    if (std::popcount(mask) > 30)
        return fail(Cause::BadInput,
                    QObject::tr("The mask %1 leaves no room for a second host.").arg(ipv4Text(mask)));
    return {};
}

} // namespace

bool isLoopback(const Target &target)
{
    return target.host == "localhost" || isLoopback(parseIpv4(target.host).value_or(0));
}

Result<quint32> parseAddress(const QString &text, const QString &what)
{
    if (const std::optional<quint32> address = parseIpv4(text))
        return *address;
    return fail(Cause::BadInput,
                QObject::tr("\"%1\" is not a valid %2. Write four numbers from 0 to 255, with dots between.")
                    .arg(text, what));
}

Result<quint32> parseMask(const QString &text)
{
    const std::optional<int> prefix =
        parseDecimal(text.trimmed().mid(text.trimmed().startsWith('/')).trimmed(), 1, 32);
    const Result<quint32> mask =
        prefix ? quint32(~(0xFFFFFFFFULL >> *prefix)) : parseAddress(text, QObject::tr("mask"));
    return mask.and_then(checkMask).and_then([&] { return mask; });
}

Result<quint32> parseGateway(const QString &text)
{
    const QString plain = text.trimmed().toLower();
    return plain.isEmpty() || plain == "none" || plain == "-" ? 0
                                                              : parseAddress(text, QObject::tr("gateway"));
}

Result<NetworkBlock> parseNetwork(const QString &ip, const QString &mask, const QString &gateway,
                                  NetworkBlock base)
{
    const std::pair<quint32 *, Result<quint32>> fields[] = {
        {&base.ip, parseAddress(ip, QObject::tr("IP address"))},
        {&base.mask, parseMask(mask)},
        {&base.gateway, parseGateway(gateway)}};
    for (const auto &[field, parsed] : fields) {
        if (!parsed)
            return fail(parsed.error());
        *field = *parsed;
    }
    return base;
}

Result<> checkNetwork(const NetworkBlock &block, bool allowLoopback)
{
    if (const Result<> mask = checkMask(block.mask); !mask)
        return mask;
    const auto refuse = [](const QString &message) { return fail(Cause::BadInput, message); };
    if (const QString problem = hostProblem(block.ip, block.mask, allowLoopback); !problem.isEmpty())
        return refuse(QObject::tr("A module cannot have %1: it is %2.").arg(ipv4Text(block.ip), problem));
    if (block.modbusPort &&
        (block.modbusPort == 0 || block.httpPort == 0 || block.modbusPort == block.httpPort))
        return refuse(QObject::tr("The Modbus port and the web port must differ, and neither may be 0."));
    if (block.gateway == 0)
        return {};
    const QString gateway = ipv4Text(block.gateway);
    if ((block.gateway ^ block.ip) & block.mask)
        return refuse(
            QObject::tr(
                "The gateway %1 is outside the subnet %2/%3. Give one inside it, or 0.0.0.0 for none.")
                .arg(gateway, ipv4Text(block.ip & block.mask), QString::number(std::popcount(block.mask))));
    if (block.gateway == block.ip)
        return refuse(QObject::tr("The gateway cannot be the module's own address, %1.").arg(gateway));
    if (const QString problem = hostProblem(block.gateway, block.mask, allowLoopback); !problem.isEmpty())
        return refuse(QObject::tr("The gateway cannot be %1: it is %2.").arg(gateway, problem));
    return {};
}

QStringList reachWarnings(const NetworkBlock &block, const Target &present)
{
    if (isLoopback(block.ip))
        return {};
    const Subnet module{block.ip, block.mask};
    // What counts is how this computer is left when the job has ended.
    const QList<Subnet> temporary = AdapterTool::here().temporaryAddresses();
    QList<Adapter> adapters = localAdapters();
    for (Adapter &adapter : adapters)
        adapter.addresses.removeIf([&](Subnet own) { return temporary.contains(own); });
    Route route = routeTo(block.ip).value_or(Route());
    if (std::ranges::count(temporary, route.source, &Subnet::ip) > 0)
        route = {};
    const bool mayNotAnswer = route.source != 0 && !module.contains(route.source);
    const QString outside =
        QObject::tr("This computer, %1, is outside the module's new subnet, %2.")
            .arg(ipv4Text(route.source), module.network()) +
        ' ' +
        (block.gateway == 0 ? QObject::tr("With no gateway, the module can never answer it.")
                            : QObject::tr("The module can answer it only if a router is at %1.")
                                  .arg(ipv4Text(block.gateway)));
    for (const Adapter &adapter : adapters) {
        if (const std::optional<Subnet> own = adapter.addressFor(block.ip))
            return mayNotAnswer ? QStringList{outside + ' ' +
                                              QObject::tr("Give it this computer's mask, %1.")
                                                  .arg(ipv4Text(own->mask))}
                                : QStringList();
    }
    QStringList warnings{
        QObject::tr("This computer has no address of its own in the subnet of %1. Without a router "
                    "it cannot reach the module there.")
            .arg(ipv4Text(block.ip))};
    const Presence now = presenceAt(present);
    const std::optional<Adapter> plugged =
        now.path == Presence::Direct ? localAdapter(now.route.adapter) : likeliestAdapter(block.ip, adapters);
    if (now.path != Presence::Direct || !AdapterTool::here().isAtHand())
        warnings[0] += ' ' + QObject::tr("It also cannot check whether the address is free.");
    if (plugged && temporary.isEmpty())
        warnings[0] += ' ' + addAddressHelp(*plugged, module);
    if (mayNotAnswer && block.gateway == 0)
        warnings << outside;
    return warnings;
}

NetworkBlock withAddress(quint32 address, NetworkBlock like)
{
    if (Subnet{std::exchange(like.ip, address), like.mask}.contains(address))
        return like;
    like.gateway = 0;
    for (const Adapter &adapter : localAdapters()) {
        if (const std::optional<Subnet> own = adapter.addressFor(address)) {
            like.mask = own->mask;
            like.gateway = own->contains(adapter.gateway) ? adapter.gateway : 0;
            break;
        }
    }
    return like;
}

} // namespace dam
