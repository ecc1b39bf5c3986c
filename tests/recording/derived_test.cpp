#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(DerivedValues, CombineChannelsAndAreAsGoodAsTheWorst)
{
    RecordedRun run({"oven", "E3046", "ch1,ch2,ch3"});
    run[0].correctBy(1);
    run.poll(0, {79, 84, 91});
    run.poll(1000, {79, 84, gap});
    EXPECT_EQ(run.column("spread(ch*)"), "11 -");
    EXPECT_EQ(run.column("mean(ch*)"), "85 -");
    EXPECT_EQ(run.column("diff(ch1,ch2)"), "-4 -4");
    EXPECT_EQ(run.column("diff(ch2,ch1)"), "4 4");
    run[0].quality = Quality::Limit;
    run.poll(2000, {600, 600, 600});
    EXPECT_EQ(run.csv({.span = TimeSpan{runStart + 2000, runStart + 2000}, .points = {{"mean(ch1,ch2)"}}}),
              "time,\"oven mean(ch1,ch2) (°C corrected)\"\r\n2026-10-25T01:00:02.000Z,\r\n");
    EXPECT_THAT(run.csv(), testing::Not(HasSubstr("mean")));
}

TEST(DerivedValues, ADifferenceOfTemperaturesHasNoZeroPoint)
{
    const ModuleConfig config{.model = &modelNamed("E3046")};
    const auto shown = [&](const char *name) {
        const TrendLine line = valueOf(describeValue(config, name, {})).line(TemperatureUnit::Fahrenheit);
        return QString("%1 %2").arg(line.scaled(10)).arg(line.unit).toStdString();
    };
    EXPECT_EQ(shown("mean(ch*)"), "50 °F");
    EXPECT_EQ(shown("spread(ch*)"), "18 °F");
    EXPECT_EQ(shown("ch1.rate_min"), "18 °F/min");
}

TEST(DerivedValues, ARateIsTheSameInAnySpanAndIgnoresANewCorrection)
{
    RecordedRun run;
    for (int second = 0; second < 100; ++second) {
        if (second == 90)
            run[0].correctBy(30);
        run.poll(second * 1000, {second == 70 ? gap : second * second / 100.0});
    }
    const auto at = [&](int second, const char *name) {
        const std::string csv = run.csv(
            {.span = TimeSpan{runStart + second * 1000, runStart + second * 1000}, .points = {{name}}});
        return QString::fromStdString(csv).section("Z,", 1).trimmed().toStdString();
    };
    EXPECT_EQ(at(10, "ch1.rate"), "0.19");
    EXPECT_EQ(at(70, "ch1.rate"), "");
    EXPECT_EQ(at(71, "ch1.rate"), "1.4");
    EXPECT_EQ(at(5, "ch1.rate_min"), "");
    EXPECT_EQ(at(6, "ch1.rate_min"), "3.6");
    EXPECT_EQ(at(80, "ch1.rate_min"), "60");
    EXPECT_EQ(at(80, "ch1.rate_h"), "2880");
    EXPECT_EQ(at(90, "ch1.rate"), "");
    EXPECT_EQ(at(91, "ch1.rate"), "1.81");
    Criteria slow = limited("ch1.rate_min=..100");
    slow.span = TimeSpan{runStart, runStart + 60'000};
    EXPECT_EQ(run.verdict(slow), "pass") << "its first seconds are no gap";
}

TEST(DerivedValues, TwentyPartsAcrossARolloverAreTwenty)
{
    RecordedRun run({"line", "E3013", "di1.count"});
    run.pollEachSecond(0, {4'294'967'286, 4'294'967'291, 0, 5, 10});
    EXPECT_EQ(run.column("di1.count.total"), "0 5 10 15 20");
    EXPECT_EQ(run.column("di1.count.rate"), "- 5 5 5 5");
    EXPECT_EQ(run.findings().points[0].total, 20);
    EXPECT_THAT(run.csv({.averageMs = 60'000, .points = {{"di1.count"}, {"di*.count.total"}}}),
                testing::EndsWith("Z,10,20\r\n"));
    EXPECT_THAT(
        run.csv({.span = TimeSpan{runStart + 3000, runStart + 4000}, .points = {{"di1.count.total"}}}),
        testing::EndsWith("Z,5\r\n"));
}

// It is stepped one pulse at a time, and knows how many it has had.
struct PulseCounter {
    quint64 top;
    quint64 preset;
    quint64 value;
    bool overflow = false;

    void pulse()
    {
        overflow |= value == top;
        value = value == top ? preset : value + 1;
    }
    void reset() { std::tie(value, overflow) = std::pair(preset, false); }
};

TEST(DerivedValues, TotalsAgreeWithCountingEveryPulse)
{
    forEachSeed(40, [](Dice &dice) {
        const bool isShort = dice.oneIn(2);
        RecordedRun run(isShort ? MadeUpModule("meter", "E3070D", "counter0.value")
                                : MadeUpModule("line", "E3013", "di1.count"));
        PulseCounter counter = isShort
                                   ? PulseCounter{quint64(200 + dice.below(800)), quint64(dice.below(50)), 60}
                                   : PulseCounter{0xFFFFFFFF, 0, quint64(0xFFFFFFFF - dice.below(600))};
        const QString name = run[0].points[0]->name;
        ChannelConfig &channel = run[0].config.channels[run[0].points[0]->stem()];
        QStringList expected;
        double total = 0;
        bool lastWasRead = false;
        for (int second = 0; second < 60; ++second) {
            const bool fails = second > 0 && lastWasRead && dice.oneIn(10);
            const bool wasJustRead = std::exchange(lastWasRead, !fails);
            if (wasJustRead && !fails && dice.oneIn(20))
                channel.scale.perCount = double(1 + dice.below(4));
            // A reset shows only as a fall, and near the top of a count with no flag it looks like a
            // rollover.
            if (wasJustRead && !fails && dice.oneIn(10) && counter.value > counter.preset + 50 &&
                counter.value < 1'000'000) {
                counter.reset();
            } else if (wasJustRead && !fails && dice.oneIn(15)) {
                counter.reset();
                run[0].rebooted = true;
            }
            for (qint64 pulses = second == 0 ? 0 : dice.below(50); pulses > 0;
                 --pulses, total += channel.scale.perCount)
                counter.pulse();
            if (isShort)
                run[0].others = {{"counter0.max", double(counter.top)},
                                 {"counter0.preset", double(counter.preset)},
                                 {"counter0.overflow", counter.overflow}};
            run.poll(second * 1000, {fails ? gap : double(counter.value)});
            expected << (fails ? "-" : QString::number(total));
        }
        EXPECT_EQ(run.column(name + ".total"), expected.join(' ').toStdString());
    });
}

TEST(DerivedValues, AnotherDevicesCountIsNoCountOfParts)
{
    RecordedRun run({"line", "E3013", "di1.count"});
    run.pollEachSecond(0, {10, 15});
    run[0].serial = 2;
    run.pollEachSecond(2000, {90'000, 90'001});
    EXPECT_EQ(run.column("di1.count.total"), "0 5 5 6");
}

} // namespace
} // namespace dam::test
