#include "core/report/report_text.h"
#include "tests/support/damctl.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Verdicts, FollowLimitsExcursionsAndGaps)
{
    RecordedRun run;
    run.pollEachSecond(0, {85, 91, 93, 85, 86});
    EXPECT_EQ(run.verdict(limited("ch*=80..95")), "pass");
    EXPECT_EQ(run.verdict(limited("ch2=80..95")), "inconclusive");
    const PointFindings hot = run.findings(limited("ch1=..90")).points.first();
    EXPECT_EQ(verdictKey(hot.verdict()), "fail");
    EXPECT_EQ(hot.extent.mean(), 88);
    EXPECT_EQ(hot.coveredMs, 4000);
    EXPECT_EQ(hot.withinMs, 2000);
    ASSERT_EQ(hot.excursions.size(), 1);
    EXPECT_EQ(hot.excursions[0].peak, 93);
    EXPECT_EQ(hot.excursions[0].span.length(), 2000);
    run.pollEachSecond(5000, {gap, 85});
    Criteria wide = limited("ch*=80..95");
    EXPECT_EQ(run.verdict(wide), "inconclusive");
    EXPECT_EQ(run.verdict(limited("ch1=..90")), "fail");
    wide.maxGapMs = 1999;
    EXPECT_EQ(run.verdict(wide), "inconclusive");
    wide.maxGapMs = 2000;
    EXPECT_EQ(run.verdict(wide), "pass");
}

TEST(Verdicts, AJumpFromBelowToAboveIsTwoExcursions)
{
    RecordedRun run;
    run.pollEachSecond(0, {85, 20, 30, 93, 95, 85});
    const QList<Excursion> found = run.findings(limited("ch1=80..90")).points.first().excursions;
    ASSERT_EQ(found.size(), 2);
    EXPECT_EQ(found[0].peak, 20);
    EXPECT_EQ(found[1].peak, 95);
    EXPECT_EQ(found[0].span.length(), 2000);
    EXPECT_EQ(found[1].span.length(), 2000);
}

TEST(Verdicts, AValueOnItsLimitIsInside)
{
    RecordedRun run({"oven", "E3046", "ch1,ch2"});
    run.poll(0, {85.4, 83.1});
    EXPECT_EQ(run.verdict(limited("spread(ch1,ch2)=2.3..2.3")), "pass");
    EXPECT_EQ(run.verdict(limited("spread(ch1,ch2)=..2.299999")), "fail");
}

TEST(Verdicts, ChosenPointsLeaveOthersOutAndSaySo)
{
    RecordedRun run({"oven", "E3046", "ch1,ch2"});
    run[0].setLimits("ch*=..90");
    run.poll(0, {85, 95});
    EXPECT_EQ(run.verdict(), "fail");
    const Findings one = run.findings({.points = {{"ch1"}}});
    EXPECT_EQ(one.verdict(), Verdict::Inconclusive);
    run.modules.emplace(1, MadeUpModule("kiln", "E3046", "ch1", 2)).first->second.setLimits("ch1=..90");
    run.poll(1, {85}, 1);
    const Findings other = run.findings({.points = {{"ch1", "kiln"}}});
    EXPECT_EQ(other.verdict(), Verdict::Pass);
    EXPECT_THAT(ReportText(other, {}).reason().toStdString(),
                HasSubstr("outside its recorded limits: oven: Channel 2."));
    EXPECT_THAT(ReportText(one, {}).omissions().toStdString(), HasSubstr("left out of this report: 1."));
}

TEST(Safeguards, AModuleThatNeverAnsweredLeavesTheVerdictOpen)
{
    const auto module = startModule("E3046");
    const QString limit = " --limit ch1=-100..500";
    for (const bool whileRecording : {true, false}) {
        const QString path = scratchPath(whileRecording ? "a.damrec" : "b.damrec");
        ASSERT_EQ(damctl("record --count 3 --timeout 15000 127.0.0.1:1 " + module->target() + " --output " +
                         path + (whileRecording ? limit : ""))
                      .code,
                  0);
        const Output report = damctl("report --json " + path + " --output " + scratchPath("r.pdf") +
                                     (whileRecording ? "" : limit));
        EXPECT_EQ(report.json()["verdict"].toString(), "inconclusive");
        EXPECT_THAT(report.err, HasSubstr("no data was recorded for 127.0.0.1:1"));
    }
}

} // namespace
} // namespace dam::test
