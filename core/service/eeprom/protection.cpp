#include "core/service/eeprom/protection.h"

#include "core/families/guesses.h"
#include "core/link/modbus_pdu.h"

namespace dam {
namespace {

Change protectionChange(Change change)
{
    change.what = QObject::tr("write protection (%1)").arg(change.what);
    return change;
}

// Reads first, so that a restore whose reply was lost is not sent twice, nor one that is not needed.
Task<Change> restoreProtection(Device device, Patch patch)
{
    Change change = protectionChange(patch.change());
    const Expectation same{&device.model(), true, device.identity};
    device.endpoint = device.endpoint.uncancellable();
    const Result<Device> again = co_await identify(device.target, device.endpoint, same);
    Result<Words> present = again.map([](const Device &) { return Words(); });
    const Span span{patch.at, 1};
    if (again)
        present = co_await readSpan(again->endpoint, span);
    if (!present)
        change.fail({present.error().cause, present.error().message, false});
    else if (*present == patch.after)
        change.outcome = Outcome::Verified;
    else
        change = protectionChange(co_await applyPatch(*again, patch));
    co_return change;
}

} // namespace

Task<> writeFactoryArea(Device device, Patches patches, QList<Change> names, ProcedureResult *report)
{
    const ModelSpec &model = device.model();
    const quint16 open = model.assumed.valueOf(Guess::Unprotect).toUShort();
    Result<Words> found = Words{open};
    const Span span{model.factors ? model.factors->protection : Address(), 1};
    if (model.factors)
        found = co_await readSpan(device.endpoint, span);
    if (!found)
        names.first().error = found.error();
    quint16 protection = found ? found->front() : open;
    if (protection != open) {
        const Patch lift{span.first, {protection}, {open}};
        const Change lifted = co_await applyPatch(device, lift);
        report->changes << protectionChange(lifted);
        if (lifted.outcome == Outcome::NotSent || lifted.outcome == Outcome::Refused)
            protection = open;
    }
    QList<Change> done = names;
    if (found && !report->failure())
        done = co_await applyPatches(device, patches);
    report->add(names, done);
    if (model.factors && !done.isEmpty() &&
        (done.first().outcome == Outcome::Refused || done.first().outcome == Outcome::Mismatch))
        report->notes << QObject::tr("File 0 did not accept the write with %1 in %2. The other value may "
                                     "remove this module's protection: try the assumption %3.")
                             .arg(QString::number(open), addressText(span.first),
                                  assumptionCalled({Guess::Unprotect, QString::number(1 - open)}));
    if (protection == open)
        co_return;

    const Patch back{span.first, {open}, {protection}};
    Change restored = co_await restoreProtection(device, back);
    // The link may drop just then.
    if (!restored.succeeded() && restored.error->cause != Cause::Refused)
        restored = co_await restoreProtection(device, back);
    report->changes << restored;
    report->needsRepair = !restored.succeeded();
    if (report->needsRepair)
        report->notes << QObject::tr("File 0 may be left without write protection. The original value was "
                                     "%1, and is in the backup. To restore it, send the raw request %2.")
                             .arg(protection)
                             .arg(QString::fromLatin1(pdu::write(back.at, back.after).toHex(' ').toUpper()));
}

} // namespace dam
