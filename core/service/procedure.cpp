#include "core/service/procedure.h"

#include "core/service/backup/backup_store.h"

#include <QDeadlineTimer>

namespace dam {
namespace {

constexpr int knockEveryMs = 250;

} // namespace

Task<Result<Device>> prepare(Device device, Identity plannedFor, QString reason, ProcedureResult *report)
{
    if (const Result<> allowed = device.mayWrite(); !allowed)
        co_return fail(allowed.error());
    const Expectation same{plannedFor.model, true, plannedFor};
    const Result<Device> present = co_await identify(device.target, device.endpoint, same);
    if (!present) {
        const Cause cause = present.error().cause;
        co_return fail(cause == Cause::OtherModule || cause == Cause::WrongModel ? Cause::Guard : cause,
                       present.error().message + ' ' + QObject::tr("Nothing was written."));
    }
    const Result<QString> backup = co_await storeBackup(*present, reason);
    if (!backup)
        co_return fail(backup.error().cause,
                       backup.error().message + ' ' + QObject::tr("Nothing was written."));
    report->backupPath = *backup;
    co_return present;
}

Endpoint endpointUntil(const Connection &connection, const std::stop_token &stop)
{
    Endpoint endpoint = makeEndpoint(makeLink(connection), connection);
    endpoint.stop = stop;
    endpoint.link->closeOn(stop);
    return endpoint;
}

Connection connectionLike(const Device &device, const Target &target)
{
    return {.target = target,
            .unit = device.endpoint.unit,
            .timeoutMs = device.endpoint.timeoutMs,
            .assume = device.endpoint.assume};
}

Task<bool> idle(int ms, const std::stop_token &stop)
{
    // A link connects only for a request, so this one is just a timer that can be stopped.
    return endpointUntil({}, stop).link->pause(ms);
}

Task<Result<Device>> awaitModule(Connection connection, Wait wait, std::stop_token stop)
{
    const QDeadlineTimer deadline =
        wait.seconds ? QDeadlineTimer(qint64(*wait.seconds * 1000)) : QDeadlineTimer::Forever;
    const Endpoint endpoint = endpointUntil(connection.forKnocking(), stop);
    const Expectation expected{wait.module ? wait.module->model : nullptr,
                               wait.module && wait.module->confirmed, wait.module};
    int lastConnection = 0;
    const Tell tell = withoutRepeats(wait.tell);
    for (;;) {
        Presence presence;
        if (!endpoint.link->isConnected())
            presence = co_await probePresence(connection.target);
        Result<Device> device = fail(Cause::NoAnswer, {});
        if (!presence.isSurelyVacant())
            device = co_await identify(connection.target, endpoint, expected);
        if (!device &&
            (device.error().cause == Cause::OtherModule || device.error().cause == Cause::WrongModel))
            co_return device;
        // A power cycle between two tries shows as a new connection.
        if (!device || (lastConnection != 0 && lastConnection != device->endpoint.connection))
            wait.afterOutage = false;
        if (device && !wait.afterOutage)
            co_return device;
        lastConnection = endpoint.link->connection();
        if (presence.source != Presence::Probed)
            presence = presenceAt(connection.target);
        const QString why = device ? QObject::tr("It still answers; no power cycle has been detected yet.")
                                   : whyNoAnswer(presence, device.error());
        if (!stop.stop_requested())
            tell(why);
        if (deadline.hasExpired())
            co_return fail(Cause::NoAnswer,
                           (device ? QObject::tr("The module at %1 was not power-cycled in time.")
                                   : QObject::tr("The module did not appear at %1 in time."))
                                   .arg(connection.target.toString()) +
                               (device || why.isEmpty() ? QString() : ' ' + why));
        const bool goesOn = co_await endpoint.link->pause(knockEveryMs);
        if (!goesOn)
            co_return fail(
                Cause::Closed,
                QObject::tr("Stopped waiting for the module at %1.").arg(connection.target.toString()));
    }
}

} // namespace dam
