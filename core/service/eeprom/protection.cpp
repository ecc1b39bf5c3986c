#include "core/service/eeprom/protection.h"

#include "core/service/backup/backup.h"

namespace dam {
namespace {

Change protectionChange(Change change)
{
    change.what = QObject::tr("write protection (%1)").arg(change.what);
    return change;
}

// Reads first, so that a restore whose reply was lost is not sent twice, nor one that is not needed.
Task<Change> restoreProtection(Device device, quint16 found)
{
    const Patch patch{writeProtectionRegister, {0}, {found}};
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
    Result<Words> found = Words{0};
    const Span span{writeProtectionRegister, 1};
    if (device.model().find("calibration.zero"))
        found = co_await readSpan(device.endpoint, span);
    if (!found)
        names.first().error = found.error();
    quint16 protection = found ? found->front() : 0;
    if (protection != 0) {
        const Patch lift{writeProtectionRegister, {protection}, {0}};
        const Change lifted = co_await applyPatch(device, lift);
        report->changes << protectionChange(lifted);
        if (lifted.outcome == Outcome::NotSent || lifted.outcome == Outcome::Refused)
            protection = 0;
    }
    QList<Change> done = names;
    if (found && !report->failure())
        done = co_await applyPatches(device, patches);
    report->add(names, done);
    if (protection == 0)
        co_return;

    Change restored = co_await restoreProtection(device, protection);
    // The link may drop just then.
    if (!restored.succeeded() && restored.error->cause != Cause::Refused)
        restored = co_await restoreProtection(device, protection);
    report->changes << restored;
    report->needsRepair = !restored.succeeded();
    if (report->needsRepair)
        report->notes << QObject::tr(
                             "File 0 may be left without its write protection. The value found was %1, and "
                             "is in the backup. To put it back, send the raw request 06 80 00 %2.")
                             .arg(protection)
                             .arg(restored.after);
}

} // namespace dam
