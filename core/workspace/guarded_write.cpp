#include "core/workspace/guarded_write.h"

namespace dam {
namespace {

bool enablesWatchdog(const Assignment &step)
{
    return step.point->role == Role::WatchdogEnabled && step.value == Value(true);
}

// A request may have waited while the module's assumptions changed, and would now mean something else.
Result<> checkCurrent(const Device &device, const PointSpec &point)
{
    if (device.model().find(point.name) != &point)
        return fail(Cause::Guard,
                    QObject::tr("The module's compatibility settings have changed. Try again."));
    return {};
}

WriteOutcome warningsFor(const Device &device, const CheckedWrites &writes, const ModuleConfig &config)
{
    const auto [tripped, unfed] =
        watchdogWarnings(device.endpoint, writes.before, writes.plan.steps, config.naming());
    WriteOutcome outcome{writes.plan.warnings + tripped + unfed, !unfed.isEmpty()};
    if (outcome.enablesUnfedWatchdog) {
        Snapshot after = writes.before;
        std::ranges::for_each(writes.plan.steps, [&](const Assignment &step) { after.assume(step); });
        outcome.couldFeed = after.number(device.model().watchdog->timeout) >= shortestFedTimeoutMs;
    }
    return outcome;
}

// Feeding needs the timeout in place, and the enable needs the feeding.
Task<WriteResults> applyAndFeed(Device device, CheckedWrites writes, Grouping grouping)
{
    CheckedWrites enable{{}, writes.before};
    std::ranges::copy_if(writes.plan.steps, std::back_inserter(enable.plan.steps), enablesWatchdog);
    std::erase_if(writes.plan.steps, enablesWatchdog);
    WriteResults results = co_await applyWrites(device, writes, grouping);
    WriteResults last = nothingSent(enable.plan.steps, {});
    if (std::ranges::all_of(results, &WriteResult::succeeded)) {
        const Result<> feeding = co_await device.endpoint.feeder->start(device);
        if (feeding)
            last = co_await applyWrites(device, enable, grouping);
        else
            last = nothingSent(enable.plan.steps, feeding.error());
    } else if (!last.empty()) {
        last.front().error.reset(); // the failure before it is the reason
    }
    results.insert(results.end(), last.begin(), last.end());
    co_return results;
}

// A train stops wherever it is. Opening the relay as well would be a write that nobody asked for.
Task<Points> relaysLeftClosed(Device device, WriteResults results)
{
    Points relays;
    for (const WriteResult &result : results) {
        const PointSpec *relay = device.model().partOf(*result.point, Role::Output);
        if (result.point->role == Role::Pulse && result.succeeded() && result.before.value == Value(true) &&
            result.wanted == Value(false))
            relays.push_back(relay);
        else if (result.point == relay && result.succeeded())
            std::erase(relays, relay);
    }
    if (relays.empty())
        co_return relays;
    const Result<Readings> readings = co_await readBack(device, relays);
    for (const auto &[relay, sample] : readings.value_or(Readings())) {
        if (sample.value == Value(false))
            std::erase(relays, relay);
    }
    co_return relays;
}

} // namespace

Task<Result<WriteOutcome>> guardedWrite(WriteRequest request, ModuleConfig config, Device device)
{
    for (const Assignment &assignment : request.assignments) {
        if (const Result<> current = checkCurrent(device, *assignment.point); !current)
            co_return WriteOutcome{.results = nothingSent(request.assignments, current.error())};
    }
    const auto checked = co_await checkWrites(device, request.assignments);
    if (!checked)
        co_return WriteOutcome{.results = checked.error()};
    WriteOutcome outcome = warningsFor(device, *checked, config);
    for (const QString &warning : std::as_const(outcome.warnings)) {
        if (!request.accepted.contains(warning))
            co_return outcome;
    }
    outcome = {};
    Task<WriteResults> applying =
        (request.feeds ? applyAndFeed : applyWrites)(device, *checked, request.grouping);
    outcome.results = co_await applying;
    outcome.leftClosed = co_await relaysLeftClosed(device, outcome.results);
    co_return outcome;
}

Task<Result<BothWays>> checkBothWays(const PointSpec *output, ModuleConfig config, Device device)
{
    if (const Result<> current = checkCurrent(device, *output); !current)
        co_return fail(current.error());
    BothWays ways;
    for (const bool on : {true, false}) {
        const Assignments step{{output, on}};
        auto checked = co_await checkWrites(device, step);
        if (!checked)
            co_return fail(checked.error().front().error.value_or(cancelledError()));
        ways.isOn = checked->before.isOn(output);
        checked->before.assume({output, !on});
        ways.warnings += warningsFor(device, *checked, config).warnings;
    }
    ways.warnings.removeDuplicates();
    co_return ways;
}

} // namespace dam
