#include "tests/support/window.h"
#include "ui/controls/lamp.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST_F(Window, ARelayIsPendingUntilItsCoilHasChanged)
{
    start("E3025");
    click("switch:relay2");
    EXPECT_EQ(textOf("switch:relay2"), "Pending");
    click("switch:relay2");
    ASSERT_TRUE(says("switch:relay2", "On"));
    EXPECT_EQ(device->peek(2), 1);
    awaitPolls();
    EXPECT_EQ(device->writes(), QByteArrayList{hex("05 0001 ff00")});

    device->setFaults(once(hex("05"), {.loseRequest = true, .disconnect = true}));
    click("switch:relay2");
    EXPECT_TRUE(says("notice", "relay2"));
    EXPECT_TRUE(says("switch:relay2", "On"));
}

TEST_F(Window, WritesStartLockedAndOneClickUnlocksThem)
{
    device = startModule("E3025");
    attach(device->target());
    for (const char *control : {"switch:relay1", "all-on", "all-off", "feed", "command:watchdog.ack_reboot"})
        click(control);
    openTab("settings");
    click("field:relay1.safe");
    click("apply");
    openTab("diagnostics");
    enter("raw-request", "05 0000 ff00");
    EXPECT_TRUE(says("notice", "locked"));
    awaitPolls();
    EXPECT_TRUE(device->writes().isEmpty());
    click("Writes: locked");
    click("apply");
    ASSERT_SOON(device->peek(65) == 1);
}

TEST_F(Window, AnInferredModelIsWrittenOnlyOnceConfirmed)
{
    start("E3025", "live", "version-name=misprinted");
    click("switch:relay1");
    EXPECT_TRUE(says("notice", "inferred"));
    click("Confirm the model…");
    answer("Yes, it does");
    awaitPolls();
    EXPECT_TRUE(device->writes().isEmpty());
    click("switch:relay1");
    ASSERT_SOON(device->peek(1) == 1);
}

TEST_F(Window, AllOffStopsPulseTrainsFirst)
{
    start("E3025");
    click("all-on");
    ASSERT_TRUE(says("switch:relay5", "On"));
    click("switch:relay3.pulse");
    ASSERT_TRUE(says("switch:relay3.pulse", "On"));
    EXPECT_EQ(device->peek(40129), 4);
    EXPECT_FALSE(find("switch:relay3")->isEnabled());
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("pulse train on relay3"));
    click("all-off");
    ASSERT_TRUE(says("switch:relay5", "Off"));
    device->clock().advance(1100);
    for (const int address : {40129, 1, 2, 3, 4, 5})
        EXPECT_EQ(device->peek(address), 0) << address;
}

