#include "core/recording/outline.h"
#include "core/report/trace_canvas.h"
#include "tests/support/pattern.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const TraceSource &firstTrace(RecordedRun &run)
{
    return *run.read().lines().first().source;
}

TEST(Recordings, AnOutageIsAGap)
{
    RecordedRun run;
    run.pollEachSecond(0, {20, gap, 21});
    run.poll(60'000, {22});
    EXPECT_EQ(run.column(), "20 - 21 - 22");
    EXPECT_TRUE(std::isnan(firstTrace(run).valueAt(runStart + 30'000)->value));
    EXPECT_EQ(firstTrace(run).extent(runStart, runStart + 60'000).min, 20);
}

TEST(Recordings, AnOpenWireIsStoredButNeverExportedAsATemperature)
{
    RecordedRun run;
    run.poll(0, {20});
    run[0].quality = Quality::Limit;
    run.poll(1000, {100});
    EXPECT_EQ(run.column(), "20 100");
    EXPECT_EQ(run.csv(),
              "time,oven ch1 (°C)\r\n2026-10-25T01:00:00.000Z,20\r\n2026-10-25T01:00:01.000Z,\r\n");
}

TEST(Recordings, ARangeChangeIsListedAndRawNumbersAreKept)
{
    RecordedRun run;
    run[0].others = {{"range", QString("pt100:0..100")}, {"ch1.raw", 100.0}};
    run.pollEachSecond(0, {20, 20});
    run[0].others = {{"range", QString("pt100:0..200")}, {"ch1.raw", 50.0}};
    run.poll(2000, {20});
    EXPECT_THAT(run.marks("change"), ElementsAre(hasPattern("100 °C → .*200 °C")));
    EXPECT_EQ(run.column("ch1.raw"), "100 100 50");
}

TEST(Recordings, ASuspendAndAClockSetBackLeaveMarkedGapsAndOrderedSamples)
{
    RecordedRun run;
    run.pollEachSecond(0, {1, 2});
    run.clockError = 3'600'000;
    run.pollEachSecond(2000, {3, 4});
    run.clockError = -600'000;
    run.pollEachSecond(4000, {5, 6});
    EXPECT_EQ(run.column(), "1 2 - 3 4 - 5 6");
    EXPECT_THAT(run.marks("gap"), ElementsAre(HasSubstr("slept"), HasSubstr("set back")));
    EXPECT_EQ(run.read().span()->length(), 3'605'000);
}

TEST(Recordings, CarryOnAfterAMarkedGapButANewLabelIsNoBreak)
{
    RecordedRun run;
    run.pollEachSecond(0, {1, 2});
    run.restart(1900);
    run.poll(2000, {3});
    run[0].config.channels["ch1"].label = "Core";
    run.poll(3000, {4});
    EXPECT_EQ(run.column(), "1 2 - 3 4");
    EXPECT_THAT(run.marks("gap"), ElementsAre(HasSubstr("Not recording")));
    EXPECT_THAT(run.marks("change"), ElementsAre("Tag of Channel 1: none → Core"));
    EXPECT_EQ(run.read().modules().size(), 1);
    EXPECT_EQ(run.read().lines().first().name, "ch1 Core");
}

TEST(Recordings, ASecondWriterIsRefused)
{
    RecordedRun run;
    EXPECT_THAT(messageOf(RecordingWriter::open(run.path)), HasSubstr("another copy"));
    run.poll(0, {1});
    EXPECT_EQ(run.column(), "1");
}

// Also across changes of the correction, and for an outline that has had to merge its samples.
TEST(Recordings, SummariesAgreeWithBruteForce)
{
    forEachSeed(20, [](Dice &dice) {
        RecordedRun run;
        Outline outline(16);
        std::vector<TimedValue> all;
        const qint64 count = 1 + dice.below(300);
        const qint64 spike = dice.below(count);
        const qint64 restart = dice.below(count);
        qint64 now = 0;
        double offset = 0;
        for (qint64 i = 0; i < count; ++i) {
            now += 5 + dice.below(dice.oneIn(8) ? 1LL << (12 + dice.below(14)) : 1500);
            if (i == restart)
                run.restart(now - 2);
            if (dice.oneIn(40))
                run[0].correctBy(offset = double(dice.below(10)));
            const double value = i == spike                      ? 9999
                                 : dice.oneIn(20) && i > restart ? gap
                                                                 : double(dice.below(200));
            run.poll(now, {value - offset});
            all.push_back({runStart + now, value});
            outline.append(runStart + now, value);
        }
        const auto bruteForce = [&](qint64 from, qint64 to) {
            Extent extent;
            for (const TimedValue &sample : all)
                extent.add(sample.time >= from && sample.time <= to ? sample.value : gap);
            return extent;
        };
        const auto figures = [](const Extent &e) { return std::tuple(e.min, e.max, e.sum, e.count); };
        for (const Bucket &bucket : outline.buckets(0, runStart + now, 1000))
            EXPECT_EQ(figures(bucket.extent), figures(bruteForce(bucket.first.time, bucket.last.time)));
        EXPECT_EQ(figures(outline.extent(0, allTime.to)), figures(bruteForce(0, allTime.to)));
        const TraceSource &trace = firstTrace(run);
        for (qint64 reach = 1; reach < 8 * now; reach *= 8) {
            const qint64 from = all[spike].time - dice.below(reach);
            const qint64 to = all[spike].time + dice.below(reach);
            EXPECT_EQ(figures(trace.extent(from, to)), figures(bruteForce(from, to)));
            Extent drawn;
            qint64 last = 0;
            for (const Bucket &bucket : trace.buckets(from, to, int(1 + dice.below(40)))) {
                EXPECT_GT(bucket.first.time, std::exchange(last, bucket.last.time));
                EXPECT_EQ(figures(bucket.extent), figures(bruteForce(bucket.first.time, last)));
                if (bucket.first.time >= from && last <= to)
                    drawn.add(bucket.extent);
            }
            EXPECT_EQ(figures(drawn), figures(bruteForce(from, to)));
        }
    });
}

TEST(Recordings, ThePictureShowsASpikeAndBridgesNoGap)
{
    RecordedRun run;
    for (int second = 0; second < 1000; ++second) {
        if (second < 600 || second >= 800)
            run.poll(second * 1000, {second == 255 ? 90.0 : 10.0});
    }
    TraceCanvas canvas;
    EXPECT_EQ(canvas.load({run.read().lines().first()}, {runStart, runStart + 999'999}, {100, 100}).max, 90);
    const QImage picture = canvas.paint(0, 100, 2, traceInk);
    EXPECT_GT(qAlpha(picture.pixel(25, 11)), 0);
    EXPECT_EQ(qAlpha(picture.pixel(40, 11)), 0);
    EXPECT_GT(qAlpha(picture.pixel(40, 90)), 0);
    EXPECT_GT(qAlpha(picture.pixel(90, 90)), 0);
    for (int y = 0; y < 100; ++y)
        EXPECT_EQ(qAlpha(picture.pixel(70, y)), 0) << y;
}

} // namespace
} // namespace dam::test
