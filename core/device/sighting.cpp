#include "core/device/sighting.h"

#include "core/device/adapter_tool.h"

namespace dam {
namespace {

// A confirmed entry lasts up to 45 s, and its check takes 8 s more.
constexpr int longestArpWaitMs = 60'000;
constexpr int lookAgainMs = 250;
constexpr int makersPart = 8; // "02:DA:00"

} // namespace

bool Sighting::isBusy() const
{
    return !identity && accepted && identity.error().cause != Cause::NotModbus &&
           identity.error().cause != Cause::BadReply;
}

bool Sighting::mayBeModule(const QStringList &modulesMacs) const
{
    const QString maker = mac().left(makersPart);
    return isBusy() || (!maker.isEmpty() && std::ranges::any_of(modulesMacs, [&](const QString &each) {
               return each.startsWith(maker);
           }));
}

QString Sighting::mac() const
{
    return identity && !identity->mac().isEmpty() ? identity->mac() : presence.macs.value(0);
}

QString Sighting::conduct() const
{
    const Cause cause = identity.error().cause;
    if (cause == Cause::Busy)
        return QObject::tr("answers that it is busy");
    if (cause == Cause::BehindGateway)
        return QObject::tr("is a gateway whose module does not answer");
    if (accepted)
        return isBusy() ? QObject::tr("takes a connection, but no request")
                        : QObject::tr("does not speak Modbus");
    if (cause == Cause::ConnectionRefused)
        return QObject::tr("refuses the connection");
    if (isHearsay)
        return QObject::tr("takes no connection, and answered ARP %1 s ago").arg(presence.ageMs / 1000 + 1);
    return QObject::tr("answers ARP, but takes no connection");
}

Task<Sighting> sight(Connection connection, Endpoint endpoint, SightOptions options)
{
    const Target &target = connection.target;
    const Expectation anything;
    const Tell tell = withoutRepeats(options.tell);
    QElapsedTimer elapsed;
    elapsed.start();
    for (bool probes = options.probesFirst;;) {
        Presence before = presenceAt(target);
        // Twice, as a host that saves power may miss the first.
        for (int tries = 0; probes && tries < 2 && (tries == 0 || before.isSurelyVacant()); ++tries)
            before = co_await probePresence(target);
        if (before.isSurelyVacant() && !endpoint.stop.stop_requested())
            co_return Sighting{connection, fail(Cause::NoAnswer, whyNoAnswer(before)), false, before};
        const int connections = endpoint.link->connection();
        const Result<Device> device = co_await probe(target, endpoint, anything);
        Sighting seen{connection, device.map([](const Device &there) { return there.identity; }),
                      device || endpoint.link->connection() > connections,
                      before.source == Presence::Probed ? before : presenceAt(target)};
        if (seen.accepted || device.error().cause != Cause::NoAnswer || before.source == Presence::Probed)
            co_return seen;

        const QStringList &macs = seen.presence.macs;
        const bool isRemembered = seen.presence.source == Presence::Remembered;
        seen.isHearsay = !macs.isEmpty() && (isRemembered || seen.presence.ageMs > elapsed.elapsed());
        const bool isDoubted = seen.isHearsay && (options.doubtsAll || macs.first() == options.goneMac);
        const bool hasLapsed = macs.isEmpty() && !before.macs.isEmpty(); // so the next try asks everyone
        if (!(isRemembered || isDoubted || hasLapsed) || elapsed.hasExpired(longestArpWaitMs))
            co_return seen;
        probes |= isDoubted;
        if (!hasLapsed && !(probes && AdapterTool::here().isAtHand()))
            tell(QObject::tr("This computer's ARP table has the MAC %1 at %2. Checking whether that device "
                             "is still there, which can take a minute.")
                     .arg(macs.first(), target.host));
        co_await endpoint.link->pause(lookAgainMs);
    }
}

} // namespace dam
