#include "core/workspace/timed_output.h"

#include "core/model/point_text.h"

namespace dam {

Result<> TimedRequest::check() const
{
    if (point->kind != Kind::Out || point->encoding != Encoding::Bool || point->role == Role::Pulse ||
        !point->isWritable())
        return fail(Cause::BadInput,
                    QObject::tr("%1 is not an output that can be switched on and off.").arg(point->called()));
    const int shortestMs = point->family == Family::Relays ? 100 : 10;
    if (onMs < shortestMs || (cycles > 1 && offMs < shortestMs))
        return fail(
            Cause::Guard,
            (point->family == Family::Relays
                 ? QObject::tr(
                       "%1 must stay on, and off, for at least %2 ms: faster pulses wear the contacts out.")
                 : QObject::tr("%1 must stay on, and off, for at least %2 ms."))
                .arg(point->called())
                .arg(shortestMs));
    return {};
}

QString TimedOutcome::text(const TimedRequest &request, const Naming &naming) const
{
    const PointSpec &point = *request.point;
    QStringList sentences;
    if (isLeftSwitched)
        sentences << QObject::tr("%1 was not put back, and may still be %2.")
                         .arg(naming(point), stateText(point, !endsOn));
    else if (wasSwitched)
        sentences << QObject::tr("%1 is %2 again.").arg(naming(point), stateText(point, endsOn));
    else
        sentences << QObject::tr("%1 was not switched.").arg(naming(point));
    if (request.cycles > 1)
        sentences << QObject::tr("Cycles done: %1 of %2.").arg(done).arg(request.cycles);
    if (failure && wasSwitched)
        sentences << QObject::tr("The timing has ended.");
    if (failure && failure->error)
        sentences << failure->error->message;
    return sentences.join(' ');
}

QString lostLinkWarning(const Snapshot &state, const PointSpec &output)
{
    const ModelSpec &model = *state.model();
    const QString lost = QObject::tr("This program does the timing. If the link is lost or the program is "
                                     "killed, the output stays as it is");
    if (!model.watchdog || !model.partOf(output, Role::Safe) || model.assumed.is(Guess::WatchdogTrip, "hold"))
        return QObject::tr("%1. No watchdog is known to switch this output.").arg(lost);
    if (isTripped(state))
        return QObject::tr("%1. The watchdog has tripped, and may not act again until that is cleared.")
            .arg(lost);
    if (!isWatchdogEnabled(state))
        return QObject::tr("%1, unless the watchdog is enabled. The watchdog is disabled now.").arg(lost);
    return QObject::
        tr("%1 until the watchdog trips, which it does only if nothing else feeds it. Its safe state is %2.")
            .arg(lost, displayText(output, state.part(output, Role::Safe).value, {}));
}

} // namespace dam
