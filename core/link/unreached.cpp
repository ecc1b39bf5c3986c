#include "core/link/unreached.h"

#include "core/base/platform/ethernet.h"
#include "core/link/target.h"

#include <QNetworkInterface>
#include <QObject>

namespace dam {

QString noLinkText(int adapter)
{
    return QObject::tr("%1 has no link: check its cable, and the power at the other end.")
        .arg(QNetworkInterface::interfaceFromIndex(adapter).humanReadableName());
}

std::optional<Error> whyUnreached(const QString &host, qint64 silentMs)
{
    const std::optional<quint32> ip = parseIpv4(host);
    if (!ip || QHostAddress(*ip).isLoopback())
        return std::nullopt;
    const std::optional<Route> route = routeTo(*ip);
    if (!route)
        return Error{Cause::NoRoute,
                     QObject::tr("This computer has no route to %1. It needs an address in that "
                                 "subnet, on an adapter that is switched on.")
                         .arg(host)};
    if (!hasLink(route->adapter))
        return Error{Cause::NoRoute, noLinkText(route->adapter)};
    for (const Neighbour &entry : neighbourTable()) {
        if (entry.ip == *ip && entry.adapter == route->adapter && !entry.mac.isEmpty() &&
            entry.ageMs <= silentMs)
            return Error{
                Cause::NoAnswer,
                QObject::tr("The MAC %1 answers ARP there, but accepts no connection. A PLC may hold its "
                            "only connection, or its subnet mask may exclude this computer.")
                    .arg(QString::fromLatin1(entry.mac.toHex(':').toUpper()))};
    }
    return std::nullopt;
}

} // namespace dam
