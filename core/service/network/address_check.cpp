#include "core/service/network/address_check.h"

#include "core/base/wording.h"
#include "core/device/adapters.h"
#include "core/service/procedure.h"

namespace dam {
namespace {

Error takenError(const QString &address, const QString &who)
{
    return {Cause::Guard,
            QObject::tr("Another device answers at %1: %2. Choose a free address, or disconnect "
                        "that device. Nothing was written.")
                .arg(address, who)};
}

Result<> unlessKnownFree(const AddressCheck &check, const QString &doubt)
{
    if (check.isKnownFree)
        return {};
    return fail(Cause::InDoubt,
                doubt + ' ' +
                    QObject::tr("Nothing was written. Continue only if you know that the address is free%1.")
                        .arg(commandLineHint("--address-is-free")));
}

Result<> judgeAddress(const Sighting &seen, const Identity &module, const AddressCheck &check)
{
    const QString &address = seen.connection.target.host;
    if (seen.identity) {
        if (seen.identity->incomplete || !seen.identity->isSameModule(module))
            return fail(takenError(address, seen.identity->describe()));
        return {};
    }
    const Cause cause = seen.identity.error().cause;
    if (cause == Cause::Closed || cause == Cause::OutOfSockets)
        return fail(seen.identity.error());
    if (seen.presence.path == Presence::Own)
        return fail(Cause::Guard, whyNoAnswer(seen.presence) + ' ' + QObject::tr("Nothing was written."));
    QStringList macs = seen.presence.macs;
    if (macs.removeAll(module.mac()) > 0 && macs.isEmpty())
        return {};
    if (!macs.isEmpty()) {
        const QString who = QObject::tr("the MAC %1, which %2").arg(macs.join(", "), seen.conduct());
        if (macs.first() == check.goneMac)
            return fail(Cause::Guard, QObject::tr("The old module is still at %1: %2. A PLC may hold its "
                                                  "connection. Remove it first. Nothing was written.")
                                          .arg(address, who));
        if (!seen.presence.answersForOthers || seen.accepted)
            return fail(takenError(address, who));
        return unlessKnownFree(check, QObject::tr("Something answers at %1: %2. That MAC answers for other "
                                                  "addresses too, as some routers do for every address.")
                                          .arg(address, who));
    }
    const bool isLocalhost = isLoopback(seen.presence.ip);
    if (isLocalhost && seen.accepted)
        return fail(takenError(address, QObject::tr("not a known model")));
    if (isLocalhost || (!seen.accepted && cause != Cause::ConnectionRefused))
        return {};
    return unlessKnownFree(check,
                           QObject::tr("Something at %1 %2. ARP cannot tell whether that is a device, or "
                                       "a router or firewall on the way.")
                               .arg(address, seen.conduct()));
}

} // namespace

Task<Result<>> checkAddressIsFree(Device device, Target target, AddressCheck check)
{
    const Connection connection = connectionLike(device, target).forOneTry();
    const Endpoint endpoint = endpointUntil(connection, device.endpoint.stop);
    const SightOptions options{.goneMac = check.goneMac, .tell = check.tell};
    Sighting seen = co_await sight(connection, endpoint, options);
    endpoint.link->close();
    // The module will be on its own cable, which may carry that subnet too, and the route may not lead there.
    const Presence here = presenceAt(device.target);
    const Presence::Path path = seen.presence.path;
    for (const Adapter &adapter :
         path == Presence::Unknown || path == Presence::Own ? QList<Adapter>() : localAdapters()) {
        const bool isAsked = path == Presence::Direct && adapter.index == seen.presence.route.adapter;
        const bool isModules = here.path == Presence::Direct && adapter.index == here.route.adapter;
        if (!seen.isSomebody() && !isAsked && (isModules || adapter.addressFor(seen.presence.ip)))
            seen.presence = co_await probeOn(adapter.index, seen.presence);
    }
    co_return judgeAddress(seen, device.identity, check);
}

Task<Result<QStringList>> checkIsAlone(Device device)
{
    const Presence presence = co_await probePresence(device.target);
    co_return checkAlone(presence);
}

} // namespace dam
