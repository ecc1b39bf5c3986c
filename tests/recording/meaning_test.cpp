#include "core/report/report_text.h"
#include "tests/support/recorded_run.h"

#include <set>

namespace dam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(ThePast, KeepsItsCorrectionAndItsLimits)
{
    for (const bool corrects : {true, false}) {
        RecordedRun run({"oven", "E3046", "ch1"}, corrects ? "a.damrec" : "b.damrec");
        run[0].setLimits("ch1=83..87");
        run.pollEachSecond(0, {88.5, 88.5});
        corrects ? run[0].correctBy(-2) : run[0].setLimits("ch1=80..90");
        run.restart(9000);
        run.pollEachSecond(10'000, {88.5, 88.5});
        EXPECT_EQ(run.verdictOn(0, 1000), "fail");
        EXPECT_EQ(run.verdictOn(10'000, 11'000), "pass");
        EXPECT_EQ(run.verdict(), "fail");
        EXPECT_EQ(run.column(), corrects ? "88.5 88.5 - 86.5 86.5" : "88.5 88.5 - 88.5 88.5");
        EXPECT_THAT(run.marks("change"),
                    ElementsAre(corrects ? "Correction of Channel 1: none → − 2 °C"
                                         : "Limits of Channel 1: 83 … 87 °C → 80 … 90 °C"));
    }
}

TEST(ThePast, KeepsItsInterval)
{
    RecordedRun run;
    run[0].config.intervalMs = 20'000;
    run[0].setLimits("ch1=..90");
    for (const qint64 time : {0, 20'000, 40'000})
        run.poll(time, {85});
    run[0].config.intervalMs = 200;
    run.poll(55'000, {85});
    EXPECT_EQ(run.findings().points[0].coveredMs, 55'000);
    EXPECT_EQ(run.verdict(), "pass");
    run[0].config.intervalMs = 3'600'000;
    run.poll(155'000, {85});
    EXPECT_EQ(run.verdict(), "inconclusive") << "a longer interval hides no gap before it";
}

TEST(ThePast, CountsAndHertzNeverShareAColumn)
{
    RecordedRun run({"meter", "E3070D", "counter0.value"});
    run[0].setLimits("counter0.value=..100");
    run.poll(0, {7});
    run[0].unit = "Hz";
    run.poll(1000, {50});
    run[0].unit.clear();
    run.poll(2000, {8});
    EXPECT_EQ(run.csv(),
              "time,meter counter0.value,meter counter0.value.2 (Hz)\r\n2026-10-25T01:00:00.000Z,7,\r\n"
              "2026-10-25T01:00:01.000Z,,50\r\n2026-10-25T01:00:02.000Z,8,\r\n");
    run[0].unit = "Hz";
    run.poll(3000, {101});
    EXPECT_EQ(run.verdict(), "fail") << "the alarm's limit goes with its point";
}

TEST(ThePast, AModuleStaysOneThroughARenameAMoveAndAReplacement)
{
    for (const bool restarts : {false, true}) {
        RecordedRun run({"oven", "E3046", "ch1"}, restarts ? "a.damrec" : "b.damrec");
        run.poll(0, {1});
        const std::array<std::function<void(MadeUpModule &)>, 4> edits{
            [](MadeUpModule &module) { module.config.name = "kiln"; },
            [](MadeUpModule &module) { module.config.connection = connectionTo("127.0.0.2"); },
            [](MadeUpModule &module) { module.serial = 9; },
            // Only its MAC tells, and only once it has answered.
            [](MadeUpModule &module) {
                std::tie(module.config.name, module.config.connection) =
                    std::pair("new", connectionTo("127.0.0.3"));
            }};
        qint64 now = 0;
        for (const auto &edit : edits) {
            edit(run[0]);
            restarts ? run.restart(now + 900) : run.describe(now + 900);
            run.poll(now += 1000, {1});
        }
        EXPECT_THAT(run.csv(), testing::StartsWith("time,new ch1 (°C)\r\n"));
        EXPECT_THAT(
            run.marks("change"),
            testing::IsSupersetOf({"Name: oven → kiln", "Address: 127.0.0.1:1501 → 127.0.0.2:502",
                                   "Device: DAM-E3046 02:DA:00:00:00:01 → DAM-E3046 02:DA:00:00:00:09"}));
        Criteria byOldName = limited("oven:ch1=0..2");
        byOldName.maxGapMs = 1000;
        EXPECT_EQ(run.verdict(byOldName), "pass");
    }
}

TEST(ThePast, AModuleThatIsTakenOutCannotPassByItsAbsence)
{
    RecordedRun run;
    run.modules.emplace(1, MadeUpModule("kiln", "E3046", "ch1", 2));
    run[0].setLimits("ch1=..90");
    run[1].setLimits("ch1=..90");
    run.describe(-10);
    run.pollEachSecond(0, {85}, 1);
    run.pollEachSecond(0, {85});
    run.remove(1, 500);
    run.pollEachSecond(1000, QList<double>(10, 85));
    EXPECT_EQ(run.verdict(), "inconclusive");
    EXPECT_EQ(run.verdictOn(1000, 10'000), "pass");
    EXPECT_THAT(run.marks("change"), ElementsAre("Removed from the recording."));
}

TEST(ThePast, ARunWithNoRulesKeepsThoseOfTheFile)
{
    RecordedRun run;
    run[0].setLimits("ch1=..90");
    run.poll(0, {85});
    run[0].setLimits({});
    run.restart(900);
    run.poll(1000, {95});
    EXPECT_EQ(run.verdictOn(1000, 1000), "fail");
    EXPECT_EQ(run.writer->takeInheritors(), QStringList{"oven"});
    run.remove(0, 1500);
    run.modules.emplace(1, MadeUpModule("oven", "E3046", "ch1"));
    run.describe(1600);
    run.poll(2000, {95}, 1);
    EXPECT_EQ(run.verdictOn(2000, 2000), "") << "it was added again by hand, with no alarm";
}

// All that an export and a report say of a span.
std::string evidenceOf(RecordedRun &run, TimeSpan span)
{
    std::string text = run.csv({.span = span}) + run.csv({.span = span, .averageMs = 3000});
    for (const Criteria &criteria :
         {Criteria{span}, Criteria{.span = span, .soak = soakOf("ch*=82..88", 2000)}}) {
        const Findings findings = run.findings(criteria);
        const ReportText words(findings, TemperatureUnit::Celsius);
        text += (verdictKey(findings.verdict()) + words.reason() + words.method()).toStdString();
        for (const QStringList &row :
             words.soak() + words.probes() + words.readings() + words.gaps() + words.excursions())
            text += row.join('|').toStdString() + '\n';
    }
    for (const RecordedModule &module : run.recording->modules()) {
        for (const Mark &change : changesOf(module, span, TemperatureUnit::Celsius))
            text += change.text.toStdString() + '\n';
    }
    return text;
}

void editAtRandom(RecordedRun &run, Dice &dice, qint64 now)
{
    const auto key = int(dice.below(3));
    if (!run.modules.contains(key)) {
        run.modules.emplace(key, key == 2 ? MadeUpModule("meter", "E3070D", "counter0.value", 3)
                                          : MadeUpModule(QString("oven%1").arg(key), "E3046",
                                                         dice.oneIn(2) ? "ch1" : "ch1,ch2", quint8(key)));
        return run.describe(now);
    }
    MadeUpModule &module = run[key];
    const QString point = module.points[0]->name;
    const std::vector<std::function<void()>> edits{
        [&] { module.config.name = QString("name%1-%2").arg(key).arg(dice.below(3)); },
        [&] {
            module.config.connection = connectionTo(QString("127.0.%1.%2").arg(key).arg(1 + dice.below(3)));
        },
        [&] { module.serial = quint8(10 * key + dice.below(3)); },
        [&] { module.config.intervalMs = int(100 + dice.below(5000)); },
        [&] { module.correctBy(double(dice.below(9) - 4)); },
        [&] {
            module.config.channels["counter0"] = {"Flow",
                                                  {double(1 + dice.below(3)), dice.oneIn(2) ? "l" : "m³"}};
        },
        [&] { module.config.channels["ch1"].label = QString::number(dice.below(3)); },
        [&] { module.unit = dice.oneIn(2) ? "Hz" : ""; },
        [&] { module.config.temperatureUnit = TemperatureUnit(dice.below(3)); },
        [&] {
            module.setLimits(
                dice.oneIn(4)
                    ? QString()
                    : QString("%1=%2..%3").arg(point).arg(78 + dice.below(5)).arg(88 + dice.below(5)));
        },
        [&] {
            module.soak = dice.oneIn(4) ? Soak()
                                        : soakOf(point + "=81..89", 1000 * (1 + dice.below(4)),
                                                 1000 * dice.below(6), 92);
        },
        [&] { module.rebooted = true; },
        [&] { run.remove(key, now); },
        [&] { run.restart(now); }};
    edits[dice.below(qint64(edits.size()))]();
    run.describe(now);
}

TEST(ThePast, NoLaterEditChangesTheExportOrVerdictOfAnEarlierSpan)
{
    std::set<Verdict> verdicts;
    forEachSeed(25, [&](Dice &dice) {
        RecordedRun run;
        run.describe(-1);
        run.poll(0, {85});
        std::vector<std::pair<TimeSpan, std::string>> kept;
        for (qint64 step = 0, now = 0; step < 40; ++step) {
            if (dice.oneIn(2))
                editAtRandom(run, dice, now += 20);
            now += dice.oneIn(15) ? 9000 : 900;
            for (auto &[key, module] : run.modules) {
                const auto value = [&] { return dice.oneIn(30) ? gap : double(81 + dice.below(9)); };
                run.poll(now += 30, QList<double>{value(), value()}.first(qsizetype(module.points.size())),
                         key);
            }
            if (!dice.oneIn(8))
                continue;
            const TimeSpan whole = *run.read().span();
            const TimeSpan span{whole.from + (dice.oneIn(2) ? 0 : dice.below(whole.length() + 1)), whole.to};
            kept.emplace_back(span, evidenceOf(run, span));
            verdicts.insert(run.findings({span}).verdict());
        }
        for (const auto &[span, evidence] : kept)
            EXPECT_EQ(evidenceOf(run, span), evidence);
    });
    EXPECT_EQ(verdicts.size(), 4) << "the cases must reach every verdict";
}

} // namespace
} // namespace dam::test
