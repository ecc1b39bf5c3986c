#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/eeprom_fields.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

#include <bit>

namespace dam::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Calibration calibrationWith(const Words &slope, const Words &zero = {0, 0})
{
    Calibration calibration{factorPlaces(modelNamed("E3046"))};
    calibration.factors[0].running = calibration.factors[0].stored = zero;
    calibration.factors[1].running = calibration.factors[1].stored = slope;
    return calibration;
}

FactorValues firstFoundFactors(double zero, double slope)
{
    FactorValues values{zero, slope};
    values.firstFound = true;
    return values;
}

TEST(ContradictedFactors, NoFormOfCalibrateWrites)
{
    const auto module = startModule("E3046");
    const QString line = "calibrate --yes --assume float-order=low-first --timeout 15000 " + module->target();
    ASSERT_EQ(damctl(line + " --slope 1.5").code, 0); // so that there is something to undo
    module->poke(432770, 0x3F80);
    module->poke(432771, 0);
    module->clearLog();
    for (const char *rest : {" --slope 1.001", " --zero 0.5", " --undo"}) {
        const Output output = damctl(line + rest);
        EXPECT_EQ(output.code, 1) << rest;
        EXPECT_THAT(output.err, AllOf(HasSubstr("3F 80 00 00"), HasSubstr("it is 1, so"),
                                      HasSubstr("float-order=high-first")));
    }
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(ContradictedFactors, AnyOddFactorRefusesAndABlankPlaceDoesNot)
{
    const Words one{0, 0x3F80};
    Calibration oddStored = calibrationWith(one);
    oddStored.factors[1].stored = {0x3F80, 0};
    // The second is 1.002 high word first, and a modest 8.02 in our order.
    for (const Calibration &present :
         {oddStored, calibrationWith({0x3F80, 0x4100}), calibrationWith({0, 0}),
          calibrationWith({0xFFFF, 0xFFFF}), calibrationWith(one, {0x3F00, 0})}) {
        for (const bool store : {false, true})
            EXPECT_EQ(causeOf(planCalibration(present, {0.25, std::nullopt}, store)), Cause::Guard);
    }
    oddStored.factors[1].stored = {0xFFFF, 0xFFFF};
    EXPECT_EQ(messageOf(planCalibration(oddStored, {0.25, 1.01}, true)), "");
}

TEST(ContradictedFactors, NoValueThatWeWriteBarsTheWayBack)
{
    int accepted = 0;
    for (quint64 bits = 0; bits <= 0xFFFFFFFF; bits += 1'000'003) {
        for (const size_t which : {0, 1}) {
            Calibration present = calibrationWith({0, 0x3F80});
            FactorValues values(2);
            values[which] = std::bit_cast<float>(quint32(bits));
            const Result<CalibrationPlan> plan = planCalibration(present, values, true);
            if (!plan || plan->registers.empty())
                continue;
            ++accepted;
            present.factors[which].running = present.factors[which].stored = plan->registers[0].after;
            ASSERT_EQ(messageOf(planCalibration(present, {0.0, 1.0}, true)), "") << bits;
        }
    }
    EXPECT_GT(accepted, 1000);
}

TEST(ContradictedFactors, UndoRepairsWhatAnEarlierReleaseWrote)
{
    // A slope of 1e-9 over a sound one.
    EXPECT_EQ(messageOf(planCalibration(calibrationWith({0x705F, 0x3089}), firstFoundFactors(0, 1), true)),
              "");
    // A slope in our word order over the factory's, which was in the other.
    const Words factory{0x3F80, 0};
    const CalibrationPlan plan = valueOf(planCalibration(
        calibrationWith({0x20C5, 0x3F80}), firstFoundFactors(0, *Factor().valueOf(factory)), true));
    EXPECT_EQ(plan.stored.at(0).after, factory);
}

TEST(ContradictedFactors, APlanIsVoidOnceTheFactorsHaveChanged)
{
    const auto module = startModule("E3046");
    const Device device = deviceAt(module->target());
    const CalibrationPlan plan =
        valueOf(planCalibration(valueOf(await(readCalibration(device))), {0.5, std::nullopt}, true));
    module->poke(432771, 0);
    EXPECT_EQ(causeOf(await(applyCalibration(device, plan))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(ContradictedFactors, CannotBeTypedIntoTheEepromEditor)
{
    const auto module = startModule("E3046");
    const QList<EepromField> fields = eepromFields(deviceAt(module->target()).identity, 0);
    EXPECT_EQ(fields.last().name, "calibration.slope");
    EXPECT_TRUE(std::ranges::none_of(fields, [](const EepromField &field) { return bool(field.parse); }));
}

TEST(ContradictedSettings, ARangeCodeThatDoesNotFitTheUsersSettingIsLeftAlone)
{
    const auto module = startModule("E3046", "range-codes=decimal");
    const Device device = deviceAt(module->target(), "range-codes=hex");
    EXPECT_EQ(readFrom(device, "ch1").quality, Quality::Invalid);
    const WriteResult result = writeTo(device, "range=cu50").at(0);
    EXPECT_THAT(result.error.value_or(Error()).message.toStdString(), testing::HasSubstr("range-codes=hex"));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST(ContradictedSettings, AreWarnedOfBeforeTheWrite)
{
    const struct {
        const char *model;
        int address;
        quint16 holds;
        const char *write;
        const char *words;
    } rows[] = {{"E3046", 40257, 0x77, "range=cu50", "0x77"},
                {"E3070D", 40804, 3, "alarm.action=latched", "does not know"},
                {"E3070D", 40530, 2, "display.source=host", "does not know"},
                {"E3070D", 40533, 0x105, "display.text=1.5", "does not know"},
                {"E3070D", 40769, 0x10, "counter0.mode=frequency", "0x0010"},
                {"E3070D", 40810, 0x100, "do0=on", "0x0100"},
                {"E3070D", 40782, 2400, "threshold.high=3", "another unit"},
                {"E3025", 40131, 0x101, "di1.count_enabled=off di2.count_enabled=on", "0x0100"},
                {"E3025", 40130, 0x40, "di1.clear_latch", "0x0040"}};
    for (const auto &[model, address, holds, write, words] : rows) {
        SCOPED_TRACE(write);
        const auto module = startModule(model);
        const Device device = deviceAt(module->target());
        const Assignments assignments = assignmentsOf(device.model(), write);
        EXPECT_THAT(await(checkWrites(device, assignments)).value().plan.warnings, testing::IsEmpty());
        module->poke(address, holds);
        const QStringList warnings = await(checkWrites(device, assignments)).value().plan.warnings;
        EXPECT_EQ(warnings.size(), 1);
        EXPECT_THAT(warnings.value(0).toStdString(), HasSubstr(words));
    }
}

} // namespace
} // namespace dam::test
