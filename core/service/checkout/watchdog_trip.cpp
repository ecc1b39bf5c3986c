#include "core/service/checkout/watchdog_trip.h"

#include "core/device/read.h"
#include "core/model/point_text.h"

namespace dam {
namespace {

constexpr int tripReadMs = 20;
constexpr int tripGraceMs = 2000;

Points relaysIn(const Snapshot &state)
{
    return state.model()->relays ? state.model()->relays->channels : Points();
}

double timeoutIn(const Snapshot &state)
{
    return state.number(state.model()->watchdog->timeout).value_or(0);
}

// A relay with no safe state of its own is safe while it is off.
Value safeStateOf(const Snapshot &state, const PointSpec &relay)
{
    return state.model()->partOf(relay, Role::Safe) ? state.part(relay, Role::Safe).value : Value(false);
}

bool isInSafeState(const Snapshot &state, const PointSpec *relay)
{
    return state[relay].hasValue() && state[relay].value == safeStateOf(state, *relay);
}

// The slack allows for our own reads, and for a module's coarse clock.
bool isNearTimeout(const WatchdogTrip &trip)
{
    return std::abs(double(*trip.ms) - timeoutIn(trip.before)) <= timeoutIn(trip.before) / 5 + 250;
}

} // namespace

bool WatchdogTrip::passes() const
{
    return ms && isNearTimeout(*this) &&
           std::ranges::all_of(relaysIn(after), std::bind_front(isInSafeState, after));
}

QString WatchdogTrip::text(const Naming &naming) const
{
    const QString timeout = QLocale().toString(timeoutIn(before), 'f', 0);
    if (!ms)
        return QObject::tr("The watchdog did not trip, with a timeout of %1 ms. A PLC may be feeding it, or "
                           "this module takes any request for a feed.")
            .arg(timeout);
    QStringList sentences{QObject::tr("The watchdog tripped after %1 ms, with a timeout of %2 ms.")
                              .arg(QLocale().toString(*ms), timeout)};
    if (!isNearTimeout(*this))
        sentences << QObject::tr("That is too far from the timeout.");
    QStringList states;
    for (const PointSpec *relay : relaysIn(after))
        states << QString("%1 %2 → %3%4")
                      .arg(naming(*relay), displayText(*relay, before[relay].value, {}),
                           displayText(*relay, after[relay].value, {}),
                           isInSafeState(after, relay) ? QString()
                                                       : ' ' + QObject::tr("(NOT its safe state)"));
    if (!states.isEmpty())
        sentences << (std::ranges::all_of(relaysIn(after), std::bind_front(isInSafeState, after))
                          ? QObject::tr("The relays are in their safe states: %1.")
                          : QObject::tr("Not all relays are in their safe states: %1."))
                         .arg(states.join(QObject::tr("; ")));
    if (!states.isEmpty() && std::ranges::all_of(relaysIn(before), std::bind_front(isInSafeState, before)))
        sentences << QObject::tr("All relays were already in their safe state, so none had to switch.");
    return sentences.join(' ');
}

Task<Result<std::optional<qint64>>> awaitTrip(Device device, QElapsedTimer unfed, qint64 patienceMs)
{
    while (!unfed.hasExpired(patienceMs)) {
        const Result<Sample> flag =
            co_await readPoint(device.endpoint, &device.model(), device.model().watchdog->tripped);
        if (!flag)
            co_return fail(flag.error());
        if (flag->value == Value(true))
            co_return std::optional(unfed.elapsed());
        co_await device.endpoint.link->pause(tripReadMs);
    }
    co_return std::optional<qint64>();
}

Task<Result<WatchdogTrip>> observeTrip(Snapshot before, QElapsedTimer unfed, Device device)
{
    if (before.model() != &device.model())
        co_return fail(Cause::Guard,
                       QObject::tr("The module's compatibility settings have changed. Try again."));
    const Result<std::optional<qint64>> ms =
        co_await awaitTrip(device, unfed, qint64(timeoutIn(before) * 1.2) + tripGraceMs);
    if (!ms)
        co_return fail(ms.error());
    co_await device.endpoint.link->pause(2 * tripReadMs); // a relay needs 7 ms
    const Points points =
        device.model().select([](const PointSpec &point) { return point.family == Family::Relays; });
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return fail(readings.error());
    // A power cycle meanwhile would have moved the relays too.
    if (!device.isOnItsConnection())
        co_return fail(Cause::Disconnected, QObject::tr("The connection was lost during the test."));
    WatchdogTrip trip{before, before, *ms};
    trip.after.update(*readings);
    co_return trip;
}

} // namespace dam
