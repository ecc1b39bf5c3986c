#include "core/device/range_copies.h"

namespace dam {

std::optional<Span> copiesOf(const ModelSpec &model, const PointSpec &point)
{
    return point.role == Role::Range ? model.analog->rangeCopies : std::nullopt;
}

Task<> completeRange(Device device, WriteResult *result)
{
    const std::optional<Span> copies = copiesOf(device.model(), *result->point);
    const std::optional<bool> stay = device.model().assumed.says(Guess::OtherRanges, "stay");
    if (!copies || stay == false)
        co_return;
    const Words wanted(copies->count, result->after.word);
    Result<Words> held = co_await readBack(device, *copies);
    if (!stay && !held && held.error().cause == Cause::Refused)
        co_return;
    if (!stay && held && *held != wanted) {
        const Endpoint toTheEnd = device.endpoint.uncancellable();
        const Result<> sent = co_await writeSpan(toTheEnd, copies->first, wanted);
        if (sent)
            held = co_await readBack(device, *copies);
        else
            held = fail(sent.error());
    }
    if (held && *held == wanted)
        co_return;
    result->outcome = held || held.error().cause == Cause::Refused ? Outcome::Mismatch : Outcome::Unknown;
    result->error = {
        held ? Cause::Refused : held.error().cause,
        QObject::tr("The first channel has the new range, but the others (from %1 on) may not. %2")
            .arg(addressText(copies->first), held ? QString() : held.error().message)
            .trimmed()};
}

} // namespace dam
