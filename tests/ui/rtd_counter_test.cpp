#include "core/service/backup/backup_store.h"
#include "tests/support/window.h"
#include "ui/widgets/seven_segment.h"

namespace dam::test {
namespace {

TEST_F(Window, TheRangeIsChosenBySensorAndSpanThenStored)
{
    start("E3046", "settings");
    pick("sensor:range", "Cu50");
    EXPECT_TRUE(says("range-code", "0x40"));
    pick("sensor:range", "Pt100");
    pick("span:range", "pt100:0..200");
    EXPECT_TRUE(device->writes().isEmpty());
    click("apply");
    ASSERT_SOON(device->peek(40257) == 0x23);
    click("Store for power-on…");
    answer("Store");
    EXPECT_TRUE(says("stored-state", "match"));
    EXPECT_EQ(device->eeprom(3).left(2), hex("0023"));
}

TEST_F(Window, TemperaturesShowLimitsUnitsAndCorrections)
{
    start("E3046");
    device->poke(30257, 13107);
    device->poke(30259, 65535);
    pick("field:range", "pt100:0..100");
    click("apply");
    EXPECT_TRUE(says("readout:ch1", "20.00 °C"));
    EXPECT_TRUE(says("readout:ch1.raw", "13107"));
    EXPECT_TRUE(says("flag:ch2", "open wire"));
    click("Reset min and max");
    pick("temperature-unit", "°F");
    EXPECT_TRUE(says("readout:ch1", "68.00 °F"));
    EXPECT_TRUE(says("extremes:ch1", "min 68.00  max 68.00"));

    openTab("calibration");
    click("correction:ch1");
    const QStringList numbers{"0", "1", "0.5", "101"};
    for (int i = 0; i < 4; ++i)
        type(QString("correction:%1").arg(i), numbers[i]);
    click("accept");
    EXPECT_TRUE(says("problem", "apart"));
    enter("correction:2", "100");
    openTab("live");
    pick("temperature-unit", "K");
    EXPECT_TRUE(says("readout:ch1", "294.15 K"));
    EXPECT_TRUE(says("flag:ch1", "corrected"));
    EXPECT_EQ(device->writes(), QByteArrayList{hex("06 0100 0022")});
}

TEST_F(Window, ACorrectionRestsAfterAChangeOfRangeUntilItIsTakenUpAgain)
{
    start("E3046", "calibration");
    click("correction:ch1");
    type("correction:0", "0");
    enter("correction:1", "1");
    ASSERT_TRUE(says("correction-note:ch1", "corrected"));
    device->poke(40257, 0x22);
    ASSERT_TRUE(says("correction-note:ch1", "Not applied"));

    openTab("live");
    EXPECT_TRUE(says("flag:ch1", "correction outdated"));
    openTab("calibration");
    click("correction-again:ch1");
    EXPECT_TRUE(says("correction-note:ch1", "corrected"));
}

TEST_F(Window, FactorsAreStoredAndGoBackToThoseFound)
{
    start("E3046", "calibration");
    const QByteArray factory = device->eeprom(0);
    type("field:calibration.slope", "1.5");
    click("Set and store…");
    answer("Write");
    ASSERT_TRUE(says("readout:calibration.slope", "1.5"));
    EXPECT_EQ(device->eeprom(0).mid(0x84, 4), hex("0000 3fc0"));
    click("Restore original values…");
    answer("Write");
    ASSERT_TRUE(says("readout:calibration.slope", "3F 80"));
    EXPECT_EQ(device->eeprom(0), factory);
    EXPECT_EQ(device->peek(432769), 1);
}

TEST_F(Window, AQuickPowerCycleWithdrawsWhatWasReadOnce)
{
    start("E3046", "calibration");
    type("field:calibration.slope", "1.5");
    click("Set without storing…");
    answer("Write");
    ASSERT_TRUE(says("readout:calibration.slope", "1.5"));
    ASSERT_TRUE(says("factors-outcome", "Written and read back"));
    ASSERT_TRUE(device->powerCycle());
    EXPECT_TRUE(says("readout:calibration.slope", "3F 80"));
    EXPECT_EQ(textOf("factors-outcome"), "");
}

TEST_F(Window, AReadThatCostsTheConnectionIsNotRepeated)
{
    device = startModule("E3046");
    attach(device->target());
    const QByteArray readOfFile3 = hex("14 07 06 0003");
    ASSERT_SOON(!storedBackups(module->backupFolder()).isEmpty());
    int reads = 0;
    device->setFaults([&](const QByteArray &pdu) {
        reads += pdu.startsWith(readOfFile3);
        return sim::Fault{.disconnect = pdu.startsWith(readOfFile3)};
    });
    openTab("settings");
    ASSERT_TRUE(says("stored-state", "cannot be read"));
    for (int round = 0; round < 8; ++round)
        awaitPolls();
    EXPECT_LE(reads, 4) << "and not one for each of the 16 polls";
}

TEST_F(Window, TheStoredCardLooksAgainAfterAnotherTab)
{
    start("E3046", "settings");
    ASSERT_TRUE(says("stored-state", "match"));
    openTab("live");
    device->setEeprom(3, 0, hex("0023"));
    openTab("settings");
    EXPECT_TRUE(says("stored-state", "Not saved"));
}

TEST_F(Window, OfflineValuesAreOldAndShowTheirAge)
{
    start("E3046");
    const QString reading = textOf("readout:ch1");
    device->powerOff();
    EXPECT_TRUE(says("module-state", "offline"));
    EXPECT_TRUE(says("condition", " old"));
    EXPECT_TRUE(says("flag:ch1", " old"));
    EXPECT_EQ(textOf("readout:ch1"), reading);
    EXPECT_EQ(find<ui::Label>("readout:ch1")->tone(), ui::Tone::Muted);
    EXPECT_FALSE(find("field:range")->isEnabled());
    ASSERT_TRUE(device->powerOn());
    ASSERT_SOON(!shown("condition") && textOf("flag:ch1").isEmpty());
}

TEST_F(Window, ALatchedAlarmAt5000IsExplainedSetAndCleared)
{
    start("E3070D", "settings");
    EXPECT_FALSE(find("field:alarm.action")->isEnabled());
    pick("field:alarm.mode", "high_highhigh");
    pick("field:alarm.action", "latched");
    type("field:alarm.limit0", "5,000");
    type("field:alarm.limit1", "70000");
    click("field:counter0.count_enabled");
    EXPECT_TRUE(says("caption:alarm.limit0", "High limit"));
    EXPECT_TRUE(says("alarm-sentences", "DO0 turns on at 5,000 counts"));
    // With the alarm on before its limits, the outputs would flash.
    device->setFaults([this](const QByteArray &) {
        EXPECT_EQ(device->peek(40810), 0);
        return sim::Fault();
    });
    click("apply");
    ASSERT_TRUE(says("apply-state", "5 of 5"));
    device->setFaults({});
    for (const auto &[address, value] :
         {std::pair(40801, 1), {40804, 2}, {40806, 5000}, {40807, 0}, {40808, 4464}, {40809, 1}, {40773, 1}})
        EXPECT_EQ(device->peek(address), value) << address;

    openTab("live");
    device->addPulses(0, 5000);
    EXPECT_TRUE(says("switch:do0", "On"));
    EXPECT_FALSE(find("switch:do0")->isEnabled());
    EXPECT_TRUE(says("sentence:do0", "ALARM. Controlled by the alarm"));
    EXPECT_TRUE(says("module-state", "counter alarm"));
    click("command:counter0.reset");
    ASSERT_SOON(device->peek(40793) == 0);
    EXPECT_EQ(device->peek(40810), 1);
    click("command:alarm.clear");
    ASSERT_SOON(device->peek(40810) == 0);
}

TEST_F(Window, ThresholdsNeverCrossAndIgnoredFieldsRest)
{
    start("E3070D", "settings");
    type("field:threshold.low", "3.0");
    EXPECT_TRUE(says("note:threshold.low", "must be below"));
    EXPECT_FALSE(find("apply")->isEnabled());
    type("field:threshold.high", "4.5");
    type("field:counter1.preset", "9");
    pick("field:counter1.mode", "frequency");
    EXPECT_FALSE(find("field:counter1.preset")->isEnabled());
    EXPECT_TRUE(says("note:counter1.preset", "Count mode only"));
    click("apply");
    ASSERT_TRUE(says("apply-state", "3 of 3"));
    const QByteArrayList writes = device->writes();
    EXPECT_LT(writes.indexOf(hex("06 030d 002d")), writes.indexOf(hex("06 030c 001e")));
    for (const auto &[address, value] : {std::pair(40781, 30), {40782, 45}, {40770, 1}, {40791, 0}})
        EXPECT_EQ(device->peek(address), value) << address;
}

TEST_F(Window, TheDisplayShowsTheHostsTextAndOutputsSwitch)
{
    start("E3070D");
    EXPECT_FALSE(find("field:display.text")->isEnabled());
    click("switch:do1");
    ASSERT_SOON(device->peek(40810) == 2);
    openTab("settings");
    pick("field:display.source", "host");
    click("apply");
    ASSERT_SOON(device->peek(40530) == 0x8000);
    openTab("live");
    type("field:display.text", "123456");
    EXPECT_FALSE(find("show-text")->isEnabled());
    enter("field:display.text", "12.5");
    ASSERT_SOON(find<ui::SevenSegment>()->text() == "0012.5");
    EXPECT_EQ(device->peek(40534), 0x82);
}

} // namespace
} // namespace dam::test
