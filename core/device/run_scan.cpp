#include "core/device/run_scan.h"

namespace dam {

Task<Result<QString>> runScan(Sweep sweep, ScanListener listener, std::shared_ptr<Link> bus,
                              std::stop_token stop)
{
    const auto scan = makeShared<Scan>();
    const QObject listening;
    if (listener.found)
        QObject::connect(scan.get(), &Scan::found, &listening, listener.found);
    if (listener.progress)
        QObject::connect(scan.get(), &Scan::progress, &listening, listener.progress);
    if (listener.frame)
        QObject::connect(scan.get(), &Scan::frame, &listening, listener.frame);
    if (listener.sighted)
        QObject::connect(scan.get(), &Scan::sighted, &listening, listener.sighted);
    if (listener.waiting)
        QObject::connect(scan.get(), &Scan::waiting, &listening, withoutRepeats(listener.waiting));
    // Queued, as a listener may ask for the stop.
    const std::stop_callback cancel(stop, [running = scan.get()] {
        QMetaObject::invokeMethod(running, &Scan::close, Qt::QueuedConnection);
    });
    const auto *network = std::get_if<NetworkSweep>(&sweep);
    Task<Result<QString>> sweeping =
        network ? scan->sweep(*network) : scan->sweep(std::get<SerialSweep>(sweep), std::move(bus));
    co_return co_await sweeping;
}

} // namespace dam
