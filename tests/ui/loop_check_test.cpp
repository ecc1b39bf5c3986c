#include "tests/support/cabinet.h"
#include "tests/support/recorded_run.h"
#include "ui/shell/document.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

class LoopCheck : public Cabinet
{
protected:
    void goTo(const QString &row)
    {
        trigger("loop-check");
        select("loop-check", row);
    }

    // Once it is asked for.
    void operate(const QString &asked, sim::EthernetModule &simulated, int input)
    {
        ASSERT_TRUE(says("check-prompt", "Operate " + asked));
        for (ui::Module *each : workspace->modules()) {
            module = each;
            awaitPolls();
        }
        for (const bool on : {true, false}) {
            simulated.setInput(input, on);
            for (ui::Module *each : workspace->modules()) {
                module = each;
                awaitPolls();
            }
        }
    }
};

TEST_F(LoopCheck, AnInputPassesOnlyIfItAloneMovesAlsoAmongModules)
{
    sim::EthernetModule &doors = add("Doors", "E3013");
    sim::EthernetModule &other = add("Other", "E3013");
    trigger("io-list");
    paste("io-list", "ZS-1\nZS-2\nZS-3\nZS-4\n");
    goTo("ZS-1");
    click("check-start");
    operate("ZS-1", doors, 1);
    EXPECT_TRUE(says("loop-check", "ZS-1|Pass|It moved and returned"));
    operate("ZS-2", doors, 3);
    EXPECT_TRUE(says("loop-check", "ZS-2|Fail|ZS-3 (di3) moved instead."));
    EXPECT_EQ(textOf("check-name"), "ZS-2");
    click("Skip");
    answer("Cancel");
    click("Fail");
    ASSERT_TRUE(says("check-name", "ZS-3"));
    EXPECT_TRUE(says("loop-check", "ZS-2|Fail|ZS-3 (di3) moved instead."));

    goTo("ZS-4");
    click("check-start");
    operate("ZS-4", other, 4);
    EXPECT_TRUE(says("loop-check", "ZS-4|Fail|di4 on Other moved instead."));
    click("Ignore those, and try again");
    other.setInput(4, true);
    operate("ZS-4", doors, 4);
    EXPECT_TRUE(says("loop-check", "Not watched: di4 on Other."));
    EXPECT_TRUE(says("check-tally", "2 passed, 1 failed"));
    EXPECT_TRUE(doors.writes().isEmpty());
}

TEST_F(LoopCheck, AnOutputIsSwitchedOnRequestAndAlwaysSwitchedBack)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    pumps.poke(2, 1);
    goTo("relay1");
    EXPECT_TRUE(says("check-prompt", "If the link is lost"));
    click("check-switch");
    EXPECT_TRUE(says("notice", "locked"));
    click("module-lock");
    click("check-switch");
    ASSERT_TRUE(says("check-prompt", "relay1 is now On"));
    EXPECT_EQ(pumps.peek(1), 1);
    click("Pass");
    EXPECT_TRUE(says("loop-check", "relay1||Pass|Switched to On, and confirmed by eye."));
    EXPECT_EQ(pumps.peek(1), 0);

    ASSERT_TRUE(says("check-name", "Relay 2"));
    awaitPolls();
    click("check-switch");
    ASSERT_TRUE(says("check-prompt", "relay2 is now Off"));
    window->choose(module);
    ASSERT_SOON(pumps.peek(2) == 1);

    goTo("relay3");
    click("check-switch");
    ASSERT_SOON(pumps.peek(3) == 1);
    workspace->replaceAll({});
    ASSERT_SOON(pumps.peek(3) == 0);
}

TEST_F(LoopCheck, AWiredBackInputConfirmsAnOutputOrFailsIt)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    pumps.setFaults([&](const QByteArray &) {
        pumps.setInput(5, pumps.peek(1) == 1);
        pumps.setInput(4, pumps.peek(2) == 1);
        return sim::Fault();
    });
    workspace->setLocked(false);
    goTo("relay1");
    pick("check-feedback", "di5");
    click("check-switch");
    EXPECT_TRUE(says("loop-check", "relay1||Pass|Switched to On and back, and di5 followed both ways."));
    ASSERT_TRUE(says("check-name", "Relay 2"));
    pick("check-feedback", "di6");
    click("check-switch");
    EXPECT_TRUE(
        says("loop-check", "relay2||Fail|Switched to On, and di6 did not follow. di4 moved instead."));
    EXPECT_EQ(pumps.peek(2), 0);
    click("Pass");
    answer("Change");
    EXPECT_TRUE(
        says("loop-check", "relay2||Pass|Changed by hand from: Fail. Switched to On, and di6 did not"));
}

TEST_F(LoopCheck, AnOutputEndsAsTheModuleHadItAndADeclinedWarningRecordsNothing)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    module->edit([](ModuleConfig &config) { config.intervalMs = 3'600'000; });
    ASSERT_SOON(module->isLive());
    workspace->setLocked(false);
    goTo("relay1");
    pumps.poke(1, 1);
    click("check-switch");
    ASSERT_TRUE(says("check-prompt", "relay1 is now Off"));
    click("Pass");
    ASSERT_TRUE(says("check-name", "Relay 2"));
    EXPECT_EQ(pumps.peek(1), 1);

    pumps.poke(40513, 1);
    pumps.clock().advance(3001);
    pumps.clearLog();
    click("check-switch");
    answer("Cancel");
    EXPECT_TRUE(says("check-prompt", "Make sure that it is safe"));
    EXPECT_TRUE(says("check-tally", "1 passed, 0 failed"));
    EXPECT_TRUE(pumps.writes().isEmpty());
}

