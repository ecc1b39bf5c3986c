#include "core/device/adapters.h"

#include "core/base/platform/ethernet.h"
#include "core/device/address_range.h"
#include "core/link/target.h"

#include <QNetworkInterface>
#include <QObject>

#include <bit>

namespace dam {
namespace {

constexpr quint32 farAway = 0xCB007101;                // 203.0.113.1, which only a default route leads to
constexpr Subnet selfAssigned{0xA9FE0000, 0xFFFF0000}; // 169.254.0.0/16
constexpr int mostOwnAddresses = 6;

Adapter adapterOf(const QNetworkInterface &card)
{
    Adapter adapter{.index = card.index(),
                    .name = card.humanReadableName(),
                    .hasLink = card.flags().testFlag(QNetworkInterface::IsRunning),
                    .isWired = card.type() == QNetworkInterface::Ethernet,
                    .usesArp =
                        card.type() == QNetworkInterface::Ethernet || card.type() == QNetworkInterface::Wifi,
                    .gateway = routeTo(farAway, card.index()).value_or(Route()).gateway};
    for (const QNetworkAddressEntry &entry : card.addressEntries()) {
        if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
            adapter.addresses.append({entry.ip().toIPv4Address(), entry.netmask().toIPv4Address()});
    }
    return adapter;
}

// Where the module's subnet leads somewhere else already, the smallest that wins the route takes least away.
// 0 if even that would take too much.
quint32 maskToReach(const Adapter &adapter, Subnet module, QList<quint32> spared)
{
    spared.removeIf([&](quint32 address) { return adapter.addressFor(address).has_value(); });
    bool hasRival = false;
    for (const Adapter &other : localAdapters()) {
        if (other.index == adapter.index)
            continue;
        hasRival |= other.addressFor(module.ip).has_value();
        spared << other.gateway;
        std::ranges::transform(other.addresses, std::back_inserter(spared), &Subnet::ip);
    }
    const auto takesTooMuch = [&](quint32 mask) {
        return std::ranges::any_of(
            spared, [&](quint32 address) { return Subnet{module.ip, mask}.contains(address); });
    };
    const quint32 plain = std::max(module.mask ? module.mask : usualMask, 0xFF000000);
    if (!hasRival && !takesTooMuch(plain))
        return plain;
    for (quint32 mask = 0xFFFFFFF8; mask > plain; mask <<= 1) {
        if ((module.ip & ~mask) != 0 && (module.ip & ~mask) != ~mask)
            return takesTooMuch(mask) ? 0 : mask;
    }
    return 0;
}

AddressCommands commandsFor(const Adapter &adapter, Subnet module, const QList<quint32> &inUse)
{
    const Subnet own = ownAddressesFor(adapter, module, {}, inUse).value(0);
    return own.ip ? addressCommands(adapter.name, ipv4Text(own.ip), own.prefixLength()) : AddressCommands();
}

} // namespace

int Subnet::prefixLength() const
{
    return std::popcount(mask);
}

QString Subnet::text() const
{
    return QString("%1/%2").arg(ipv4Text(ip)).arg(prefixLength());
}

QString Subnet::network() const
{
    return Subnet{ip & mask, mask}.text();
}

QString Subnet::range() const
{
    return Subnet{ip, ~mask >= mostScanAddresses ? usualMask : mask}.network();
}

std::optional<Subnet> Adapter::addressFor(quint32 address) const
{
    const auto found = std::ranges::find_if(addresses, [&](Subnet own) { return own.contains(address); });
    return found == addresses.end() ? std::nullopt : std::optional(*found);
}

QList<Subnet> Adapter::properAddresses() const
{
    QList<Subnet> proper = addresses;
    proper.removeIf([](Subnet own) { return selfAssigned.contains(own.ip); });
    return proper;
}

QString Adapter::describe() const
{
    QStringList facts{hasLink ? QObject::tr("link up") : QObject::tr("no link")};
    std::ranges::transform(addresses, std::back_inserter(facts), &Subnet::text);
    if (addresses.isEmpty())
        facts << QObject::tr("no address");
    if (!isWired)
        facts << (usesArp ? QObject::tr("wireless") : QObject::tr("not Ethernet"));
    return name + ": " + facts.join(", ");
}

QList<Adapter> localAdapters()
{
    QList<Adapter> adapters;
    for (const QNetworkInterface &card : QNetworkInterface::allInterfaces()) {
        if (!card.flags().testFlag(QNetworkInterface::IsLoopBack))
            adapters << adapterOf(card);
    }
    return adapters;
}

std::optional<Adapter> localAdapter(int index)
{
    const QNetworkInterface card = QNetworkInterface::interfaceFromIndex(index);
    return card.isValid() && !card.flags().testFlag(QNetworkInterface::IsLoopBack)
               ? std::optional(adapterOf(card))
               : std::nullopt;
}

bool isLoopback(quint32 address)
{
    return address >> 24 == 127;
}

bool isLocal(quint32 address, const QList<Adapter> &adapters)
{
    return isLoopback(address) || std::ranges::any_of(adapters, [&](const Adapter &adapter) {
               return adapter.addressFor(address).has_value();
           });
}

// A plant's adapter is wired, and mostly has no way to the internet; the office's has one.
std::optional<Adapter> likeliestAdapter(quint32 address, const QList<Adapter> &adapters)
{
    const auto likelihood = [&](const Adapter &adapter) {
        return std::tuple(adapter.addressFor(address).has_value(), adapter.isWired,
                          4 * adapter.hasLink + 3 * (adapter.gateway == 0) +
                              2 * adapter.properAddresses().isEmpty());
    };
    return adapters.isEmpty() ? std::nullopt
                              : std::optional(*std::ranges::max_element(adapters, {}, likelihood));
}

bool reachesDirectly(const Adapter &adapter, Subnet module)
{
    const int winner = routeTo(module.ip).value_or(Route()).adapter;
    const std::optional<Adapter> rival = winner == adapter.index ? std::nullopt : localAdapter(winner);
    return !(rival && rival->addressFor(module.ip)) &&
           std::ranges::any_of(adapter.addresses, [&](Subnet own) {
               return own.contains(module.ip) && module.contains(own.ip);
           });
}

QList<Subnet> ownAddressesFor(const Adapter &adapter, Subnet module, const QList<quint32> &avoided,
                              const QList<quint32> &inUse)
{
    QList<quint32> taken = avoided + QList{module.ip};
    for (const Neighbour &neighbour : neighbourTable()) {
        if (!neighbour.mac.isEmpty())
            taken << neighbour.ip;
    }
    for (const Adapter &each : localAdapters())
        std::ranges::transform(each.addresses, std::back_inserter(taken), &Subnet::ip);
    const quint32 mask = maskToReach(adapter, module, inUse);
    if (mask == 0)
        return {};
    const quint32 near = mask | usualMask; // in case the module's own mask is the usual one after all
    const quint32 highest = (module.ip | ~near) - (~near >= 15 ? 5 : 1); // routers favour the very top
    QList<Subnet> candidates;
    for (quint32 ip = highest; ip > (module.ip & near) && candidates.size() < mostOwnAddresses; --ip) {
        if (!taken.contains(ip))
            candidates.append({ip, mask});
    }
    return candidates;
}

QString addAddressHelp(const Adapter &adapter, Subnet module, const QList<quint32> &inUse)
{
    const AddressCommands commands = commandsFor(adapter, module, inUse);
    if (commands.add.isEmpty())
        return {};
    return QStringList{QObject::tr("You can give %1 an address in the subnet of %2 manually, for one hour.")
                               .arg(adapter.name, ipv4Text(module.ip)) +
                           ' ' + commands.where,
                       commands.add, QObject::tr("To undo that:"), commands.undo}
        .join('\n');
}

QString addAddressCommands(const Adapter &adapter, Subnet module, const QList<quint32> &inUse)
{
    return commandsFor(adapter, module, inUse).add;
}

} // namespace dam
