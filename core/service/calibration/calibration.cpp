#include "core/service/calibration/calibration.h"

#include "core/families/guesses.h"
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

constexpr double smallestFactor = 1e-6;
constexpr double largestFactor = 1e6;

Words otherOrder(const Words &words)
{
    return {words.rbegin(), words.rend()};
}

bool hasFactorSize(std::optional<double> value)
{
    return value && std::abs(*value) > smallestFactor && std::abs(*value) < largestFactor;
}

bool isNearOne(std::optional<double> value)
{
    return value >= 0.5 && value <= 2;
}

bool isHighFirst(const Factors &factors, quint32 rawSlope)
{
    return factors.slope->highWordFirst.value_or(slopeIsHighFirst(rawSlope) == true);
}

Words wordsOf(const Factor &factor, double value)
{
    const Words words = std::abs(value) <= FLT_MAX ? encode(*factor.point, value) : Words();
    return factor.highFirst ? otherOrder(words) : words;
}

Result<> checkNewFactor(const Factor &factor, double value)
{
    const Words words = wordsOf(factor, value);
    // The order is read off the slope, so a new one must go on showing it.
    const bool hidesOrder = factor.isSlope && factor.highFirst && !factor.point->highWordFirst &&
                            (!isNearOne(value) || isNearOne(factor.valueOf(otherOrder(words))));
    if (factor.isPlausible(words) && !hidesOrder)
        return {};
    const QString why =
        !hasFactorSize(value) ? QObject::tr("A factor's absolute value must be between 0.000001 and 1000000; "
                                            "only the zero factor may be 0.")
        : hidesOrder
            ? QObject::tr("With this value, the module's word order could no longer be detected. Set the "
                          "assumption %1 first.")
                  .arg(assumptionCalled({Guess::FloatOrder, "high-first"}))
            : QObject::tr(
                  "In the other word order this value would look like a slope near 1. Change it by 0.01 %.");
    return fail(Cause::BadInput,
                QObject::tr("%1 is not a value for %2. %3").arg(value).arg(factor.point->called(), why));
}

// `firstFound` is the value to go back to, if that is the job.
Result<> checkPresentFactor(const Factor &factor, std::optional<double> firstFound)
{
    const bool runningIsOdd = !factor.isPlausible(factor.running);
    const bool storedIsOdd = !factor.stored.isEmpty() && factor.stored != Words{0xFFFF, 0xFFFF} &&
                             !factor.isPlausible(factor.stored);
    if (!runningIsOdd && !storedIsOdd)
        return {};
    const Words &odd = runningIsOdd ? factor.running : factor.stored;
    const bool suggestsOtherOrder = factor.isPlausible(otherOrder(odd));
    // The module once held a sound factor in our word order, so the odd one was written to it since.
    if (firstFound && checkNewFactor(factor, *firstFound) && runningIsOdd && !suggestsOtherOrder &&
        (!storedIsOdd || factor.stored == factor.running))
        return {};
    const QString found = runningIsOdd
                              ? QObject::tr("The running %1 reads %2, which is not a plausible factor.")
                              : QObject::tr("The stored %1 reads %2, which is not a plausible factor.");
    const QString suggestion =
        suggestsOtherOrder
            ? QObject::tr(
                  "In the other word order it is %1, so this module probably needs the assumption %2.")
                  .arg(valueText(*factor.point, factor.valueOf(otherOrder(odd)).value_or(0)),
                       Assumption{Guess::FloatOrder, specOf(Guess::FloatOrder).values[!factor.highFirst]}
                           .text())
            : QObject::tr("It is not plausible in the other word order either, so the guess about the format "
                          "or location of this module's factors may be wrong.");
    return fail(Cause::Guard, QStringList{found.arg(factor.point->called(), factor.textOf(odd)), suggestion,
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

std::vector<Factor> factorPlaces(const ModelSpec &model)
{
    if (!model.factors)
        return {};
    return {{.point = model.factors->zero, .storedAt = Factors::stored.first},
            {.point = model.factors->slope, .storedAt = Factors::stored.first + 2, .isSlope = true}};
}

bool areFactorsHighFirst(const Snapshot &values)
{
    const std::optional<Factors> &factors = values.model()->factors;
    return factors && isHighFirst(*factors, values[factors->slope].raw.value_or(0));
}

std::optional<double> Factor::valueOf(const Words &words) const
{
    return words.size() == 2 ? floatOf(words[highFirst] | quint32(words[!highFirst]) << 16) : std::nullopt;
}

QString Factor::textOf(const Words &words) const
{
    if (words.isEmpty())
        return QObject::tr("cannot be read");
    const std::optional<double> value = valueOf(words);
    const QString number = value                            ? valueText(*point, *value)
                           : words == Words{0xFFFF, 0xFFFF} ? QObject::tr("blank")
                                                            : QObject::tr("not a number");
    return QString("%1 (%2)").arg(number, pdu::wordBytes(words).toHex(' ').toUpper());
}

bool Factor::isPlausible(const Words &words) const
{
    const std::optional<double> value = valueOf(words);
    if (!isSlope)
        return value == 0.0 || hasFactorSize(value);
    return isNearOne(value) || (hasFactorSize(value) && !isNearOne(valueOf(otherOrder(words))));
}

Task<Result<Calibration>> readCalibration(Device device)
{
    const ModelSpec &model = device.model();
    if (!model.factors)
        co_return fail(Cause::BadInput, QObject::tr("A %1 has no calibration factors.").arg(model.name));
    const Span span{model.factors->protection, 5};
    const Result<Words> registers = co_await readSpan(device.endpoint, span);
    if (!registers)
        co_return fail(registers.error());
    Calibration calibration{factorPlaces(model), registers->front()};
    for (Factor &factor : calibration.factors) {
        factor.highFirst = isHighFirst(*model.factors, registers->at(1) | quint32(registers->at(2)) << 16);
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
        const Words wanted = wordsOf(factor, *values[i]);
        if (wanted != factor.running) {
            plan.registers.push_back({factor.point->at, factor.running, wanted});
            plan.changes.append({name, factor.textOf(factor.running), factor.textOf(wanted)});
        }
        if (!store || wanted == factor.stored)
            continue;
        if (factor.stored.isEmpty())
            return fail(Cause::Guard,
                        QObject::tr("The stored %1 cannot be read. Nothing was written.").arg(name));
        plan.stored.push_back({factor.storedAt, factor.stored, wanted});
        storedChanges.append(
            {QObject::tr("%1, stored").arg(name), factor.textOf(factor.stored), factor.textOf(wanted)});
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

Result<FactorValues> factorsFirstFound(const QString &backupFolder, const Calibration &present)
{
    const QList<StoredBackup> backups = storedBackups(backupFolder);
    if (backups.isEmpty())
        return fail(Cause::Guard,
                    QObject::tr("This computer has no backup of this module, so it has never changed "
                                "its factors."));
    return loadBackup(backups.last().path).map([&](Backup backup) {
        takeFactorOrder(&backup, present.factors.front().highFirst);
        FactorValues values;
        values.firstFound = true;
        for (const Factor &factor : present.factors)
            values.push_back(backup.settings.number(factor.point->name));
        return values;
    });
}

} // namespace dam
