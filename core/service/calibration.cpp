#include "core/service/calibration.h"

#include "core/link/modbus_pdu.h"
#include "core/model/text.h"
#include "core/service/backup_file.h"
#include "core/service/backup_shelf.h"
#include "core/service/procedure.h"
#include "core/service/protection.h"

#include <cfloat>
#include <cmath>

namespace dam {
namespace {

const ModelSpec &rtdModel()
{
    return **findModel("DAM-E3046");
}

} // namespace

std::vector<Factor> factorPlaces()
{
    return {{&rtdModel().point("calibration.zero"), eeprom(0, 0x80)},
            {&rtdModel().point("calibration.slope"), eeprom(0, 0x84)}};
}

std::optional<double> factorValue(const Words &words)
{
    const PointSpec &point = *factorPlaces()[0].point;
    return words.size() == 2
               ? toNumber(
                     decode(rtdModel(), point, {{point.at, words[0]}, {point.at + 1, words[1]}}, 0).value)
               : std::nullopt;
}

QString factorText(const Words &words)
{
    if (words.isEmpty())
        return QObject::tr("cannot be read");
    const std::optional<double> value = factorValue(words);
    const QString number = value                            ? valueText(*factorPlaces()[0].point, *value)
                           : words == Words{0xFFFF, 0xFFFF} ? QObject::tr("blank")
                                                            : QObject::tr("not a number");
    return QString("%1 (%2)").arg(number, pdu::wordBytes(words).toHex(' ').toUpper());
}

Task<Result<Calibration>> readCalibration(Device device)
{
    if (&device.model() != &rtdModel())
        co_return fail(
            Cause::BadInput,
            QObject::tr("A %1 has no calibration factors; only the DAM-E3046 has.").arg(device.model().name));
    const Span span{writeProtectionRegister, 5};
    const Result<Words> registers = co_await readSpan(device.channel, span);
    if (!registers)
        co_return fail(registers.error());
    Calibration calibration{factorPlaces(), registers->front()};
    for (Factor &factor : calibration.factors) {
        factor.running = registers->mid(factor.point->at.index - span.first.index, 2);
        const Span place{factor.storedAt, 2};
        const Result<Words> stored = co_await readSpan(device.channel, place);
        if (!stored && stored.error().cause != Cause::Refused && stored.error().cause != Cause::Guard)
            co_return fail(stored.error());
        factor.stored = stored.value_or(Words());
    }
    co_return calibration;
}

Result<CalibrationPlan> planCalibration(const Calibration &present, const FactorValues &values, bool store)
{
    CalibrationPlan plan;
    QList<Change> storedChanges;
    for (size_t i = 0; i < values.size(); ++i) {
        const Factor &factor = present.factors[i];
        const QString &name = factor.point->name;
        if (!values[i])
            continue;
        if (std::isnan(*values[i]) || std::abs(*values[i]) > FLT_MAX ||
            (name.endsWith("slope") && float(*values[i]) == 0))
            return fail(Cause::BadInput,
                        QObject::tr("%1 is not a value for %2. It takes a 32-bit float, and a slope "
                                    "is never 0.")
                            .arg(*values[i])
                            .arg(name));
        const Words wanted = encode(*factor.point, *values[i]);
        if (wanted != factor.running) {
            plan.registers.push_back({factor.point->at, factor.running, wanted});
            plan.changes.append({name, factorText(factor.running), factorText(wanted)});
        }
        if (!store || wanted == factor.stored)
            continue;
        if (!factorValue(factor.stored) && factor.stored != Words{0xFFFF, 0xFFFF})
            return fail(Cause::Guard,
                        QObject::tr("The stored %1 is neither blank nor a number: %2. Nothing is written.")
                            .arg(name, factorText(factor.stored)));
        plan.stored.push_back({factor.storedAt, factor.stored, wanted});
        storedChanges.append(
            {QObject::tr("%1, stored").arg(name), factorText(factor.stored), factorText(wanted)});
    }
    plan.changes += storedChanges;
    return plan;
}

Task<Result<Report>> applyCalibration(Device device, CalibrationPlan plan)
{
    Report report;
    if (plan.changes.isEmpty())
        co_return report;
    const QString reason = "calibration";
    const Result<Device> ready = co_await prepare(device, device.identity, reason, &report);
    if (!ready)
        co_return fail(ready.error());
    const auto registers = qsizetype(plan.registers.size());
    const QList<Change> running = co_await applyPatches(*ready, plan.registers);
    report.add(plan.changes.first(registers), running);
    const QList<Change> stored = plan.changes.mid(registers);
    if (report.failure())
        report.changes += stored;
    else if (!stored.isEmpty())
        co_await writeFactoryArea(*ready, plan.stored, stored, &report);
    co_return report;
}

Result<FactorValues> factorsFirstFound(const QString &shelf)
{
    const QList<ShelvedBackup> backups = shelvedBackups(shelf);
    if (backups.isEmpty())
        return fail(Cause::Guard,
                    QObject::tr("This computer has no backup of this module, so it has never changed "
                                "its factors."));
    return loadBackup(backups.last().path).map([](const Backup &backup) {
        FactorValues values;
        for (const Factor &factor : factorPlaces())
            values.push_back(backup.identity.model == &rtdModel()
                                 ? toNumber(backup.settings[*factor.point].value)
                                 : std::nullopt);
        return values;
    });
}

} // namespace dam
