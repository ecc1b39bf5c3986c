#include "core/service/doctor/put_back.h"

#include "core/device/read.h"
#include "core/service/backup/backup.h"

namespace dam {
namespace {

constexpr int comeBackMs = 15'000; // for a module that restarts, or a cable that is put back
constexpr int comeBackTryMs = 250;

Points changeablePoints(const ModelSpec &model)
{
    return model.select([](const PointSpec &point) {
        return (point.isWritable() && point.isReadable() && !isOptional(point)) ||
               (point.family == Family::Watchdog && point.isReadable());
    });
}

// The same module on the present connection, whatever has been cancelled.
Task<Result<Device>> regain(Device device)
{
    const QDeadlineTimer deadline(comeBackMs);
    const Expectation same{&device.model(), true, device.identity};
    const Endpoint endpoint = device.endpoint.uncancellable();
    for (;;) {
        const Result<Device> again = co_await identify(device.target, endpoint, same);
        const bool isFinal = again || deadline.hasExpired() || endpoint.link->isHurrying() ||
                             again.error().cause == Cause::OtherModule ||
                             again.error().cause == Cause::WrongModel;
        if (isFinal)
            co_return again;
        const bool waited = co_await endpoint.link->pause(comeBackTryMs);
        if (!waited)
            co_return again;
    }
}

} // namespace

Task<Result<Snapshot>> readState(Device device)
{
    const Points points = changeablePoints(device.model());
    co_return co_await readSettings(device, points);
}

Task<bool> writeInto(ProcedureResult *report, Device device, Assignments assignments)
{
    if (assignments.empty())
        co_return true;
    const WriteResults results = co_await writePoints(device, assignments, Grouping::OneByOne);
    report->add(results);
    co_return std::ranges::all_of(results, &WriteResult::succeeded);
}

void noteUnfinished(ProcedureResult *report, const QString &why)
{
    if (!std::exchange(report->needsRepair, true))
        report->notes << QObject::tr(
                             "Not everything could be restored. Check the module's settings and outputs. %1")
                             .arg(why)
                             .trimmed();
}

Task<Result<PresentState>> readAfresh(Device device)
{
    Result<Snapshot> state;
    for (int tried = 0; tried < 2; ++tried) {
        const Result<Device> again = co_await regain(device);
        if (!again)
            co_return fail(again.error());
        state = co_await readState(*again);
        if (state)
            co_return PresentState{*again, *state};
    }
    co_return fail(state.error());
}

Task<> putBack(Device device, Snapshot before, PointFilter changed, ProcedureResult *report)
{
    // Waiting out its absence once is enough.
    if (report->needsRepair && !device.endpoint.link->isConnected())
        co_return;
    const Result<PresentState> now = co_await readAfresh(device);
    if (!now)
        co_return noteUnfinished(report, now.error().message);
    const ModelSpec &model = device.model();
    Assignments steps;
    for (const PointSpec *point : changeablePoints(model)) {
        // An output that pulses, or that an alarm drives, has no state to keep.
        const bool isDriven =
            point->role == Role::Output &&
            (before.isOn(model.partOf(*point, Role::Pulse)) ||
             (point->family == Family::Counters && objectionTo(before, {point, before[*point].value})));
        if (point->isWritable() && changed(*point) && !isDriven && before[*point].hasValue() &&
            before[*point].value != now->state[*point].value)
            steps.push_back({point, before[*point].value});
    }
    steps = disablesFirst(steps);
    const bool done = co_await writeInto(report, now->device, steps);
    if (!done)
        noteUnfinished(report, {});
}

} // namespace dam
