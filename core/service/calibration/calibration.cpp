#include "core/service/calibration/calibration.h"

#include "core/families/catalog.h"
#include "core/link/modbus_pdu.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/backup_store.h"
#include "core/service/eeprom/protection.h"
#include "core/service/procedure.h"

#include <cfloat>
#include <cmath>

namespace dam {
namespace {

const ModelSpec &rtdModel()
{
    return **findModel("DAM-E3046");
}

constexpr double smallestFactor = 1e-6;
constexpr double largestFactor = 1e6;

Words otherOrder(const Words &words)
{
    return {words.rbegin(), words.rend()};
}

bool hasFactorSize(const Words &words)
{
    const double size = std::abs(factorValue(words).value_or(0));
    return size > smallestFactor && size < largestFactor;
}

bool isNearOne(const Words &words)
{
    const double value = factorValue(words).value_or(0);
    return value >= 0.5 && value <= 2;
}

bool isSlope(const Factor &factor)
{
    return factor.point->name.endsWith("slope");
}

bool isPlausibleFor(const Factor &factor, const Words &words)
{
    return isSlope(factor) ? isPlausibleSlope(words) : isPlausibleZero(words);
}

Result<> checkNewFactor(const Factor &factor, double value)
{
    const Words words = std::abs(value) <= FLT_MAX ? encode(*factor.point, value) : Words();
    if (isPlausibleFor(factor, words))
        return {};
    const QString why =
        hasFactorSize(words)
            ? QObject::tr(
                  "Its bytes would look like a slope near 1 in the other word order. Change it by 0.01 %.")
            : QObject::tr("A factor's size is between 0.000001 and 1000000; only the zero factor may be 0.");
    return fail(Cause::BadInput,
                QObject::tr("%1 is not a value for %2. %3").arg(value).arg(factor.point->name, why));
}

// `firstFound` is the value to go back to, if that is the job.
Result<> checkPresentFactor(const Factor &factor, std::optional<double> firstFound)
{
    const bool runningIsOdd = !isPlausibleFor(factor, factor.running);
    const bool storedIsOdd = !factor.stored.isEmpty() && factor.stored != Words{0xFFFF, 0xFFFF} &&
                             !isPlausibleFor(factor, factor.stored);
    if (!runningIsOdd && !storedIsOdd)
        return {};
    const Words &odd = runningIsOdd ? factor.running : factor.stored;
    const bool suggestsOtherOrder = isPlausibleFor(factor, otherOrder(odd));
    // The module once held a sound factor in our word order, so the odd one was written to it since.
    if (firstFound && checkNewFactor(factor, *firstFound) && runningIsOdd && !suggestsOtherOrder &&
        (!storedIsOdd || factor.stored == factor.running))
        return {};
    const QString found = runningIsOdd
                              ? QObject::tr("The running %1 reads %2, which is not a plausible factor.")
                              : QObject::tr("The stored %1 reads %2, which is not a plausible factor.");
    const QString suggestion =
        suggestsOtherOrder
            ? QObject::tr("With the high word first it is %1, so our guess of the word order is probably "
                          "wrong for this module.")
                  .arg(valueText(*factor.point, factorValue(otherOrder(odd)).value_or(0)))
            : QObject::tr("It is none in the other word order either, so this module may keep its factors in "
                          "another form or place than we guess.");
    return fail(Cause::Guard, QStringList{found.arg(factor.point->name, factorText(odd)), suggestion,
                                          QObject::tr("Nothing was written.")}
                                  .join(' '));
}

Result<> checkFactors(const Calibration &present, const FactorValues &values)
{
    // The slope comes last in the list, and tells most about the word order.
    for (size_t i = present.factors.size(); i-- > 0;) {
        const std::optional<double> firstFound = values.firstFound ? values.at(i) : std::nullopt;
        if (const Result<> sound = checkPresentFactor(present.factors[i], firstFound); !sound)
            return sound;
    }
    for (size_t i = 0; i < values.size(); ++i) {
        if (!values[i] || (values.firstFound && std::abs(*values[i]) <= FLT_MAX))
            continue;
        if (const Result<> sound = checkNewFactor(present.factors[i], *values[i]); !sound)
            return sound;
    }
    return {};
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

bool isPlausibleSlope(const Words &words)
{
    return isNearOne(words) || (hasFactorSize(words) && !isNearOne(otherOrder(words)));
}

bool isPlausibleZero(const Words &words)
{
    return factorValue(words) == 0.0 || hasFactorSize(words);
}

Task<Result<Calibration>> readCalibration(Device device)
{
    if (&device.model() != &rtdModel())
        co_return fail(
            Cause::BadInput,
            QObject::tr("A %1 has no calibration factors; only the DAM-E3046 has.").arg(device.model().name));
    const Span span{writeProtectionRegister, 5};
    const Result<Words> registers = co_await readSpan(device.endpoint, span);
    if (!registers)
        co_return fail(registers.error());
    Calibration calibration{factorPlaces(), registers->front()};
    for (Factor &factor : calibration.factors) {
        factor.running = registers->mid(factor.point->at.index - span.first.index, 2);
        const Span place{factor.storedAt, 2};
        const Result<Words> stored = co_await readSpan(device.endpoint, place);
        if (!stored && stored.error().cause != Cause::Refused && stored.error().cause != Cause::Guard)
            co_return fail(stored.error());
        factor.stored = stored.value_or(Words());
    }
    co_return calibration;
}

Result<CalibrationPlan> planCalibration(const Calibration &present, const FactorValues &values, bool store)
{
    if (const Result<> sound = checkFactors(present, values); !sound)
        return fail(sound.error());
    CalibrationPlan plan{.found = present.factors};
    QList<Change> storedChanges;
    for (size_t i = 0; i < values.size(); ++i) {
        const Factor &factor = present.factors[i];
        const QString &name = factor.point->name;
        if (!values[i])
            continue;
        const Words wanted = encode(*factor.point, *values[i]);
        if (wanted != factor.running) {
            plan.registers.push_back({factor.point->at, factor.running, wanted});
            plan.changes.append({name, factorText(factor.running), factorText(wanted)});
        }
        if (!store || wanted == factor.stored)
            continue;
        if (factor.stored.isEmpty())
            return fail(Cause::Guard,
                        QObject::tr("The stored %1 cannot be read. Nothing was written.").arg(name));
        plan.stored.push_back({factor.storedAt, factor.stored, wanted});
        storedChanges.append(
            {QObject::tr("%1, stored").arg(name), factorText(factor.stored), factorText(wanted)});
    }
    plan.changes += storedChanges;
    return plan;
}

Task<Result<ProcedureResult>> applyCalibration(Device device, CalibrationPlan plan)
{
    ProcedureResult report;
    if (plan.changes.isEmpty())
        co_return report;
    const QString reason = "calibration";
    const Result<Device> ready = co_await prepare(device, device.identity, reason, &report);
    if (!ready)
        co_return fail(ready.error());
    // The plan may be older than a change that another program made.
    const Result<Calibration> now = co_await readCalibration(*ready);
    if (!now)
        co_return fail(now.error().cause, now.error().message + ' ' + QObject::tr("Nothing was written."));
    if (now->factors != plan.found)
        co_return fail(Cause::Guard,
                       QObject::tr("The factors have changed since they were read. Nothing was written."));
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

Result<FactorValues> factorsFirstFound(const QString &backupFolder)
{
    const QList<StoredBackup> backups = storedBackups(backupFolder);
    if (backups.isEmpty())
        return fail(Cause::Guard,
                    QObject::tr("This computer has no backup of this module, so it has never changed "
                                "its factors."));
    return loadBackup(backups.last().path).map([](const Backup &backup) {
        FactorValues values;
        values.firstFound = true;
        for (const Factor &factor : factorPlaces())
            values.push_back(backup.identity.model == &rtdModel()
                                 ? toNumber(backup.settings[*factor.point].value)
                                 : std::nullopt);
        return values;
    });
}

} // namespace dam
