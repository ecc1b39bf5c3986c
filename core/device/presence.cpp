#include "core/device/presence.h"

#include "core/base/wording.h"
#include "core/device/adapter_tool.h"
#include "core/device/network_block.h"
#include "core/link/unreached.h"

namespace dam {
namespace {

QList<Neighbour> knownNeighbours(int adapter)
{
    QList<Neighbour> table = neighbourTable();
    table.removeIf([&](const Neighbour &each) { return each.adapter != adapter || each.mac.isEmpty(); });
    return table;
}

bool answersForOthers(const Presence &presence, const QList<Neighbour> &table)
{
    return std::ranges::any_of(table, [&](const Neighbour &each) {
        return each.ip != presence.ip && presence.macs.contains(macText(each.mac));
    });
}

QString whyNoDirectAnswer(const Presence &presence, const std::optional<Error> &error)
{
    const QString address = ipv4Text(presence.ip);
    const std::optional<Adapter> adapter = localAdapter(presence.route.adapter);
    if (adapter && !adapter->hasLink)
        return noLinkText(adapter->index);
    if (presence.macs.isEmpty())
        return QObject::tr("Nothing answers ARP at %1 on %2.").arg(address, adapter.value_or(Adapter()).name);
    const bool answersTcp = error && (error->cause != Cause::NoAnswer || error->sent);
    if (presence.source == Presence::Probed || answersTcp)
        return QObject::tr("The MAC %1 is at %2, but does not answer Modbus requests. It may still be "
                           "starting, or a PLC may hold its only connection.")
            .arg(presence.macs.join(", "), address);
    return QObject::tr("This computer's ARP table has the MAC %1 at %2. If that device was removed, no other "
                       "module can be reached there until the entry expires, within a minute. Administrator "
                       "rights avoid this wait%3.")
        .arg(presence.macs.first(), address,
             commandLineHint("--adapter " + adapter.value_or(Adapter()).name));
}

} // namespace

Tell withoutRepeats(const Tell &tell)
{
    return [tell, last = std::make_shared<QString>()](const QString &text) {
        if (tell && std::exchange(*last, text) != text)
            tell(text);
    };
}

Presence presenceAt(const Target &target)
{
    Presence presence{.ip = parseIpv4(target.host).value_or(0)};
    if (presence.ip == 0 || isLoopback(presence.ip))
        return presence;
    const std::optional<Route> route = routeTo(presence.ip);
    presence.route = route.value_or(Route());
    presence.path = !route                         ? Presence::NoRoute
                    : route->adapter == 0          ? Presence::Unknown
                    : route->source == presence.ip ? Presence::Own
                    : route->gateway != 0          ? Presence::Routed
                                                   : Presence::Direct;
    if (presence.path != Presence::Direct)
        return presence;
    const QList<Neighbour> table = knownNeighbours(route->adapter);
    if (const auto entry = std::ranges::find(table, presence.ip, &Neighbour::ip); entry != table.end()) {
        presence.macs << macText(entry->mac);
        presence.source = entry->state == Neighbour::Confirmed ? Presence::Confirmed : Presence::Remembered;
        presence.ageMs = entry->ageMs;
        presence.answersForOthers = answersForOthers(presence, table);
    }
    return presence;
}

Task<Presence> probeOn(int adapter, Presence presence)
{
    AdapterTool &tool = AdapterTool::here();
    const Result<QStringList> macs = co_await tool.probe(adapter, presence.ip);
    if (!macs)
        co_return presence;
    presence.macs = *macs;
    presence.source = Presence::Probed;
    presence.ageMs = 0;
    const QList<Neighbour> table = knownNeighbours(adapter);
    presence.answersForOthers = answersForOthers(presence, table);
    const auto entry = std::ranges::find(table, presence.ip, &Neighbour::ip);
    if (entry != table.end() && !macs->contains(macText(entry->mac)))
        co_await tool.forget(adapter, presence.ip);
    co_return presence;
}

Task<Presence> probePresence(Target target)
{
    const Presence presence = presenceAt(target);
    if (presence.path != Presence::Direct)
        co_return presence;
    co_return co_await probeOn(presence.route.adapter, presence);
}

QString whyNoAnswer(const Presence &presence, const std::optional<Error> &error)
{
    const QList<Cause> ofAbsence{Cause::NoAnswer, Cause::NoRoute, Cause::ConnectionRefused,
                                 Cause::Disconnected};
    if (error && !ofAbsence.contains(error->cause))
        return error->message;
    const QString address = ipv4Text(presence.ip);
    const QString remedy =
        ' ' +
        QObject::tr("If the module is cabled to this computer, that adapter needs a temporary address%1.")
            .arg(commandLineHint("--adapter"));
    switch (presence.path) {
    case Presence::Unknown:
        return {};
    case Presence::Own:
        return QObject::tr("%1 is this computer's own address.").arg(address);
    case Presence::NoRoute:
        return QObject::tr("This computer has no address in the subnet of %1, and no route to it.")
                   .arg(address) +
               remedy;
    case Presence::Routed:
        return QObject::tr("This computer has no address in the subnet of %1, so it uses the router %2.")
                   .arg(address, ipv4Text(presence.route.gateway)) +
               remedy;
    case Presence::Direct:
        break;
    }
    return whyNoDirectAnswer(presence, error);
}

Result<QStringList> checkAlone(const Presence &presence)
{
    const QString address = ipv4Text(presence.ip);
    if (presence.macs.size() > 1)
        return fail(Cause::Guard,
                    QObject::tr("More than one device answers at %1: the MACs %2. Leave one connected.")
                        .arg(address, presence.macs.join(", ")));
    if (presence.source == Presence::Probed || presence.path != Presence::Direct)
        return QStringList();
    return QStringList{QObject::tr("Without administrator rights, a second module at %1 cannot be detected. "
                                   "Connect one module at a time.")
                           .arg(address)};
}

} // namespace dam
