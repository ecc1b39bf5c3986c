#include "core/service/backup/reset.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Reset, ACounterKeepsNothingThatDrivesAnOutput)
{
    const auto module = startAt(7, "E3070D");
    const Device device = deviceAt(module->target());
    ASSERT_EQ(outcomesOf(writeTo(device, "threshold.high=4 threshold.low=3 counter0.alarm_enabled=on "
                                         "alarm.action=latched counter0.preset=7 do1.power_on=on")),
              QStringList(6, "verified").join(' '));
    const RestorePlan plan = valueOf(await(planReset(device, {})));
    EXPECT_THAT(plan.warnings.last().toStdString(), testing::HasSubstr("counter0-1.preset"));
    ASSERT_FALSE(valueOf(await(applyReset(device, plan))).failure());
    ASSERT_TRUE(module->powerCycle());
    EXPECT_EQ(module->address().toString(), hostAt(80));
    QList<int> registers;
    for (const int address : {40781, 40782, 40802, 40804, 40810, 40789})
        registers << module->peek(address);
    EXPECT_EQ(registers, (QList{8, 24, 0, 0, 0, 7}));
}

TEST(Reset, WithNoFactoryBlockItLeavesTheAddressAndSaysSo)
{
    const auto module = startPump("version-at=0");
    const RestorePlan plan = valueOf(await(planReset(deviceAt(module->target()), {})));
    EXPECT_FALSE(plan.network);
    EXPECT_FALSE(plan.changes.isEmpty());
    EXPECT_THAT(plan.warnings.join(' ').toStdString(), testing::HasSubstr("INIT*"));
}

} // namespace
} // namespace dam::test
