#include "core/device/write.h"

#include "core/base/wording.h"
#include "core/device/clear.h"
#include "core/device/range_copies.h"
#include "core/device/read.h"
#include "core/device/watchdog_feeder.h"
#include "core/link/fx_link.h"
#include "core/model/point_text.h"

#include <bit>
#include <span>

namespace dam {
namespace {

// A relay needs 7 ms and a station up to 40 ms, so an output that differs is read again.
constexpr int settleMs = 25;
constexpr int settleReads = 4;

bool allowsWordWrite(const Endpoint &endpoint)
{
    const auto *bus = qobject_cast<FxLink *>(endpoint.link.get());
    return bus && bus->settings().wordWrite;
}

bool sharesRequest(const Endpoint &endpoint, const PointSpec &previous, const PointSpec &next)
{
    if (previous.kind != Kind::Out || next.kind != Kind::Out || next.encoding != Encoding::Bool)
        return false;
    if (next.at.area == Area::Coil)
        return next.at == previous.at + 1;
    return next.at == previous.at && next.mask > previous.mask &&
           (next.at.area != Area::FxRelays || allowsWordWrite(endpoint));
}

Task<Result<>> sendSteps(Device device, Assignments steps)
{
    const Endpoint &endpoint = device.endpoint;
    const PointSpec &first = *steps.front().point;
    if (first.at.area == Area::FxRelays && steps.size() == 1) {
        const QByteArray request =
            fx::writeBit(std::countr_zero(first.mask), steps.front().value == Value(true));
        const Result<QByteArray> reply = co_await endpoint.sendWrite(request);
        co_return reply.map([](const QByteArray &) {});
    }
    Words words;
    if (first.needsPresentWord()) {
        const Result<Words> present = co_await readSpan(endpoint, first.span());
        if (!present)
            co_return fail(Error{present.error().cause, present.error().message, false});
        words = *present;
    }
    for (const Assignment &step : steps) {
        if (first.needsPresentWord())
            words = encode(*step.point, step.value, words[0]);
        else
            words += encode(*step.point, step.value);
    }
    if (const std::optional<Span> copies = copiesOf(device.model(), first);
        copies && device.model().assumed.is(Guess::OtherRanges, "stay"))
        words += Words(copies->count, words.front());
    co_return co_await writeSpan(endpoint, first.at, words);
}

// A point that lives in EEPROM ends a block that the module loads whole. One word written into a blank block
// might make it load the blanks as settings.
Task<Result<>> checkStoredPlace(Device device, const PointSpec *point)
{
    if (point->at.area != Area::Eeprom)
        co_return Result<>();
    const ModelSpec &model = device.model();
    const Span block =
        *std::ranges::find_if(model.blocks, [&](const Span &each) { return each.contains(point->at); });
    const Result<Words> words = co_await readSpan(device.endpoint, block);
    if (!words)
        co_return fail(words.error());
    if (words->count(0xFFFF) == words->size())
        co_return fail(Cause::Guard,
                       QObject::tr("The module's power-on settings are blank. Store its running settings "
                                   "first%2, then set %1.")
                           .arg(point->called(), commandLineHint("damctl store")));
    quint16 unknownBits = words->at(point->at.index - block.first.index);
    for (const PointSpec *sharing :
         model.select([&](const PointSpec &other) { return other.at == point->at; }))
        unknownBits &= unknownBits == 0xFFFF ? 0 : ~sharing->mask;
    if (unknownBits != 0)
        co_return fail(Cause::Guard,
                       QObject::tr("The word at %1 holds an unknown value, so it is not changed.")
                           .arg(addressText(point->at)));
    co_return Result<>();
}

void judge(WriteResult &result, const Result<Readings> &readings)
{
    if (!readings) {
        result.outcome = Outcome::Unknown;
        result.error = readBackError(readings.error());
        return;
    }
    const PointSpec &point = *result.point;
    const Sample &held = result.after = readings->front().sample;
    if (held.hasValue() && encode(point, held.value) == encode(point, result.wanted)) {
        result.outcome = Outcome::Verified;
        result.error.reset();
        return;
    }
    result.outcome = Outcome::Mismatch;
    result.error = {Cause::Refused,
                    QObject::tr("The module accepted %1, but reads back %2. Something else may be "
                                "driving it: a PLC, an alarm or a tripped watchdog.")
                        .arg(valueText(point, result.wanted),
                             held.hasValue() ? valueText(point, held.value) : hexText(*held.raw))};
}

Task<> verify(Device device, WriteResult *result)
{
    const int lagMs = device.model().assumed.valueOf(Guess::OutputLag).toInt();
    const int reads = result->point->kind == Kind::Out ? settleReads + lagMs / settleMs : 1;
    const Points points{result->point};
    for (int read = 1;; ++read) {
        judge(*result, co_await readBack(device, points));
        if (result->outcome != Outcome::Mismatch || read == reads)
            break;
        co_await device.endpoint.link->pause(settleMs);
    }
}

// After an exception that leaves the write open. A module that has failed is done with the request, so an
// unchanged value means no. One that is still working, or behind a silent gateway, may act yet.
Task<> verifyAfter(Error exception, Device device, WriteResult *result)
{
    co_await verify(device, result);
    if (result->succeeded())
        co_return;
    const bool unchanged = result->outcome == Outcome::Mismatch && result->after.raw == result->before.raw;
    if (unchanged && exception.isDeviceFailure()) {
        result->outcome = Outcome::Refused;
        result->error = exception;
    } else {
        markFailed(*result, exception);
    }
}

Readings countsWipedBy(const PointSpec &command, const Snapshot &before)
{
    Readings counts;
    for (const QString &pattern : command.kind == Kind::Command ? command.dependsOn : QStringList()) {
        for (const PointSpec *point : before.model()->match(pattern)) {
            if (point->isCount() && before[point].hasValue() && before[point].unit != "Hz")
                counts.push_back({point, before[point]});
        }
    }
    return counts;
}

WatchdogFeeder *feederFor(const Endpoint &endpoint, const PointSpec &point)
{
    return endpoint.feeder && endpoint.feeder->isFeeding() && point.role == Role::WatchdogTimeout
               ? endpoint.feeder
               : nullptr;
}

// Fills in the results of steps that share one request.
Task<> applyGroup(Device device, std::span<WriteResult> results)
{
    if (const Role role = results.front().point->role; role == Role::ClearCount || role == Role::ClearLatch) {
        co_await runClear(device, &results.front());
        co_return;
    }
    Assignments steps;
    for (const WriteResult &result : results)
        steps.push_back({result.point, result.wanted});
    // A shorter timeout may have run out already, so a feed goes ahead of it.
    WatchdogFeeder *feeder = feederFor(device.endpoint, *steps.front().point);
    if (feeder) {
        const Result<> fed = co_await feeder->expectTimeout(int(*toNumber(steps.front().value)));
        if (!fed)
            co_return markFailed(results.front(), {fed.error().cause, fed.error().message, false});
    }
    const Result<> sent = co_await sendSteps(device, steps);
    for (WriteResult &result : results) {
        if (sent && result.point->isReadable())
            co_await verify(device, &result);
        else if (sent)
            result.outcome = Outcome::Acknowledged;
        else if (sent.error().leavesWriteOpen() && result.point->isReadable())
            co_await verifyAfter(sent.error(), device, &result);
        else
            markFailed(result, sent.error());
    }
    if (feeder && results.front().after.hasValue())
        feeder->setTimeout(int(*toNumber(results.front().after.value)));
    if (results.front().succeeded())
        co_await completeRange(device, &results.front());
    if (results.front().succeeded() && results.front().point->role == Role::AcknowledgeReboot)
        co_await checkRebootFlag(device, &results.front());
}

} // namespace

Task<Result<Words>> readBack(Device device, Span span)
{
    device.endpoint = device.endpoint.uncancellable();
    const Result<Words> words = co_await readSpan(device.endpoint, span);
    if (!words)
        co_return words;
    const Result<> same = co_await checkStillThere(device);
    co_return same.and_then([&] { return words; });
}

Task<Result<Readings>> readBack(Device device, Points points)
{
    device.endpoint = device.endpoint.uncancellable();
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return readings;
    for (const Reading &reading : *readings) {
        if (!reading.sample.raw)
            co_return fail(Cause::Refused, reading.sample.problem);
    }
    const Result<> same = co_await checkStillThere(device);
    co_return same.and_then([&] { return readings; });
}

Error readBackError(const Error &error)
{
    return {
        error.cause,
        QObject::tr("The module accepted the write, but it could not be read back. %1").arg(error.message)};
}

WatchdogWarnings watchdogWarnings(const Endpoint &endpoint, const Snapshot &before, const Assignments &steps,
                                  const Naming &naming)
{
    const bool feeding = endpoint.feeder && endpoint.feeder->isFeeding();
    return {trippedWatchdogWarning(before, steps, naming),
            feeding ? QStringList() : unfedWatchdogWarning(before, steps, naming)};
}

Result<> checkFedTimeout(const Endpoint &endpoint, const Assignment &assignment)
{
    const WatchdogFeeder *feeder = feederFor(endpoint, *assignment.point);
    return feeder ? feeder->checkTimeout(*toNumber(assignment.value)) : Result<>();
}

Outcome outcomeOf(const Error &writeError)
{
    if (writeError.isAnswer() && !writeError.leavesWriteOpen())
        return Outcome::Refused;
    return writeError.sent ? Outcome::Unknown : Outcome::NotSent;
}

void markFailed(WriteResult &result, Error error)
{
    result.outcome = outcomeOf(error);
    if (result.outcome == Outcome::Unknown)
        error.message =
            QObject::tr(
                "The write was sent once and may have taken effect. Read the value before trying again. %1")
                .arg(error.message);
    result.error = std::move(error);
}

WriteResults nothingSent(const Assignments &assignments, const Error &error, const PointSpec *culprit)
{
    WriteResults results;
    for (const Assignment &assignment : assignments)
        results.push_back({.point = assignment.point, .wanted = assignment.value});
    const auto blamed = std::ranges::find(results, culprit, &WriteResult::point);
    if (!results.empty())
        (blamed == results.end() ? results.front() : *blamed).error = error;
    return results;
}

Task<tl::expected<CheckedWrites, WriteResults>> checkWrites(Device device, Assignments assignments)
{
    if (const Result<> allowed = device.mayWrite(); !allowed)
        co_return tl::unexpected(nothingSent(assignments, allowed.error()));
    const Points points = pointsToReview(device.model(), assignments);
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return tl::unexpected(nothingSent(assignments, readings.error()));
    for (const Assignment &assignment : assignments) {
        Result<> fits = checkFedTimeout(device.endpoint, assignment);
        if (fits)
            fits = co_await checkStoredPlace(device, assignment.point);
        if (!fits)
            co_return tl::unexpected(nothingSent(assignments, fits.error(), assignment.point));
    }
    Snapshot before(device.model());
    before.update(*readings);
    const auto plan = orderWrites(before, assignments);
    if (!plan)
        co_return tl::unexpected(
            nothingSent(assignments, {Cause::Guard, plan.error().reason}, plan.error().point));
    co_return CheckedWrites{*plan, before};
}

Task<WriteResults> applyWrites(Device device, CheckedWrites writes, Grouping grouping)
{
    WriteResults results;
    for (const Assignment &step : writes.plan.steps)
        results.push_back({.point = step.point,
                           .wanted = step.value,
                           .before = writes.before[*step.point],
                           .wiped = countsWipedBy(*step.point, writes.before)});
    for (auto first = results.begin(); first != results.end();) {
        auto end = first + 1;
        while (grouping == Grouping::Together && end != results.end() &&
               sharesRequest(device.endpoint, *end[-1].point, *end->point))
            ++end;
        const std::span group(first, end);
        co_await applyGroup(device, group);
        if (!std::ranges::all_of(group, &WriteResult::succeeded))
            break;
        first = end;
    }
    co_return results;
}

Task<WriteResults> writePoints(Device device, Assignments assignments, Grouping grouping)
{
    const auto checked = co_await checkWrites(device, assignments);
    if (!checked)
        co_return checked.error();
    co_return co_await applyWrites(device, *checked, grouping);
}

QString outcomeKey(Outcome outcome)
{
    static const char *const keys[] = {"verified", "acknowledged", "mismatch",
                                       "refused",  "not_sent",     "unknown"};
    return keys[int(outcome)];
}

QString outcomeText(Outcome outcome)
{
    const QString texts[] = {QObject::tr("verified"), QObject::tr("acknowledged"),
                             QObject::tr("mismatch"), QObject::tr("refused"),
                             QObject::tr("not sent"), QObject::tr("outcome unknown")};
    return texts[int(outcome)];
}

} // namespace dam
