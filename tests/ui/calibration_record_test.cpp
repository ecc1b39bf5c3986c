#include "tests/support/cabinet.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST_F(Cabinet, ACalibrationGoesFromAsFoundToAsLeftAndIsPrinted)
{
    sim::EthernetModule &oven = add("Oven", "E3046");
    oven.poke(40257, 0x23);
    oven.setTemperature(1, 100.6);
    oven.setTemperature(2, 100.1);
    window->choose(module);
    openTab("calibration");
    awaitPolls();
    type("Reference", "138.5055");
    pick("Unit of the reference", "Ω (Pt100)");
    type("Tolerance", "0.3");
    type("Average over", "1");
    type("Reference instrument", "Decade box 4711");
    click("capture:ch1");
    window->choose(nullptr);
    window->choose(module);
    click("capture:ch2");
    EXPECT_TRUE(says("capture-hint", "100.000 °C"));
    click("capture");
    window->choose(nullptr);
    ASSERT_SOON(!module->config().channels.value("ch2").calibration.points.isEmpty());
    window->choose(module);
    EXPECT_TRUE(says("calibration-record", "ch1|±0.3|100.000|100.600|+0.600|Fail|"));

    select("calibration-record", "ch1");
    click("Set the correction…");
    EXPECT_THAT(answer("Set"), HasSubstr("a PLC does not see"));
    EXPECT_TRUE(says("calibration-record", "|Fail|100.000|100.000|0.000|Calculated; capture again|"));
    EXPECT_TRUE(logs("Correction of ch1: reading − 0.600 °C. Before: none."));
    oven.setTemperature(1, 100.65);
    awaitPolls();
    click("capture");
    EXPECT_TRUE(says("calibration-record", "+0.600|Fail|100.000|100.049|+0.049|Pass|"));
    EXPECT_TRUE(oven.writes().isEmpty());

    click("Save as PDF…");
    chooseFile(scratchPath("record.pdf"));
    ASSERT_TRUE(says("calibration-outcome", "Saved in"));
    NEEDS_LINUX("pdftotext");
    const std::string record = pdfText(scratchPath("record.pdf"));
    for (const char *part : {"2 within tolerance", "Decade box 4711", "138.5055", "reading − 0.600 °C",
                             "PLC does not see", "signature"})
        EXPECT_THAT(record, HasSubstr(part));
}

TEST_F(Cabinet, AnOpenWireIsNeverCapturedAndAnEarlyCaptureSaysSo)
{
    add("Oven", "E3046").poke(30257, 65535);
    window->choose(module);
    openTab("calibration");
    type("Reference", "700");
    type("Tolerance", "0.3");
    type("Average over", "600");
    click("capture:ch1");
    click("capture:ch2");
    EXPECT_TRUE(says("capture-hint", "outside the range"));
    type("Reference", "62");
    click("capture");
    ASSERT_TRUE(says("correction-note:ch2", "Averaging"));
    click("Capture now");
    EXPECT_TRUE(says("calibration-record", "Pass, not settled"));
    EXPECT_EQ(find<ui::Table>("calibration-record")->rowCount(), 1);
    EXPECT_TRUE(says("correction-note:ch1", "Waiting for a good reading"));
}

TEST_F(Cabinet, ALimitIsTypedInLitresWithItsCountsBesideIt)
{
    sim::EthernetModule &line = add("Line", "E3070D");
    workspace->setLocked(false);
    window->choose(module);
    openTab("labels");
    enter("scale:counter0", "4");
    pick("scale-way:counter0", "pulses per unit");
    enter("unit:counter0", "L/min");
    EXPECT_TRUE(says("scale-example:counter0", "1 count = 0.25 L · 1 Hz = 15 L/min"));

    openTab("settings");
    for (const char *typed : {"500", "500 L", "2,000 counts", "500.1l"}) {
        type("field:alarm.limit0", typed);
        EXPECT_TRUE(says("counts:alarm.limit0", "L = 2,000 counts")) << typed;
    }
    type("field:counter0.max", "500 kg");
    EXPECT_TRUE(says("note:counter0.max", "0 to 1,073,741,823.75 L"));
    type("field:counter0.max", "1000");
    click("field:counter0.alarm_enabled");
    click("field:counter0.count_enabled");
    EXPECT_TRUE(says("alarm-sentences", "DO0 turns on at 500.00 L (2,000 counts)"));
    click("apply");
    ASSERT_TRUE(says("apply-state", "4 of 4"));
    EXPECT_EQ(line.peek(40806), 2000);
    EXPECT_EQ(line.peek(40785), 4000);
    line.addPulses(0, 2001);
    EXPECT_TRUE(logs("has reached 500.00 L"));
    openTab("live");
    click("command:counter0.reset");
    EXPECT_TRUE(logs("500.25 L (2,001 counts)"));
    EXPECT_TRUE(logs("alarm on do0 has ended"));
}

} // namespace
} // namespace dam::test
