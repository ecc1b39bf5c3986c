#include "core/service/doctor/trials.h"

#include "core/device/read.h"
#include "core/device/watchdog_feeder.h"
#include "core/service/checkout/watchdog_trip.h"
#include "core/service/doctor/put_back.h"

#include <cmath>

namespace dam {
namespace {

constexpr int trialReadMs = 50;
// As milliseconds it is many of our reads apart, and as seconds it never runs out.
constexpr int longCount = 600;
// As milliseconds it runs out between any two reads, and as seconds it is soon over.
constexpr int shortCount = 2;

// Enables the watchdog with this number in its register. The milliseconds until it tripped, if it did.
Task<Result<std::optional<qint64>>> timeTrip(Device device, int count, int patienceMs,
                                             ProcedureResult *report)
{
    const Watchdog &watchdog = *device.model().watchdog;
    const Assignments timeout{{watchdog.timeout, double(count) * watchdog.timeout->perCount}};
    const Assignments enable{{watchdog.feed}, {watchdog.enabled, true}};
    const bool isSet = co_await writeInto(report, device, timeout);
    QElapsedTimer unfed;
    unfed.start();
    bool runs = false;
    if (isSet)
        runs = co_await writeInto(report, device, enable);
    if (!runs)
        co_return fail(Cause::Refused, QObject::tr("The watchdog could not be started."));
    const Result<std::optional<qint64>> ms = co_await awaitTrip(device, unfed, patienceMs);
    if (!ms || *ms)
        co_return ms;
    const Assignments disable{{watchdog.enabled, false}};
    const bool stopped = co_await writeInto(report, device, disable);
    if (!stopped)
        co_return fail(Cause::Refused, QObject::tr("The watchdog could not be stopped."));
    co_return std::optional<qint64>();
}

// Whether it tripped. Our reads go on all the while, so a module that takes them for feeds outlasts the long
// count.
Task<Result<bool>> observeTiming(Device device, Observations *seen, ProcedureResult *report)
{
    Result<std::optional<qint64>> ms = co_await timeTrip(device, longCount, 3 * longCount, report);
    const bool trippedAtFirst = ms && *ms;
    if (ms && !*ms)
        ms = co_await timeTrip(device, shortCount, 2000 * shortCount, report);
    if (!ms)
        co_return fail(ms.error());
    if (!*ms) {
        seen->append({Guess::WatchdogUnit,
                      {},
                      QObject::tr("The watchdog did not trip. A PLC may be feeding it, or it counts seconds "
                                  "and treats any request as a feed.")});
        co_return false;
    }
    if (trippedAtFirst && **ms < longCount / 2) {
        seen->append({Guess::WatchdogUnit,
                      {},
                      QObject::tr("It tripped after %1 ms, which is too soon for either unit.").arg(**ms)});
        co_return true;
    }
    const bool isSeconds = !trippedAtFirst && **ms >= 750 * shortCount;
    const QString timing = QObject::tr("With %1 in its register, it tripped after %2 ms.")
                               .arg(trippedAtFirst ? longCount : shortCount)
                               .arg(**ms);
    const QString evidence =
        trippedAtFirst
            ? timing
            : QObject::tr("With %1 it did not trip while it was read.").arg(longCount) + ' ' + timing;
    seen->append({Guess::WatchdogUnit, isSeconds ? "s" : "ms", evidence});
    seen->append({Guess::WatchdogFeed, trippedAtFirst || isSeconds ? "feed" : "any-request", evidence});
    co_return true;
}

Observation judgeRelays(const Snapshot &before, const Snapshot &after)
{
    const ModelSpec &model = *before.model();
    int due = 0;
    int moved = 0;
    for (const PointSpec *relay : model.relays->channels) {
        const Sample &safe = before.part(*relay, Role::Safe);
        if (safe.hasValue() && safe.value != before[*relay].value &&
            !before.isOn(model.partOf(*relay, Role::Pulse))) {
            ++due;
            moved += after[*relay].value == safe.value;
        }
    }
    if (due == 0)
        return {Guess::WatchdogTrip,
                {},
                QObject::tr("All relays were already in their safe state, so none had to switch.")};
    return {Guess::WatchdogTrip,
            moved == due ? "safe"
            : moved == 0 ? "hold"
                         : "",
            QObject::tr("Relays that were not in their safe state: %1. Of those, switched by the trip: %2.")
                .arg(due)
                .arg(moved)};
}

// Also after a cancel. Nothing unless there was a trip to clear.
Task<std::optional<Observation>> endTrip(Device device, ProcedureResult *report)
{
    const Watchdog &watchdog = *device.model().watchdog;
    Result<PresentState> found = co_await readAfresh(device);
    if (found && isWatchdogEnabled(found->state)) {
        const Assignments disable{{watchdog.enabled, false}};
        co_await writeInto(report, found->device, disable);
        found = co_await readAfresh(device);
    }
    if (!found)
        noteUnfinished(report, found.error().message);
    if (!found || !isTripped(found->state))
        co_return std::nullopt;
    const Assignments clear{{watchdog.clear}};
    co_await writeInto(report, found->device, clear);
    co_await device.endpoint.link->pause(10 * trialReadMs);
    const Result<PresentState> after = co_await readAfresh(device);
    if (!after || isTripped(after->state)) {
        const QString why = QObject::tr("The watchdog's trip may not be cleared.");
        noteUnfinished(report, why);
        co_return Observation{Guess::WatchdogReset, {}, why};
    }
    const bool restarted = after->state.isOn(watchdog.rebooted) &&
                           (!found->state.isOn(watchdog.rebooted) ||
                            after->device.endpoint.connection != found->device.endpoint.connection);
    co_return Observation{Guess::WatchdogReset, restarted ? "restarts" : "clears",
                          restarted ? QObject::tr("Clearing the trip restarted the module.")
                                    : QObject::tr("The trip was cleared with no sign of a restart.")};
}

Observation judgeFrequency(quint32 raw, double hertz)
{
    const auto isNear = [raw](double expected) { return std::abs(raw - expected) <= expected / 4; };
    const QString evidence =
        QObject::tr("At the 0.1 s gate time, %1 Hz gave the number %2.").arg(hertz).arg(raw);
    if (isNear(hertz) || isNear(hertz / 10))
        return {Guess::Frequency, isNear(hertz) ? "hertz" : "per-gate", evidence};
    return {Guess::Frequency,
            {},
            evidence + ' ' +
                QObject::tr("That fits neither unit. Check the signal, its terminals and the thresholds.")};
}

} // namespace

Task<Result<ProcedureResult>> tryWatchdog(ObservationSink seen, Device device)
{
    const Result<Snapshot> before = co_await readState(device);
    if (!before)
        co_return fail(before.error());
    const bool isFed = device.endpoint.feeder && device.endpoint.feeder->isFeeding();
    if (isFed || isWatchdogEnabled(*before) || isTripped(*before))
        co_return fail(
            Cause::Guard,
            QObject::tr("The watchdog is in use. Stop feeding it, turn it off and clear any trip first. "
                        "Nothing was written."));
    ProcedureResult report{.purpose = QObject::tr("Guided check of the watchdog")};
    const Result<bool> tripped = co_await observeTiming(device, seen.get(), &report);
    if (!tripped)
        report.notes << QObject::tr("The check was interrupted. %1").arg(tripped.error().message);
    if (tripped.value_or(false) && device.model().relays) {
        co_await device.endpoint.link->pause(trialReadMs); // a relay needs 7 ms
        const Result<Snapshot> after = co_await readState(device);
        if (after)
            seen->append(judgeRelays(*before, *after));
    }
    const std::optional<Observation> reset = co_await endTrip(device, &report);
    if (reset)
        seen->append(*reset);
    // A restart may have lost any setting, and a trip may have moved any output. Each group is written by
    // itself, so that one which cannot be does not hold up the others.
    const bool mayHaveRestarted = !device.isOnItsConnection() || (reset && reset->value == "restarts");
    const PointFilter own = [](const PointSpec &point) { return point.family == Family::Watchdog; };
    const PointFilter settings = [](const PointSpec &point) { return point.kind == Kind::Setting; };
    const PointFilter outputs = [](const PointSpec &point) { return point.kind == Kind::Out; };
    co_await putBack(device, *before, own, &report);
    if (mayHaveRestarted)
        co_await putBack(device, *before, settings, &report);
    if (mayHaveRestarted || reset)
        co_await putBack(device, *before, outputs, &report);
    if (report.needsRepair)
        report.notes.prepend(
            QObject::tr("The watchdog may be left enabled or tripped, with a short timeout. It was off, with "
                        "a timeout of %1 ms.")
                .arg(before->number(device.model().watchdog->timeout).value_or(0), 0, 'f', 0));
    co_return report;
}

Task<Result<ProcedureResult>> tryFrequency(int channel, double hertz, ObservationSink seen, Device device)
{
    const ModelSpec &model = device.model();
    const PointSpec *value = *std::ranges::find(model.counters->values, channel, &PointSpec::channel);
    const Result<Snapshot> before = co_await readState(device);
    if (!before)
        co_return fail(before.error());
    // The second mode is frequency, and the first gate time is 0.1 s.
    const PointSpec *mode = model.partOf(*value, Role::CounterMode);
    const PointSpec *gate = model.partOf(*value, Role::GateTime);
    Assignments wanted{{mode, mode->choices[1].name},
                       {gate, gate->choices[0].name},
                       {model.partOf(*value, Role::FrequencyEnabled), true}};
    std::erase_if(wanted, [&](const Assignment &each) {
        return !each.point || (*before)[*each.point].value == each.value;
    });

    ProcedureResult report{.purpose = QObject::tr("Guided check of the frequency")};
    const bool measures = co_await writeInto(&report, device, wanted);
    if (measures) {
        co_await device.endpoint.link->pause(1300); // a gate of 1 s may still be open
        const Result<Sample> sample = co_await readPoint(device.endpoint, &model, value);
        if (sample)
            seen->append(judgeFrequency(*sample->raw, hertz));
        else
            report.notes << QObject::tr("The check was interrupted. %1").arg(sample.error().message);
    }
    const PointFilter written = [wanted](const PointSpec &point) {
        return std::ranges::count(wanted, &point, &Assignment::point) > 0;
    };
    co_await putBack(device, *before, written, &report);
    co_return report;
}

} // namespace dam
