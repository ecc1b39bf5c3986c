#include "core/handover/loop_check.h"
#include "core/handover/pasted_tags.h"
#include "core/service/checkout/watchdog_trip.h"
#include "tests/support/devices.h"
#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(LoopChecks, AVerdictHoldsOnlyForItsTagAndItsModule)
{
    ModuleConfig config{
        .name = "Oven", .model = &modelNamed("E3046"), .mac = "00:01", .channels = {{"ch1", {"TE-301"}}}};
    for (const PointSpec *point : checkedPoints(*config.model))
        recordVerdict(&config, *point, point->channel == 1 ? CheckResult::Pass : CheckResult::Skipped,
                      "Seen.", false);
    const auto overall = [](const ModuleConfig &module) {
        CheckTally tally;
        tally.add(module);
        return tally.verdict();
    };
    config.name = "Kiln";
    EXPECT_EQ(overall(config), CheckResult::Pass);

    ModuleConfig retagged = config;
    retagged.channels["ch1"].label = "TE-999";
    EXPECT_EQ(overall(retagged), CheckResult::Open);
    EXPECT_THAT(standingResult(retagged, config.model->point("ch1")).finding.toStdString(),
                HasSubstr("with the tag TE-301"));
    config.mac = "00:02";
    EXPECT_EQ(overall(config), CheckResult::Open);
    EXPECT_EQ(overall({.name = "Unseen"}), CheckResult::Open);
}

TEST(LoopChecks, AComparisonGoesByThePrintedFiguresAndNeverPassesAnOpenWire)
{
    const ModuleConfig oven{.model = &modelNamed("E3046")};
    const auto judge = [&](double celsius, Quality quality, double reference) {
        return valueOf(compareWithReference(oven, oven.model->point("ch1"),
                                            {.value = celsius, .quality = quality, .unit = "°C"}, reference,
                                            0.3));
    };
    EXPECT_TRUE(judge(20.304, Quality::Good, 20).passes);
    EXPECT_EQ(judge(20.306, Quality::Good, 20).finding,
              "Read 20.31 °C, reference 20 °C: deviation +0.31 °C, tolerance ±0.3 °C.");
    EXPECT_FALSE(judge(20.306, Quality::Good, 20).passes);
    EXPECT_FALSE(judge(19.69, Quality::Good, 20).passes);
    EXPECT_FALSE(judge(600, Quality::Limit, 600).passes);

    ModuleConfig line{.model = &modelNamed("E3070D"), .channels = {{"counter0", {"FQ", {0.25, "L"}}}}};
    const auto counted = [&](double counts) {
        return compareWithReference(line, line.model->point("counter0.value"),
                                    {.value = counts, .quality = Quality::Good}, 100, 0.5);
    };
    EXPECT_FALSE(counted(400));
    line.checks["counter0"].startCount = 1000;
    EXPECT_TRUE(counted(1402)->passes);
    EXPECT_FALSE(counted(1403)->passes);
    EXPECT_THAT(messageOf(counted(400)), HasSubstr("reset"));
}

TEST(PastedTags, FillDownOrFindTheirPlacesByNameAndNeverInPart)
{
    const ModelSpec &model = modelNamed("E3046");
    const QList<ModuleConfig> modules{{.name = "Oven 1", .model = &model},
                                      {.name = "Oven 2", .model = &model}};
    const QList<TagPlace> places{
        {0, &model.point("ch5")}, {0, &model.point("ch6")}, {1, &model.point("ch1")}};
    const auto placed = [&](const QString &text) {
        const Result<QList<PastedTag>> tags = placeTags(text, modules, places);
        QStringList parts;
        for (const auto &[place, tag] : tags.value_or(QList<PastedTag>()))
            parts << QString("%1 %2=%3").arg(place.module).arg(place.point->name, tag);
        return tags ? parts.join('|').toStdString() : messageOf(tags);
    };
    EXPECT_EQ(placed("TE-1\r\n\r\n\"TE-3\n\"\"top\"\"\"\r\n\r\n"), "0 ch5=TE-1|0 ch6=|1 ch1=TE-3 \"top\"");
    EXPECT_EQ(placed("Module\tPoint\tTag\noven 2\tCH4\t炉温 \n"), "1 ch4=炉温");
    EXPECT_THAT(placed("a\nb\nc\nd"), HasSubstr("4 tags, and only 3 channels"));
    EXPECT_THAT(placed("Oven 1\tch1\ta\nOven 3\tch1\tb"), HasSubstr("Row 2: no module"));
    EXPECT_THAT(placed("Oven 1\tch7\ta"), HasSubstr("no channel"));
    EXPECT_THAT(placed("Oven 9\tch1\ta\nOven 1\tch1\tb"), HasSubstr("Row 1: no module"));
    EXPECT_THAT(placed("a\tb"), HasSubstr("2 columns"));
    EXPECT_THAT(placed(QString(81, 'x')), HasSubstr("longer"));
    EXPECT_THAT(placed("\n"), HasSubstr("no text"));
}

TEST(LoopChecks, ACountsVerdictHoldsOnlyForItsScale)
{
    ModuleConfig config{.model = &modelNamed("E3070D"), .channels = {{"counter0", {"FQ-1", {0.25, "L"}}}}};
    const PointSpec &count = config.model->point("counter0.value");
    recordVerdict(&config, count, CheckResult::Pass, {}, false);
    config.channels["counter0"].scale.timeBase = TimeBase::Minute;
    EXPECT_EQ(standingResult(config, count).verdict, CheckResult::Pass);
    config.channels["counter0"].scale.perCount = 2.5;
    EXPECT_EQ(standingResult(config, count).verdict, CheckResult::Open);
}

TEST(LoopChecks, AWatchdogPassesIfItTripsOnTimeWithEveryRelaySafe)
{
    const ModelSpec &model = modelNamed("E3025");
    Snapshot safe(model);
    safe.assume({model.watchdog->timeout, 3000.0});
    for (const PointSpec *relay : model.relays->channels) {
        safe.assume({relay, relay->channel == 2});
        safe.assume({model.partOf(*relay, Role::Safe), relay->channel == 2});
    }
    for (const qint64 ms : {2149, 2150, 3850, 3851})
        EXPECT_EQ((WatchdogTrip{safe, safe, ms}.passes()), ms == 2150 || ms == 3850) << ms;
    EXPECT_FALSE((WatchdogTrip{safe, safe}.passes()));
    Snapshot stuck = safe;
    stuck.assume({&model.point("relay5"), true});
    EXPECT_FALSE((WatchdogTrip{safe, stuck, 3000}.passes()));
}

} // namespace
} // namespace dam::test
