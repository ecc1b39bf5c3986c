#include "core/workspace/soak_watch.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

QList<double> rampHoldAndCool()
{
    return QList<double>{20, 50, 82, 88} + QList<double>(11, 85) + QList<double>{70, 30};
}

TEST(Soaks, RampHoldAndCoolPassesAndACropDoesNot)
{
    RecordedRun run;
    run[0].setLimits("ch1=83..87");
    run.pollEachSecond(0, rampHoldAndCool());
    const Findings found = run.findings({.soak = soakOf("ch1=83..87", 10'000)});
    EXPECT_EQ(found.verdict(), Verdict::Pass);
    EXPECT_TRUE(found.soak->held == (TimeSpan{runStart + 4000, runStart + 14'000}));
    EXPECT_EQ(found.points[0].inSoak.max, 85);
    EXPECT_EQ(found.points[0].extent.max, 88);
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'001)}), "fail");
    EXPECT_EQ(run.verdict(
                  {.span = TimeSpan{runStart + 5000, runStart + 6000}, .soak = soakOf("ch1=83..87", 10'000)}),
              "fail");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'000, 0, 88)}), "pass");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'000, 0, 87.9)}), "fail");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch2=83..87", 10'000)}), "inconclusive");
}

TEST(Soaks, OneLostPollNeedsAnAllowedGap)
{
    RecordedRun run;
    QList<double> values = rampHoldAndCool();
    values[9] = gap;
    run.pollEachSecond(0, values);
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'000)}), "inconclusive");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'000, 1999)}), "inconclusive");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 10'000, 2000, 90)}), "pass");
    EXPECT_EQ(run.verdict({.soak = soakOf("ch1=83..87", 13'000)}), "fail")
        << "no reading in the gap could mend it";
}

TEST(Soaks, ARecordedOneCountsFromItsLastChange)
{
    RecordedRun run;
    run[0].soak = soakOf("ch1=86..87", 5000);
    run.pollEachSecond(0, QList<double>(10, 85));
    run[0].soak = soakOf("ch1=80..90", 5000, 2000);
    run.pollEachSecond(10'000, {85, 85, 85});
    EXPECT_EQ(run.verdict(), "fail");
    run.restart(12'900);
    run.pollEachSecond(13'000, {85, 85, 85});
    EXPECT_EQ(run.verdict(), "pass");
    run[0].soak = {};
    run.pollEachSecond(16'000, {20});
    EXPECT_EQ(run.verdict(), "pass");
    EXPECT_EQ(run.verdictOn(0, 9000), "fail");
}

TEST(Soaks, LeavingOutTheProbeThatFailedStartsTheTimeAgain)
{
    RecordedRun run;
    run.modules.emplace(1, MadeUpModule("cold", "E3046", "ch1", 2));
    run[0].soak = run[1].soak = soakOf("ch1=80..90", 5000);
    run.describe(-10);
    for (int second = 0; second < 10; ++second) {
        run.poll(second * 1000, {85});
        run.poll(second * 1000, {60}, 1);
    }
    run[1].soak = {};
    run.describe(9500);
    run.pollEachSecond(10'000, {85});
    EXPECT_EQ(run.verdict(), "fail");
    run.pollEachSecond(11'000, QList<double>(5, 85));
    EXPECT_EQ(run.verdict(), "pass");
}

TEST(Soaks, AModuleThatIsNoLongerPolledStaysInUntilTheSoakIsSetAnew)
{
    RecordedRun run;
    run.modules.emplace(1, MadeUpModule("cold", "E3046", "ch1", 2));
    run[0].soak = run[1].soak = soakOf("ch1=80..90", 5000);
    run.describe(-10);
    for (int second = 0; second < 10; ++second) {
        run.poll(second * 1000, {85});
        run.poll(second * 1000, {60}, 1);
    }
    run.modules.erase(1);
    run.restart(9500);
    run.pollEachSecond(10'000, QList<double>(10, 85));
    EXPECT_EQ(run.verdict(), "inconclusive");
    run[0].soak = soakOf("ch1=81..90", 5000);
    run.pollEachSecond(20'000, QList<double>(6, 85));
    EXPECT_EQ(run.verdict(), "pass");
}

// Whether this instant lies between two readings in the band that follow each other closely enough.
bool isInsideAfter(const std::vector<TimedValue> &polls, qint64 time, qint64 maxGapMs)
{
    const TimedValue *before = nullptr;
    bool lostOne = false;
    for (const TimedValue &poll : polls) {
        if (std::isnan(poll.value)) {
            lostOne = true;
        } else if (poll.time <= time) {
            std::tie(before, lostOne) = std::pair(&poll, false);
        } else {
            const qint64 allowed = lostOne ? maxGapMs : std::max<qint64>(maxGapMs, 5000);
            return before && std::abs(before->value - 85) <= 2 && std::abs(poll.value - 85) <= 2 &&
                   poll.time - before->time <= allowed;
        }
    }
    return false;
}

TEST(Soaks, AgreeWithBruteForceAndTheLiveOneIsNeverAhead)
{
    constexpr qint64 tickMs = 100;
    forEachSeed(40, [](Dice &dice) {
        RecordedRun run({"a", "E3046", "ch1,ch2"});
        run.modules.emplace(1, MadeUpModule("b", "E3046", "ch1", 2));
        Soak soak = soakOf("ch*=83..87", tickMs * (1 + dice.below(200)), 1000 * dice.below(9));
        run[0].soak = run[1].soak = soak;
        run.describe(-10);
        SoakWatch live({{{{"ch*", "a", 0}}, {{"ch*", "b", 1}}}, soak.forMs, soak.maxGapMs});
        std::array<std::vector<TimedValue>, 3> probes;
        std::array<qint64, 2> due{};
        constexpr qint64 end = 90'000;
        for (qint64 now = 0; now <= end; now += tickMs) {
            for (const int key : {0, 1}) {
                if (now < due.at(key))
                    continue;
                due.at(key) = now + tickMs * (dice.oneIn(40) ? 40 + dice.below(40) : 5 + dice.below(10));
                QList<double> values;
                for (int probe = 2 * key; probe < 2 + key; ++probe) {
                    values << (now > 0 && dice.oneIn(40) ? gap
                               : dice.oneIn(50)          ? 87.01
                                                         : double(83 + dice.below(5)));
                    probes.at(probe).push_back({now, values.last()});
                }
                run.poll(now, values, key);
                live.take(key, run[key].poll(runStart + now, values));
            }
            live.review(runStart + now);
        }
        qint64 longest = 0;
        for (qint64 now = 0, held = 0; now <= end; now += tickMs) {
            const bool inside = std::ranges::all_of(
                probes, [&](const auto &polls) { return isInsideAfter(polls, now, soak.maxGapMs); });
            longest = std::max(longest, held = inside ? held + tickMs : 0);
        }
        for (const Criteria &criteria : {Criteria(), Criteria{.soak = soak}}) {
            const Findings found = run.findings(criteria);
            EXPECT_EQ(found.soak->held.value_or(TimeSpan()).length(), longest);
            EXPECT_EQ(found.verdict() == Verdict::Pass, longest >= soak.forMs);
        }
        const qint64 seen = live.progress().longest.value_or(TimeSpan()).length();
        EXPECT_LE(seen, longest);
        EXPECT_GE(seen, longest - 8000);
    });
}

} // namespace
} // namespace dam::test