TEST_F(LoopCheck, AnOutputThatWasLeftOnIsSwitchedBackBeforeAnotherTest)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    workspace->setLocked(false);
    goTo("relay1");
    click("check-switch");
    ASSERT_TRUE(says("check-prompt", "relay1 is now On"));
    pumps.setFaults([](const QByteArray &pdu) {
        return pdu[0] == 5 ? sim::Fault{.loseRequest = true, .exception = 2} : sim::Fault();
    });
    click("Pass");
    ASSERT_TRUE(says("check-prompt", "was left On"));
    pumps.setFaults({});
    click("Switch it back");
    EXPECT_TRUE(says("check-prompt", "The test switches it On, and then Off again."));
    EXPECT_EQ(pumps.peek(1), 0);
}

TEST_F(LoopCheck, SkippingSparesStartsNoTest)
{
    add("Doors", "E3013");
    module->edit([](ModuleConfig &config) { config.channels["di4"].label = "ZS-4"; });
    goTo("di1");
    click("Skip those without a tag…");
    answer("Skip");
    ASSERT_TRUE(says("check-name", "ZS-4"));
    awaitPolls();
    EXPECT_TRUE(says("check-prompt", "Press Start"));
}

TEST_F(LoopCheck, TheWatchdogsTestGivesItsTripTimeAndEachRelay)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    for (const int address : {1, 66, 40513})
        pumps.poke(address, 1);
    workspace->setLocked(false);
    goTo("watchdog");
    click("watchdog-test");
    answer("Let it trip");
    ASSERT_SOON(pumps.writes().contains(feedRequest()));
    pumps.clock().advance(3001);
    EXPECT_TRUE(says("loop-check", "relay1 On → Off; relay2 Off → On; relay3 Off → Off"));
    EXPECT_TRUE(textOf("loop-check")
                    .contains(QRegularExpression("tripped after [0-9,]+ ms, with a timeout of 3,000 ms")));
    EXPECT_TRUE(says("check-prompt", "clear the trip"));
    EXPECT_TRUE(says("check-finding", "Fail. ")) << "as the module's clock has jumped";
    EXPECT_TRUE(says("loop-check", "too far from the timeout"));
}

TEST_F(LoopCheck, SurvivesAnotherPageAndARestartAndMakesASheet)
{
    add("Oven", "E3046").setTemperature(1, 20.2);
    sim::EthernetModule &line = add("Line", "E3070D");
    line.poke(40773, 1);
    window->document().saveAs();
    chooseFile(scratchPath("plant.json"));
    trigger("io-list");
    paste("io-list", "Oven\tch1\tTE-301\nOven\tch2\t=TE-302\nLine\tcounter0\tFQ-1\n");
    goTo("TE-301");
    type("Project", "Line 4");
    ASSERT_TRUE(says("readout:ch1", "20.2"));
    type("Reference", "20 °C");
    type("Tolerance", "0.5");
    click("Compare");
    ASSERT_TRUE(says("check-name", "=TE-302"));
    type("Reference", "61");
    type("Remark", "Loose, \"retightened\"");
    goTo("FQ-1");
    click("Start counting");
    line.addPulses(0, 98);
    window->choose(named("Oven"));

    // No Save, and no orderly end.
    ASSERT_SOON(contentsOf(scratchPath("plant.json")).contains("start_count"));
    launch();
    window->document().reopenLast();
    ASSERT_SOON(named("Oven")->isLive() && named("Line")->isLive());
    goTo("=TE-302");
    EXPECT_EQ(textOf("Reference") + ' ' + textOf("Tolerance"), "61 0.5");
    click("Compare");
    EXPECT_TRUE(says("check-finding", "Fail. Read 62.00 °C"));
    goTo("FQ-1");
    type("Reference", "10");
    enter("Tolerance", "two");
    EXPECT_TRUE(says("check-prompt", "Enter the tolerance"));
    enter("Tolerance", "2 %");
    EXPECT_TRUE(says("check-finding", "Fail. Counted 98"));
    enter("Reference", "100");
    EXPECT_TRUE(says("loop-check", "Pass|Counted 98, reference 100: deviation -2"));
    click("Skip those without a tag…");
    answer("Skip");
    ASSERT_TRUE(says("check-name", "Watchdog"));
    click("Pass");
    answer("Pass without the test");
    ASSERT_TRUE(says("check-tally", "11 points: 3 passed, 1 failed, 7 skipped, 0 not checked"));

    click("Save the sheet…");
    chooseFile(scratchPath("sheet.pdf"));
    ASSERT_TRUE(says("check-outcome", "Saved in"));
    EXPECT_THAT(
        contentsOf(scratchPath("sheet.csv")).toStdString(),
        testing::AllOf(HasSubstr(",ch2,'=TE-302,fail,"), HasSubstr("\"Loose, \"\"retightened\"\"\",20")));
    NEEDS_LINUX("pdftotext");
    const std::string sheet = pdfText(scratchPath("sheet.pdf"));
    for (const char *part :
         {"Line 4", "Points that failed", "Read 20.2", "Judged by hand", "simulated modules", "signature"})
        EXPECT_THAT(sheet, HasSubstr(part));
}

TEST_F(LoopCheck, OutlastsTheRemovalOfTheModuleInHand)
{
    add("Doors", "E3013");
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    workspace->setLocked(false);
    goTo("relay1");
    click("check-switch");
    ASSERT_SOON(pumps.peek(1) == 1);
    workspace->remove(module);
    ASSERT_SOON(pumps.peek(1) == 0);
    EXPECT_TRUE(says("check-tally", "17 points"));
    EXPECT_TRUE(says("check-name", "Input 1"));
}

} // namespace
} // namespace dam::test
