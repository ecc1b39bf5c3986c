#include "core/device/clear.h"

#include "core/device/read.h"

namespace dam {
namespace {

constexpr double fastestCountsPerMs = 0.5;

void conclude(WriteResult *result, Outcome outcome, const QString &message)
{
    result->outcome = outcome;
    result->error = {Cause::Refused, message};
}

void uncheckable(WriteResult *result, const Error &error)
{
    result->outcome = Outcome::Unknown;
    result->error = readBackError(error);
}

Task<> clearCount(Device device, WriteResult *result)
{
    const PointSpec *count = device.model().partOf(*result->point, Role::Count);
    const Result<Sample> before = co_await readPoint(device.endpoint, &device.model(), count);
    if (!before)
        co_return markFailed(*result, {before.error().cause, before.error().message, false});
    result->before = *before;
    result->wiped = {{count, *before}};

    QElapsedTimer sinceClear;
    sinceClear.start();
    const Words zero = encode(*result->point, {});
    const Result<> sent = co_await writeSpan(device.endpoint, count->at, zero);
    if (!sent)
        co_return markFailed(*result, sent.error());
    const Points points{count};
    const Result<Readings> after = co_await readBack(device, points);
    if (!after)
        co_return uncheckable(result, after.error());

    // The input may have gone on counting: accept what fits the time since, or a low word that went down.
    const quint32 now = *after->front().sample.raw;
    if (now <= (sinceClear.elapsed() + 1) * fastestCountsPerMs || now < (*before->raw & 0xFFFF))
        result->outcome = Outcome::Acknowledged;
    else if (now < *before->raw)
        conclude(result, Outcome::Mismatch,
                 QObject::tr("The count was only partly cleared: it changed from %1 to %2.")
                     .arg(*before->raw)
                     .arg(now));
    else
        conclude(result, Outcome::Mismatch,
                 QObject::tr("The module accepted the clear command, but the count is still %1. This module "
                             "may need a power cycle to clear a count.")
                     .arg(now));
}

Task<> clearLatch(Device device, WriteResult *result)
{
    const ModelSpec &model = device.model();
    const PointSpec &enable = *model.partOf(*result->point, Role::LatchEnabled);
    const Result<Words> found = co_await readSpan(device.endpoint, enable.span());
    if (!found)
        co_return markFailed(*result, {found.error().cause, found.error().message, false});

    const Words off = encode(enable, false, found->front());
    const bool wasOn = off != *found;
    Result<> sent = co_await writeSpan(device.endpoint, enable.at, off);
    // After an exception too, the enable may be off and must go back on.
    const bool turnedOff = sent || sent.error().leavesWriteOpen();
    const Result<> first = sent;
    const Endpoint toTheEnd = device.endpoint.uncancellable();
    if (turnedOff && wasOn)
        sent = co_await writeSpan(toTheEnd, enable.at, *found);
    const QString halfDone =
        QObject::tr("Clearing did not finish: %1 may still be off. Turn it on again.").arg(enable.called());
    if (!sent) {
        Error error = sent.error();
        error.sent |= turnedOff;
        if (wasOn && (turnedOff || outcomeOf(error) == Outcome::Unknown))
            error.message = halfDone + ' ' + error.message;
        co_return markFailed(*result, error);
    }

    const Points points{&enable, model.partOf(enable, Role::Rose), model.partOf(enable, Role::Fell)};
    const Result<Readings> after = co_await readBack(device, points);
    if (!after)
        co_return uncheckable(result, after.error());
    const bool stillSet =
        after->at(1).sample.value == Value(true) || after->at(2).sample.value == Value(true);
    if (after->at(0).sample.value != Value(wasOn))
        conclude(result, Outcome::Mismatch, halfDone);
    else if (stillSet && !first)
        markFailed(*result, first.error());
    else if (stillSet)
        conclude(result, Outcome::Mismatch,
                 QObject::tr("A latch is still set. Either a new edge arrived at once, or the guess about "
                             "how this module clears its latches is wrong."));
    else
        result->outcome = Outcome::Acknowledged;
}

} // namespace

Task<> checkRebootFlag(Device device, WriteResult *result)
{
    const Points flag{device.model().watchdog->rebooted};
    const Result<Readings> after = co_await readBack(device, flag);
    if (!after)
        uncheckable(result, after.error());
    else if (after->front().sample.value == Value(true))
        conclude(result, Outcome::Mismatch,
                 QObject::tr("The reboot flag is still set, so the guess about how to clear it is wrong for "
                             "this module. The flag cannot show a later reboot."));
}

Task<> runClear(Device device, WriteResult *result)
{
    return result->point->role == Role::ClearCount ? clearCount(std::move(device), result)
                                                   : clearLatch(std::move(device), result);
}

} // namespace dam
