#include "core/service/patch.h"

#include "core/link/modbus_pdu.h"

namespace dam {
namespace {

// About half of what Modbus allows, as the size of a module's buffer is not known.
constexpr int wordsPerRequest = 64;

QString wordsHex(const Words &words)
{
    return QString::fromLatin1(pdu::wordBytes(words).toHex(' ').toUpper());
}

} // namespace

Change Patch::change() const
{
    return {addressText(at), wordsHex(before), wordsHex(after)};
}

Patches differences(Address first, const Words &before, const Words &after)
{
    Patches patches;
    for (int i = 0; i < before.size(); ++i) {
        if (before[i] == after[i])
            continue;
        const bool continues = !patches.empty() &&
                               patches.back().at + int(patches.back().after.size()) == first + i &&
                               patches.back().after.size() < wordsPerRequest;
        if (!continues)
            patches.push_back({first + i});
        patches.back().before << before[i];
        patches.back().after << after[i];
    }
    return patches;
}

Task<Result<Words>> readWords(Endpoint endpoint, Span span, std::function<void(int)> progress)
{
    Words words;
    while (words.size() < span.count) {
        const int done = int(words.size());
        const Span part{span.first + done, std::min(wordsPerRequest, span.count - done)};
        const Result<Words> read = co_await readSpan(endpoint, part);
        if (!read)
            co_return fail(read.error());
        words += *read;
        if (progress)
            progress(int(words.size()));
    }
    co_return words;
}

Task<Change> applyPatch(Device device, Patch patch)
{
    Change change = patch.change();
    const Result<> sent = co_await writeSpan(device.endpoint, patch.at, patch.after);
    if (!sent && !sent.error().leavesWriteOpen()) {
        change.fail(sent.error());
        co_return change;
    }
    const Span span{patch.at, int(patch.after.size())};
    const Result<Words> held = co_await readBack(device, span);
    if (held == patch.after) {
        change.outcome = Outcome::Verified;
    } else if (!sent) {
        change.fail(sent.error());
        if (held == patch.before && sent.error().isDeviceFailure())
            change.outcome = Outcome::Refused;
    } else if (!held) {
        change.outcome = Outcome::Unknown;
        change.error = readBackError(held.error());
    } else {
        change.outcome = Outcome::Mismatch;
        change.error = {Cause::Refused,
                        (*held == patch.before
                             ? QObject::tr("The module accepted the write, but kept the old bytes (%1).")
                             : QObject::tr("The module accepted the write, but reads back %1."))
                            .arg(wordsHex(*held))};
    }
    co_return change;
}

Task<QList<Change>> applyPatches(Device device, Patches patches)
{
    QList<Change> changes;
    for (const Patch &patch : patches) {
        Change change = patch.change();
        if (changes.isEmpty() || changes.last().succeeded())
            change = co_await applyPatch(device, patch);
        changes << change;
    }
    co_return changes;
}

} // namespace dam
