#include "core/device/scan.h"

#include "core/link/unreached.h"

namespace dam {
namespace {

// A whole /24 at once, and well under the usual limit of 1024 open files.
constexpr int parallelHosts = 256;
constexpr int mostParallelHosts = 4 * parallelHosts;
constexpr int budgetPauseMs = 500;

} // namespace

int NetworkSweep::hostsAtOnce() const
{
    return std::clamp(parallelHosts * connection.leastConnectMs / connection.timeoutMs, parallelHosts,
                      mostParallelHosts);
}

Task<Result<QString>> Scan::sweep(NetworkSweep network)
{
    const auto self = shared_from_this();
    m_elapsed.start();
    m_done = m_found = network.known;
    m_untried.assign(network.addresses.begin(), network.addresses.end());
    m_mostWorkers = std::min(network.hostsAtOnce(), int(m_untried.size()));
    std::vector<Task<>> workers;
    while (std::ssize(workers) < m_mostWorkers)
        workers.push_back(probeAddresses(&network));
    for (Task<> &worker : workers)
        co_await worker;
    if (m_noSocket)
        co_return fail(m_noSocket->cause,
                       m_noSocket->message + ' ' + tr("Addresses not tried: %1.").arg(m_untried.size()));
    co_return networkSummary(network);
}

QString Scan::networkSummary(const NetworkSweep &network) const
{
    const int unroutable = m_failures.value(Cause::NoRoute);
    const std::optional<Route> route = unroutable > 0 ? routeTo(network.addresses.front()) : std::nullopt;
    if (unroutable == m_done && route && !hasLink(route->adapter))
        return noLinkText(route->adapter);
    if (unroutable > 0 && unroutable == m_done)
        return tr("This computer has no route to %1, so nothing was tried. It needs an address in that "
                  "subnet, "
                  "on an adapter that is switched on.")
            .arg(network.ranges);
    const int refused = m_failures.value(Cause::ConnectionRefused);
    QStringList searched{
        tr("Searched %1 on port %2. Addresses tried: %3 (refused: %4, no answer: %5, not Modbus: %6).")
            .arg(network.ranges)
            .arg(network.connection.target.port)
            .arg(m_done - unroutable)
            .arg(refused)
            .arg(m_done - unroutable - m_found - refused - m_busy - m_notModbus)
            .arg(m_notModbus)};
    if (unroutable > 0)
        searched << tr("Not tried, as this computer has no route or no link to them: %1.").arg(unroutable);
    if (m_busy > 0)
        searched << tr("Busy, or a gateway whose module does not answer: %1.").arg(m_busy);
    if (m_othersWithMac > 0)
        searched << tr("Other hosts, which take no connection: %1.").arg(m_othersWithMac);
    const QString held = tr("A module that a PLC or another program holds may be among the hosts listed.");
    if (m_busy + m_othersWithMac > 0 && m_found > 0)
        searched << held;
    const QString fresh =
        tr("A new module is at 192.168.2.80, which this computer reaches only with an address in "
           "192.168.2.0/24.");
    return summary(searched.join(' '),
                   (m_busy + m_othersWithMac > 0 ? held + ' ' + tr("Otherwise:") + ' ' : QString()) +
                       tr("Check the module's power and cable, and the port.") + ' ' + fresh);
}

Task<> Scan::awaitRoomFor(Target target, std::shared_ptr<Link> link)
{
    const Presence presence = presenceAt(target);
    if (presence.path != Presence::Direct)
        co_return;
    for (bool goesOn = true; goesOn && !m_budget.take(presence.ip);) {
        emit waiting(tr("The scan pauses at intervals, so that this computer's ARP table does not fill up."));
        goesOn = co_await link->pause(budgetPauseMs);
    }
}

void Scan::count(const Sighting &seen)
{
    ++m_done;
    if (seen.identity) {
        ++m_found;
        return emit found({seen.connection, *seen.identity});
    }
    if (seen.accepted) {
        ++(seen.isBusy() ? m_busy : m_notModbus);
    } else {
        ++m_failures[seen.identity.error().cause];
        m_othersWithMac += seen.isSomebody();
    }
    if (seen.isSomebody())
        emit sighted(seen);
}

Task<> Scan::probeAddresses(const NetworkSweep *network)
{
    const int total = int(network->addresses.size()) + network->known;
    ++m_workers;
    while (!m_untried.empty() && m_workers <= m_mostWorkers && !m_noSocket && !m_stop.stop_requested()) {
        const quint32 address = m_untried.front();
        m_untried.pop_front();
        const bool alone = m_mostWorkers == 1;
        Connection connection = network->connection;
        connection.target.host = ipv4Text(address);
        const auto link = open(connection.forOneTry());
        const Endpoint endpoint = makeEndpoint(*link, connection);
        co_await awaitRoomFor(connection.target, *link);
        const SightOptions options{.probesFirst = false,
                                   .goneMac = network->wantedMac,
                                   .tell = std::bind_front(&Scan::waiting, this)};
        const Sighting seen = co_await sight(connection, endpoint, options);
        endpoint.link->close(); // whoever hears of the module may connect at once
        m_links.erase(link);
        m_budget.noteTried(address);
        if (m_stop.stop_requested())
            break;
        if (!seen.identity && seen.identity.error().cause == Cause::OutOfSockets) {
            m_untried.push_front(address);
            // A quarter of the sockets goes back, for the program's other files and connections.
            m_mostWorkers = std::clamp((m_workers - 1) * 3 / 4, 1, m_mostWorkers);
            if (alone)
                m_noSocket = seen.identity.error();
            continue;
        }
        count(seen);
        emit progress(m_done, total, int(m_elapsed.elapsed() * (total - m_done) / m_done / 1000));
    }
    --m_workers;
}

} // namespace dam
