#include "core/service/eeprom/eeprom_write.h"

#include "core/base/wording.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/eeprom/protection.h"
#include "core/service/procedure.h"

namespace dam {
namespace {

constexpr int factoryNetworkSize = 18;

bool touches(const Patches &patches, Span span)
{
    return std::ranges::any_of(patches, [&](const Patch &patch) {
        return patch.at <= span.last() && span.first < patch.at + int(patch.after.size());
    });
}

Result<> checkPlaces(const Device &device, const EepromEdit &edit, const Patches &patches)
{
    if (edit.file == 0 && !edit.factoryArea)
        return fail(Cause::Guard, QObject::tr("File 0 holds this module's identity and calibration, and must "
                                              "be unlocked separately%1. Nothing was written.")
                                      .arg(commandLineHint("--factory-area")));
    if (touches(patches, {eeprom(0, 0), factoryNetworkSize / 2}))
        return fail(Cause::Guard,
                    QObject::tr("The first 18 bytes of file 0 are what an INIT* reset restores, and are "
                                "never written."));
    if (const Result<> has = checkHasEeprom(device.model()); !has)
        return has;
    for (const Span &guarded : device.model().eeprom->neverWritten) {
        if (touches(patches, guarded))
            return fail(
                Cause::Guard,
                QObject::tr("Bytes %1 to %2 of file %3 hold something whose layout is not published, and "
                            "are never written.")
                    .arg(hexText(eepromByte(guarded.first)), hexText(eepromByte(guarded.last()) + 1))
                    .arg(eepromFile(guarded.first)));
    }
    if (!device.endpoint.eeprom.isKnown())
        return fail(Cause::Guard,
                    QObject::tr("This module's EEPROM record numbering and byte order could not both be "
                                "detected, so its EEPROM is not written."));
    return {};
}

// The network block takes the way of any other change of address, and leaves `before` as if it were done.
Task<Result<>> planNetworkPart(Device device, QByteArray *before, QByteArray after, EepromPlan *plan)
{
    const Result<NetworkState> state = co_await readNetwork(device);
    if (!state)
        co_return fail(state.error());
    const int size = state->stored && !state->stored->modbusPort ? factoryNetworkSize : NetworkBlock::size;
    if (before->first(size) == after.first(size))
        co_return Result<>();
    if (state->obstacle)
        co_return fail(*state->obstacle);
    const NetworkBlock wanted = networkIn(after, *state->stored);
    if (wanted.mac != state->stored->mac)
        co_return fail(Cause::Guard,
                       QObject::tr("Bytes 12 to 17 of file 1 are the module's MAC, which is never changed."));
    const NetworkRequest request = NetworkRequest::like(wanted, state->stored);
    const Result<NetworkPlan> network = co_await planNetwork(device, request);
    if (!network)
        co_return fail(network.error());
    plan->network = *network;
    before->replace(0, size, after.first(size));
    co_return Result<>();
}

QList<Change> byteChanges(const EepromFormat &format, const Patches &patches)
{
    QList<Change> changes;
    for (const Patch &patch : patches)
        changes.append({addressText(patch.at), eepromBytes(format, patch.before).toHex(' ').toUpper(),
                        eepromBytes(format, patch.after).toHex(' ').toUpper()});
    return changes;
}

} // namespace

Result<> checkEepromRange(int file, int offset, qsizetype length)
{
    if (file < 0 || file >= eepromFileCount)
        return fail(Cause::BadInput, QObject::tr("There is no file %1. The files are 0 to 7.").arg(file));
    if (offset < 0 || length < 1 || offset + length > eepromFileSize)
        return fail(Cause::BadInput,
                    QObject::tr("%1 bytes from offset %2 do not fit: a file has the offsets 0 to 1023.")
                        .arg(length)
                        .arg(offset));
    return {};
}

Task<Result<EepromPlan>> planEepromWrite(Device device, EepromEdit edit)
{
    if (const Result<> fits = checkEepromRange(edit.file, edit.offset, edit.bytes.size()); !fits)
        co_return fail(fits.error());
    if (const Result<> allowed = checkPlaces(device, edit, {}); !allowed)
        co_return fail(allowed.error());
    const bool nearNetwork = edit.file == 1 && edit.offset < NetworkBlock::size;
    const int first = nearNetwork ? 0 : edit.offset / 2 * 2;
    const int end =
        std::max(int(edit.offset + edit.bytes.size() + 1) / 2 * 2, nearNetwork ? NetworkBlock::size : 0);
    Result<QByteArray> before = co_await readEeprom(device.endpoint, edit.file, first, end - first);
    if (!before)
        co_return fail(before.error());
    QByteArray after = *before;
    for (qsizetype i = 0; i < edit.bytes.size(); ++i) {
        if (i >= edit.loaded.size() || edit.bytes[i] != edit.loaded[i])
            after[edit.offset - first + i] = edit.bytes[i];
    }

    EepromPlan plan{.module = device.identity, .file = edit.file};
    if (nearNetwork) {
        const Result<> planned = co_await planNetworkPart(device, &*before, after, &plan);
        if (!planned)
            co_return fail(planned.error());
    }
    const EepromFormat &format = device.endpoint.eeprom;
    plan.patches =
        differences(eeprom(edit.file, first), eepromWords(format, *before), eepromWords(format, after));
    if (const Result<> allowed = checkPlaces(device, edit, plan.patches); !allowed)
        co_return fail(allowed.error());
    plan.changes = byteChanges(format, plan.patches);
    if (touches(plan.patches, {eeprom(0, device.identity.versionOffset.value_or(VersionString::usualOffset)),
                               VersionString::size / 2}))
        plan.warnings << QObject::tr(
            "This changes the version string, by which the module and its byte order are recognised.");
    if (plan.network) {
        plan.changes += plan.network->changes;
        plan.warnings += plan.network->warnings;
    }
    co_return plan;
}

Task<Result<ProcedureResult>> applyEepromWrite(Device device, EepromPlan plan)
{
    ProcedureResult report;
    if (plan.changes.isEmpty())
        co_return report;
    const QString reason = "eeprom";
    const Result<Device> ready = co_await prepare(device, plan.module, reason, &report);
    if (!ready)
        co_return fail(ready.error());
    const QList<Change> names = plan.changes.first(qsizetype(plan.patches.size()));
    if (plan.file == 0)
        co_await writeFactoryArea(*ready, plan.patches, names, &report);
    else
        report.add(names, co_await applyPatches(*ready, plan.patches));
    if (plan.network && report.failure())
        report.changes += plan.network->changes;
    else if (plan.network)
        co_await writeNetwork(*ready, *plan.network, &report);
    co_return report;
}

} // namespace dam
