#include "core/families/watchdog.h"

#include <QObject>

namespace dam {

QString tripConsequence(const Snapshot &state, const Naming &naming)
{
    const ModelSpec &model = *state.model();
    if (!model.relays)
        return QObject::tr("A trip sets the watchdog's flag; the manual does not say what else it does.");
    if (model.assumed.is(Guess::WatchdogTrip, "hold"))
        return QObject::tr("On a trip the relays of this module stay as they are.");
    QStringList moves;
    for (const PointSpec *relay : model.relays->channels) {
        const QString name = naming ? naming(*relay) : relay->name;
        const Sample &safe = state.part(*relay, Role::Safe);
        if (!safe.hasValue() || !state[*relay].hasValue())
            moves << QObject::tr("%1 may switch").arg(name);
        else if (safe.value != state[*relay].value || state.isOn(model.partOf(*relay, Role::Pulse)))
            moves
                << (safe.value == Value(true) ? QObject::tr("%1 closes") : QObject::tr("%1 opens")).arg(name);
    }
    if (moves.isEmpty())
        return QObject::tr("On a trip no relay switches: all are already in their safe state.");
    return QObject::tr("On a trip %1.").arg(moves.join(", "));
}

QString pollsFeedWarning(const ModelSpec &model)
{
    return model.assumed.is(Guess::WatchdogFeed, "any-request")
               ? QObject::tr("This module treats any request as a feed. While this program is connected, the "
                             "watchdog cannot detect a stopped PLC.")
               : QString();
}

bool isTripped(const Snapshot &state)
{
    return state.model() && state.model()->watchdog && state.isOn(state.model()->watchdog->tripped);
}

bool isWatchdogEnabled(const Snapshot &state)
{
    return state.model() && state.model()->watchdog && state.isOn(state.model()->watchdog->enabled);
}

QStringList trippedWatchdogWarning(const Snapshot &state, const Assignments &assignments,
                                   const Naming &naming)
{
    const ModelSpec &model = *state.model();
    if (!isTripped(state) || model.assumed.is(Guess::WatchdogTrip, "hold"))
        return {};
    QStringList names;
    for (const auto &[point, value] : assignments) {
        if (point == model.watchdog->clear)
            break;
        // An output with no safe state of its own, such as a pulse train, is safe while it is off.
        const PointSpec *safe = point->role == Role::Output ? model.partOf(*point, Role::Safe) : nullptr;
        if (point->kind == Kind::Out && point->encoding == Encoding::Bool &&
            value != (safe ? state[*safe].value : Value(false)))
            names << (naming ? naming(*point) : point->name);
    }
    if (names.isEmpty())
        return {};
    return {QObject::tr("The watchdog has tripped, so the outputs should be in their safe states. This takes "
                        "%1 out of the safe state, and the watchdog does not act again until the trip is "
                        "cleared.")
                .arg(names.join(", "))};
}

QStringList unfedWatchdogWarning(Snapshot state, const Assignments &assignments, const Naming &naming)
{
    bool enables = false;
    for (const Assignment &assignment : assignments) {
        state.assume(assignment);
        if (assignment.point->role == Role::WatchdogEnabled)
            enables = assignment.value == Value(true);
    }
    if (!enables)
        return {};
    const double timeoutMs = state.number(state.model()->watchdog->timeout).value_or(0);
    const QString unfed =
        QObject::tr("This program is not feeding the watchdog. Unless a PLC does, it trips after %1 ms. %2")
            .arg(QString::number(timeoutMs, 'f', 0), tripConsequence(state, naming));
    return {(unfed + ' ' + pollsFeedWarning(*state.model())).trimmed()};
}

} // namespace dam
