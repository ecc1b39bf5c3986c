#include "core/service/network/network_rules.h"

#include "core/base/platform/platform.h"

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
        return fail(Cause::BadInput,
                    QObject::tr("The mask %1 has holes or is empty. A mask is ones followed by zeros, "
                                "such as 255.255.255.0.")
                        .arg(ipv4Text(mask)));
    if (std::popcount(mask) > 30)
        return fail(Cause::BadInput,
                    QObject::tr("The mask %1 leaves no room for a second host.").arg(ipv4Text(mask)));
    return {};
}

} // namespace

bool isLoopback(quint32 address)
{
    return address >> 24 == 127;
}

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

bool isLocal(quint32 address, const QList<Adapter> &adapters)
{
    return isLoopback(address) ||
           std::ranges::any_of(adapters, [&](const Adapter &adapter) { return adapter.reaches(address); });
}

QString addAddressHelp(quint32 ip, quint32 mask, const QList<Adapter> &adapters)
{
    const quint32 highest = (ip | ~mask) - 1;
    const quint32 roomy = ~mask >= 15 ? highest - 4 : highest; // routers favour the very top
    const QString own = ipv4Text(roomy == ip ? roomy - 1 : roomy);
    const QString card = adapters.size() == 1 ? adapters[0].name : QString("ADAPTER");
    return QObject::tr("To reach it, give this computer a free address in that subnet, such as %1:")
               .arg(own) +
           '\n' + addAddressCommand(card, own, std::popcount(mask));
}

} // namespace dam
