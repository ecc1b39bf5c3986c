#include "tests/support/field.h"
#include "tests/support/pattern.h"
#include "tests/support/window.h"

namespace dam::test {
namespace {

TEST_F(Window, TheBackupTabSeesStoredChangesAndClaimsNothingOffline)
{
    start("E3046", "backup");
    ASSERT_TRUE(says("comparison", "No setting differs."));
    EXPECT_THAT(textOf("comparison").toStdString(), hasPattern("Read at [0-9]+:[0-9]+:[0-9]+"));
    device->setEeprom(0, 0x84, hex("00003FC0"));
    EXPECT_TRUE(says("differences", "Slope factor, stored|1.5|1|does not put it back"));
    device->setEeprom(0, 0x84, hex("00003F80"));
    device->poke(40257, 0x23);
    EXPECT_TRUE(says("differences", "puts it back"));
    EXPECT_EQ(textOf("differences").count('\n'), 1);
    device->poke(40257, 0x20);
    ASSERT_TRUE(says("comparison", "No setting differs."));
    device->powerOff();
    ASSERT_SOON(!module->isLive());
    EXPECT_EQ(textOf("comparison"), "");
}

TEST_F(Window, TheBackupTabReadsAnotherModuleAfresh)
{
    const auto other = startAt(6, "E3046", "", 2);
    other->poke(40257, 0x23);
    attach(other->target());
    start("E3046", "backup");
    ASSERT_TRUE(says("backups", "When first seen"));
    find<ui::Table>("backups")->selectRow(1);
    EXPECT_TRUE(says("comparison", "another module"));
    EXPECT_TRUE(says("differences", "Note: Stored IP address"));
    click("restore");
    answer("Write");
    EXPECT_TRUE(says("comparison", "No setting differs."));
    EXPECT_EQ(device->peek(40257), 0x23);
}

} // namespace
} // namespace dam::test
