#include "core/base/platform/ethernet.h"
#include "core/base/platform/linux_netlink.h"

#include <QObject>
#include <QRegularExpression>
#include <QtEndian>

#include <array>

#include <net/if.h>
#include <sys/socket.h>
#include <unistd.h>

namespace dam {
namespace {

Neighbour::State stateOf(int flags)
{
    if (flags & NUD_REACHABLE)
        return Neighbour::Confirmed;
    if (flags & (NUD_STALE | NUD_DELAY | NUD_PROBE))
        return Neighbour::Remembered;
    return flags & NUD_INCOMPLETE ? Neighbour::Asked : Neighbour::Silent;
}

template <typename Header>
quint32 addressIn(const nlmsghdr *reply, uint16_t type)
{
    return qFromBigEndian(netlink::attributeOf<Header, quint32>(reply, type).value_or(0));
}

} // namespace

QList<Neighbour> neighbourTable()
{
    using Mac = std::array<char, 6>;
    QList<Neighbour> table;
    netlink::Request(RTM_GETNEIGH, NLM_F_DUMP, ndmsg{.ndm_family = AF_INET}).send([&](const nlmsghdr *reply) {
        const auto &entry = netlink::headerOf<ndmsg>(reply);
        // Neither of these says who answers.
        if (entry.ndm_state & (NUD_NOARP | NUD_PERMANENT))
            return;
        const auto mac = netlink::attributeOf<ndmsg, Mac>(reply, NDA_LLADDR);
        const auto times = netlink::attributeOf<ndmsg, nda_cacheinfo>(reply, NDA_CACHEINFO);
        const qint64 ageMs = times ? times->ndm_confirmed * 1000LL / sysconf(_SC_CLK_TCK) : 0;
        table.append({addressIn<ndmsg>(reply, NDA_DST), entry.ndm_ifindex, stateOf(entry.ndm_state),
                      mac ? QByteArray(mac->data(), qsizetype(mac->size())) : QByteArray(),
                      int(std::min<qint64>(ageMs, std::numeric_limits<int>::max()))});
    });
    return table;
}

std::optional<Route> routeTo(quint32 address, int adapter)
{
    netlink::Request request(RTM_GETROUTE, 0, rtmsg{.rtm_family = AF_INET, .rtm_dst_len = 32});
    request.with(RTA_DST, qToBigEndian(address)).with(RTA_OIF, adapter);
    Route route;
    const int error = request.send([&](const nlmsghdr *reply) {
        route = {netlink::attributeOf<rtmsg, int>(reply, RTA_OIF).value_or(0),
                 addressIn<rtmsg>(reply, RTA_PREFSRC), addressIn<rtmsg>(reply, RTA_GATEWAY)};
        if (netlink::headerOf<rtmsg>(reply).rtm_type == RTN_LOCAL) // else the first of its subnet
            route.source = address;
    });
    return error == ENETUNREACH || error == EHOSTUNREACH ? std::nullopt : std::optional(route);
}

bool hasLink(int adapter)
{
    bool isRunning = true;
    netlink::Request(RTM_GETLINK, 0, ifinfomsg{.ifi_index = adapter}).send([&](const nlmsghdr *reply) {
        isRunning = netlink::headerOf<ifinfomsg>(reply).ifi_flags & IFF_RUNNING;
    });
    return isRunning;
}

void resetOnClose(qintptr socket)
{
    const linger none{1, 0};
    setsockopt(int(socket), SOL_SOCKET, SO_LINGER, &none, sizeof none);
}

AddressCommands addressCommands(const QString &adapter, const QString &address, int prefixLength)
{
    const bool isPlain = !adapter.contains(QRegularExpression(R"([^\w.-])"));
    const QString which = QString("%1/%2 dev %3")
                              .arg(address, QString::number(prefixLength),
                                   isPlain ? adapter : '\'' + QString(adapter).replace('\'', "'\\''") + '\'');
    return {QObject::tr("In a terminal:"),
            "sudo ip address add " + which + " valid_lft 3600 preferred_lft 3600",
            "sudo ip address del " + which};
}

} // namespace dam