TEST_F(Window, InputsCountLatchAndAreClearedSinglyAndAllAtOnce)
{
    start("E3013", "settings");
    click("field:di1.count_enabled");
    click("field:di1.latch_enabled");
    pick("field:di1.count_edge", "rising");
    click("copy:di1");
    click("apply");
    ASSERT_SOON(textOf("apply-state").contains("read back"));
    for (const int address : {40130, 40131, 40132})
        EXPECT_EQ(device->peek(address), 0xFFFF) << address;

    openTab("live");
    awaitPolls();

    device->addPulses(16, 70'000);
    device->setInput(2, true);
    EXPECT_TRUE(says("readout:di16.count", "70,000"));

    ASSERT_SOON(find<ui::Lamp>("lamp:di2")->isOn() == true);
    clickInMenu("actions:di16", "command:di16.clear_count");
    clickInMenu("actions:di16", "command:di16.clear_latch");
    awaitPolls();
    for (const int address : {40095, 40096, 10048, 10080})
        EXPECT_EQ(device->peek(address), 0) << address;
    EXPECT_EQ(device->peek(40067), 1);
    click("clear-latches");
    click("clear-counts");
    answer("Clear");
    awaitPolls();
    EXPECT_EQ(device->peek(40067) + device->peek(10034), 0);
    EXPECT_EQ(device->peek(40130), 0xFFFF);
}

TEST_F(Window, AnEditIsADraftThatNoPollOverwrites)
{
    start("E3025", "settings");
    type("field:relay1.pulse_low_ms", "250");
    type("field:relay2.pulse_low_ms", "70000");
    device->poke(40001, 900);
    device->poke(40002, 901);
    ASSERT_TRUE(says("field:relay1.pulse_high_ms", "901"));
    EXPECT_EQ(textOf("field:relay1.pulse_low_ms"), "250");
    EXPECT_EQ(textOf("field:relay2.pulse_low_ms"), "70000");
    EXPECT_TRUE(says("note:relay2.pulse_high_ms", "65535"));
    EXPECT_FALSE(find("apply")->isEnabled());

    window->choose(nullptr);
    EXPECT_THAT(answer("Cancel"), HasSubstr("not applied"));
    click("revert");
    EXPECT_EQ(textOf("field:relay1.pulse_low_ms"), "900");
    EXPECT_EQ(textOf("field:relay2.pulse_low_ms"), "500");
    click("field:relay1.power_on");
    window->choose(nullptr);
    answer("Discard the edits");
    EXPECT_EQ(window->page(), nullptr);
    EXPECT_TRUE(device->writes().isEmpty());
}

TEST_F(Window, ApplyTellsEachSettingsOutcomeAndKeepsWhatFailed)
{
    start("E3025", "settings");
    click("field:relay1.power_on");
    type("field:relay2.pulse_high_ms", "250");
    device->setFaults(once(hex("06"), {.loseRequest = true, .exception = 4}));
    click("apply");
    EXPECT_TRUE(says("apply-state", "1 of 2"));
    EXPECT_EQ(textOf("mark:relay1.power_on") + textOf("mark:relay2.pulse_high_ms"), "✓✗");
    EXPECT_EQ(device->peek(33), 1);
    click("apply");
    EXPECT_TRUE(says("apply-state", "1 of 1"));
    EXPECT_EQ(device->peek(40004), 250);

    click("Store for power-on…");
    EXPECT_THAT(answer("Store"), HasSubstr("Relay 1 at power-on is On, stored Off"));
    EXPECT_TRUE(says("stored-state", "match"));
    EXPECT_EQ(device->eeprom(2).left(2), hex("0001"));
}

TEST_F(Window, AStationsOutputsSwitchSinglyAndAllAtOnce)
{
    start("3708");
    bus->station(3)->setInputs(0x80);
    click("switch:out6");
    ASSERT_TRUE(says("switch:out6", "On"));
    EXPECT_EQ(bus->station(3)->outputs(), 0x40);
    ASSERT_SOON(find<ui::Lamp>("lamp:in7")->isOn() == true);
    click("all-on");
    ASSERT_SOON(bus->station(3)->outputs() == 0xFF);
    click("all-off");
    ASSERT_SOON(bus->station(3)->outputs() == 0);
}

TEST_F(Window, DipSwitchesWorkBothWaysAndTheNewSettingIsVerified)
{
    start("3708", "settings");
    type("dip:station", "32");
    EXPECT_TRUE(says("dip:meaning", "0 to 31"));
    EXPECT_FALSE(find("dip:connect")->isEnabled());
    type("dip:station", "4");
    pick("dip:baud", "9600");
    click("dip:1");
    EXPECT_TRUE(says("dip:meaning", "station 5 at 9600"));
    QString levers;
    for (int number = 1; number <= 8; ++number)
        levers += find<QAbstractButton>(QString("dip:%1").arg(number))->isChecked() ? '^' : '_';
    EXPECT_EQ(levers, "_^_^^__^");
    bus->addStation(5, {.baud = 9600});
    click("dip:connect");
    EXPECT_TRUE(says("reconnection", "answers as station 5, 9600"));
    EXPECT_TRUE(bus->writes().isEmpty());
}

} // namespace
} // namespace dam::test
