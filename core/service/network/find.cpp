#include "core/service/network/find.h"

#include "core/base/platform/privilege.h"
#include "core/service/procedure.h"

namespace dam {
namespace {

constexpr int listenEveryMs = 200;

QList<quint32> addressesInArpTable(const QString &mac)
{
    QList<quint32> addresses;
    for (const Neighbour &neighbour : neighbourTable()) {
        if (macText(neighbour.mac) == mac)
            addresses << neighbour.ip;
    }
    return addresses;
}

} // namespace

Task<Result<Sighting>> findAt(Connection connection, Tell tell, std::stop_token stop)
{
    const SightOptions options{.doubtsAll = true, .tell = tell};
    const Endpoint endpoint = endpointUntil(connection.forOneTry(), stop);
    const Sighting seen = co_await sight(connection, endpoint, options);
    if (seen.identity && !seen.identity->model)
        co_return fail(foreignError(*seen.identity));
    if (seen.identity || (!seen.presence.macs.isEmpty() && !stop.stop_requested()))
        co_return seen;
    const Error &error = seen.identity.error();
    const QString why = whyNoAnswer(seen.presence, error);
    co_return fail(error.cause, why.isEmpty() ? error.message : why);
}

Task<Result<Sighting>> waitAt(Connection connection, Tell tell, std::stop_token stop)
{
    const Wait wait{.tell = tell};
    const Result<Device> device = co_await awaitModule(connection, wait, stop);
    co_return device.map([&](const Device &there) { return Sighting{connection, there.identity, true}; });
}

Task<Result<Sighting>> findByMac(NetworkSweep sweep, QString mac, ScanListener listener, std::stop_token stop)
{
    const QList<quint32> remembered = addressesInArpTable(mac);
    std::ranges::stable_partition(sweep.addresses, [&](quint32 ip) { return remembered.contains(ip); });
    sweep.wantedMac = mac;
    std::optional<Sighting> wanted;
    QStringList others;
    QStringList busy;
    const std::stop_source ended;
    const EitherStop either(stop, ended.get_token());
    listener.sighted = [&](const Sighting &seen) {
        if (seen.mac() == mac && !seen.isHearsay) {
            wanted = seen;
            ended.request_stop();
        } else if (seen.identity || (seen.isBusy() && seen.mac().isEmpty())) {
            (seen.identity ? others : busy) << seen.connection.target.host;
        }
    };
    listener.found = [&](const Found &found) { listener.sighted({found.connection, found.identity, true}); };
    Task<Result<QString>> scanning = runScan(sweep, listener, {}, either.token());
    const Result<QString> swept = co_await scanning;
    if (wanted)
        co_return Sighting(*wanted);
    if (!swept)
        co_return fail(swept.error());
    if (stop.stop_requested())
        co_return fail(Cause::Closed, QObject::tr("Stopped."));
    if (std::ranges::none_of(sweep.addresses, [](quint32 ip) { return routeTo(ip).has_value(); }))
        co_return fail(Cause::NoRoute, *swept);

    QStringList sentences{QObject::tr("No module with the MAC %1 answers in %2.").arg(mac, sweep.ranges)};
    for (const quint32 ip : addressesInArpTable(mac))
        sentences
            << QObject::tr("This computer has seen that MAC at %1: try that address.").arg(ipv4Text(ip));
    if (!busy.isEmpty())
        sentences << QObject::tr(
                         "It may be one of these, which are busy and whose MAC cannot be seen from here: %1.")
                         .arg(busy.mid(0, 8).join(", "));
    if (!others.isEmpty())
        sentences << QObject::tr("Other devices answer: %1.").arg(others.mid(0, 8).join(", "));
    co_return fail(Cause::NoAnswer, sentences.join(' '));
}

Task<Result<ArpSender>> listenForModule(int adapter, QString mac,
                                        std::function<void(const ArpSender &)> heard, std::stop_token stop)
{
    AdapterTool &tool = AdapterTool::here();
    Result<QList<ArpSender>> senders = co_await tool.listen(adapter); // from before, and passed over
    while (senders) {
        const bool goesOn = co_await idle(listenEveryMs, stop);
        if (!goesOn)
            co_return fail(Cause::Closed, QObject::tr("Stopped."));
        senders = co_await tool.listen(adapter);
        for (const ArpSender &sender : senders.value_or(QList<ArpSender>())) {
            if (sender.mac == mac)
                co_return sender;
            if (mac.isEmpty() && (sender.announces || !canHearAllArp()))
                heard(sender);
        }
    }
    co_return fail(senders.error());
}

} // namespace dam
