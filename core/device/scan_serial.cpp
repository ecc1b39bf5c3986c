#include "core/device/scan.h"

#include "core/link/fx_link.h"

namespace dam {
namespace {

// A station answers within 40 ms; this allows for the adapter, and grows with a long timeout.
int sweepTimeout(int timeoutMs)
{
    return std::min(timeoutMs, std::max(100, timeoutMs / 10));
}

int silenceMs(const SerialSweep &serial, const SerialSettings &settings)
{
    return FxLink::exchangeTimeMs(settings) + sweepTimeout(serial.connection.timeoutMs);
}

bool isPortFailure(Cause cause)
{
    return cause == Cause::PortMissing || cause == Cause::PortBusy || cause == Cause::PortDenied ||
           cause == Cause::Closed;
}

std::deque<Connection> triesOf(const SerialSweep &sweep)
{
    std::deque<Connection> tries;
    for (const SerialSettings &settings : sweep.settings()) {
        for (const int station : sweep.stations) {
            Connection &connection = tries.emplace_back(sweep.connection);
            connection.target.station = station;
            connection.serial = settings;
        }
    }
    return tries;
}

} // namespace

QList<SerialSettings> SerialSweep::settings() const
{
    const SerialSettings &first = connection.serial;
    if (!allSettings)
        return {first};
    QList<SerialSettings> all;
    for (const QString &framing : SerialSettings::framings())
        for (const bool sum : {true, false})
            for (const int format : {1, 4})
                for (const int baud : SerialSettings::bauds())
                    all.append(first.withLineOf({baud, framing, format, sum}));
    std::ranges::stable_sort(all, {}, [&](const SerialSettings &s) {
        return (s.baud != first.baud) +
               2 * ((s.framing != first.framing) + (s.format != first.format) + (s.sum != first.sum));
    });
    return all;
}

int SerialSweep::estimateSeconds() const
{
    qint64 ms = 0;
    for (const SerialSettings &each : settings())
        ms += silenceMs(*this, each) * stations.size();
    return int((ms + 999) / 1000);
}

Task<Result<QString>> Scan::sweep(SerialSweep serial, std::shared_ptr<Link> bus)
{
    const auto self = shared_from_this();
    if (bus && serial.allSettings)
        co_return fail(
            Cause::PortBusy,
            tr("Modules of this workspace are using %1. They must be suspended while it is scanned "
               "in all settings.")
                .arg(serial.connection.target.serialPort));
    if (!bus)
        bus = *open(serial.connection);
    auto *port = static_cast<FxLink *>(bus.get());
    serial.connection.serial = port->settings();
    QStringList notes;
    const auto heard = connect(port, &Link::warning, this, [&notes](const QString &text) { notes << text; });
    const auto release = qScopeGuard([&] {
        disconnect(heard);
        m_links.clear();
    });

    std::deque<Connection> tries = triesOf(serial);
    const int total = int(tries.size());
    qint64 msLeft = serial.estimateSeconds() * 1000LL;
    QSet<int> located;
    QSet<int> unclear;
    while (!tries.empty() && !m_stop.stop_requested() && located.size() < serial.stations.size()) {
        const Connection connection = tries.front();
        const int station = connection.target.station;
        tries.pop_front();
        emit progress(m_done++, total, int(msLeft / 1000));
        msLeft -= silenceMs(serial, connection.serial);
        if (located.contains(station))
            continue;
        port->setSettings(connection.serial);
        Endpoint endpoint = makeEndpoint(bus, connection);
        endpoint.timeoutMs = sweepTimeout(endpoint.timeoutMs);
        endpoint.priority = Priority::Poll;
        const Expectation anything;
        const Result<Device> device = co_await probe(connection.target, endpoint, anything);
        if (device) {
            located << station;
            ++m_found;
            emit found({connection, device->identity});
        } else if (isPortFailure(device.error().cause) && !m_stop.stop_requested()) {
            co_return fail(device.error());
        } else if (device.error().cause == Cause::Refused || device.error().cause == Cause::BadReply) {
            // Something has understood this speed and station, so their other settings come next.
            unclear << station;
            std::ranges::stable_partition(tries, [&](const Connection &other) {
                return other.target.station == station && other.serial.baud == connection.serial.baud;
            });
        }
    }

    if (const QSet<int> left = unclear - located; !left.isEmpty())
        notes << tr("Something answered for station %1, but not in these settings.")
                     .arg(*std::ranges::min_element(left));
    const QString searched =
        tr("Searched %1, stations %2 to %3, %4.")
            .arg(serial.connection.target.serialPort, QString::number(serial.stations.first()),
                 QString::number(serial.stations.last()),
                 serial.allSettings ? tr("in all settings")
                                    : tr("at %1").arg(serial.connection.serial.toString()));
    const QString advice = serial.allSettings ? tr("Check the 24 V supply, remove any strap between M and "
                                                   "PG, swap T/R+ and T/R-, or try stations up to 255. "
                                                   "To restore the factory settings, power the module on "
                                                   "with switch C2 OFF, then set C2 back to ON.")
                                              : tr("Check the 24 V supply, the T/R+ and T/R- wires, and that "
                                                   "no strap joins M to PG. Then scan in all settings.");
    notes.prepend(summary(searched, advice));
    co_return notes.join(' ');
}

} // namespace dam
