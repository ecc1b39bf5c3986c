#include "core/service/commission/commission.h"
#include "core/workspace/recorded_points.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <QAbstractSocket>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Cli, BackupDiffAndRestoreCarrySettingsToASpare)
{
    const auto old = startPump();
    const auto spare = startAt(80, "E3025", "network-change=at-once");
    const QString file = scratchPath("pump.json");
    ASSERT_EQ(damctl(fieldLine("backup", *old, file)).code, 0);
    EXPECT_EQ(damctl(fieldLine("diff", *old, file)).code, 0);
    const Output differs = damctl(fieldLine("diff", *spare, old->target()));
    EXPECT_EQ(differs.code, 1);
    EXPECT_THAT(differs.out, HasSubstr("relay2.safe"));
    EXPECT_EQ(damctl(fieldLine("restore", *spare, file)).code, 2);
    EXPECT_EQ(damctl(fieldLine("restore", *spare, samplePath("backup-v1.json") + " --yes")).code, 1);
    EXPECT_TRUE(spare->writes().isEmpty());

    old->powerOff();
    Damctl restore(fieldLine("restore", *spare, file + " --network --wait 50 --yes"));
    ASSERT_TRUE(notes(restore, "Power-cycle the module now"));
    spare->clearLog();
    ASSERT_TRUE(waitUntil([&] { return spare->requests().size() > 10; }));
    ASSERT_TRUE(spare->powerCycle());
    const Output done = restore.wait();
    EXPECT_EQ(done.code, 0);
    EXPECT_THAT(done.err, testing::AllOf(HasSubstr("PLC may drive"), HasSubstr("loses these"),
                                         HasSubstr("Not transferred")));
    EXPECT_EQ(spare->peek(40131), 1);
    EXPECT_EQ(spare->peek(40513) & 1, 0);
}

TEST(Safeguards, RestoreThatWaitsNeedsAYesEvenIfNothingDiffersYet)
{
    const auto module = startPump();
    ASSERT_TRUE(saveBackup(scratchPath("pump.json"), backupOf(*module)));
    const QString command = "restore --timeout 15000 " + module->target() + ' ' + scratchPath("pump.json");
    ASSERT_EQ(damctl(command + " --yes").code, 0);
    EXPECT_EQ(damctl(command).code, 0);
    EXPECT_EQ(damctl(command + " --wait 1").code, 2);
}

TEST(Safeguards, RestoreGoesOnPastAStoredBlockThatItDoesNotKnow)
{
    const auto pump = startPump();
    const auto spare = startAt(80, "E3025");
    spare->setEeprom(2, 4, hex("5a 00"));
    const Device device = deviceAt(spare->target());
    const RestorePlan plan = valueOf(await(planRestore(device, {backupOf(*pump).settings})));
    EXPECT_THAT(plan.warnings.join(' ').toStdString(), HasSubstr("neither blank nor valid"));
    EXPECT_EQ(valueOf(await(applyRestore(device, plan))).failure(), nullptr);
    EXPECT_EQ(spare->peek(66), 1);
    EXPECT_EQ(spare->eeprom(2).mid(4, 2), hex("5a 00"));
}

} // namespace
} // namespace dam::test
