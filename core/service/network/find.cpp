#include "core/service/network/find.h"

#include "core/device/run_scan.h"
#include "core/link/worker.h"
#include "core/service/procedure.h"

namespace dam {

Task<Result<Found>> findAt(Connection connection, bool waits, std::stop_token stop)
{
    const Endpoint endpoint = endpointUntil(connection, stop);
    const Expectation anything;
    const Wait wait;
    Task<Result<Device>> looking =
        waits ? awaitModule(connection, wait, stop) : identify(connection.target, endpoint, anything);
    const Result<Device> device = co_await looking;
    co_return device.map([&](const Device &there) { return Found{connection, there.identity}; });
}

Task<Result<Found>> findByMac(NetworkSweep sweep, QString mac, std::stop_token stop)
{
    std::optional<Found> wanted;
    QStringList others;
    const std::stop_source seen;
    const EitherStop either(stop, seen.get_token());
    const ScanListener listener{[&](const Found &found) {
        if (found.identity.mac() != mac)
            return void(others << found.connection.target.host);
        wanted = found;
        seen.request_stop();
    }};
    Task<Result<QString>> scanning = runScan(sweep, listener, {}, either.token());
    const Result<QString> swept = co_await scanning;
    if (wanted)
        co_return Found(*wanted);
    if (!swept)
        co_return fail(swept.error());
    QString text = stop.stop_requested()
                       ? QObject::tr("Stopped.")
                       : QObject::tr("No module with the MAC %1 answers in %2.").arg(mac, sweep.ranges);
    if (!others.isEmpty())
        text += ' ' + QObject::tr("Other devices do: %1.").arg(others.mid(0, 8).join(", "));
    co_return fail(Cause::NoAnswer, text);
}

} // namespace dam
