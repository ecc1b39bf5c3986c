#include "core/workspace/workspace_file.h"
#include "tests/support/engine.h"
#include "tests/support/home.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

using PowerCycle = EngineTest;

QString lostNames(const Heard &log)
{
    QStringList names;
    for (const Assignment &lost : log.status.lostSettings)
        names << lost.point->name;
    return names.join(' ');
}

TEST_F(PowerCycle, TooQuickForAnOutageStillShowsWhatItTookAndThatCanBePutBack)
{
    for (const auto &[model, enable] :
         {std::pair{"E3070D", "counter0.count_enabled"}, {"E3025", "watchdog.enabled"}}) {
        const auto module = startModule(model);
        const Heard &log = add(1, module->target());
        ASSERT_TRUE(log.pollsMore(2));
        const QString enabling = QString(enable) + "=on";
        const QStringList warnings = write(1, enabling).wait().warnings;
        ASSERT_EQ(ended(write(1, enabling, warnings)), "verified");
        ASSERT_TRUE(module->powerCycle());
        ASSERT_TRUE(log.says("came back with different settings"));
        EXPECT_EQ(lostNames(log), enable);
        EXPECT_THAT(log.states, testing::Not(testing::Contains(State::Offline)));

        // A second one must not make the lost values the normal ones.
        ASSERT_TRUE(module->powerCycle());
        ASSERT_TRUE(log.pollsMore(5));
        ASSERT_EQ(lostNames(log), enable);
        const WriteRequest back{.assignments = log.status.lostSettings, .accepted = warnings};
        module->setFaults(once(hex("06"), {.loseRequest = true, .disconnect = true}));
        ASSERT_EQ(outcomesOf(await(engine.write(1, back)).results), "unknown");
        ASSERT_TRUE(log.pollsMore(3));
        ASSERT_EQ(lostNames(log), enable);
        EXPECT_EQ(outcomesOf(await(engine.write(1, back)).results), "verified");
        EXPECT_TRUE(waitUntil([&] { return log.status.lostSettings.empty() && log.latest.isOn(enable); }));
        engine.removeModule(1);
    }
}

TEST_F(PowerCycle, BehindAGatewayIsSeenByTheRebootFlag)
{
    const auto module = startModule("E3025");
    module->poke(40513, 0);
    module->poke(40131, 1);
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.pollsMore(2));
    module->poke(40513, 0x8000);
    module->poke(40131, 0);
    ASSERT_TRUE(log.says("came back with different settings"));
    EXPECT_EQ(lostNames(log), "di1.count_enabled");
    EXPECT_EQ(session(1)->link()->connection(), 1);
}

TEST_F(PowerCycle, IsNotBlamedForWhatAPlcOrTheUserChanged)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.pollsMore(2));
    module->poke(40131, 1);
    ASSERT_TRUE(waitUntil([&] { return log.latest.isOn("di1.count_enabled"); }));
    ASSERT_EQ(ended(write(1, "relay2.safe=on")), "verified");
    module->setFaults(once(hex("01"), {.disconnect = true}));
    ASSERT_TRUE(waitUntil([&] { return log.states.size() == 3; }));
    ASSERT_TRUE(log.pollsMore(3));
    EXPECT_THAT(log.events, testing::Not(testing::Contains(Event::Kind::Warning)));
}

using Corrections = EngineTest;

TEST_F(Corrections, AreNotAppliedWithAnotherRangeOrOtherFactors)
{
    const auto module = startModule("E3046");
    module->setTemperature(1, 50);
    ModuleConfig config{.connection = connectionTo(module->target()), .intervalMs = 10};
    config.channels["ch1"].correction = Correction{0, 2, 100, 102};
    const Heard &log = add(1, config);
    ASSERT_TRUE(log.pollsMore(2));
    const auto shows = [&](double celsius, bool outdated) {
        return waitUntil([&] {
            const DisplayValue shown =
                engine.module(1)->config().show(modelNamed("E3046").point("ch1"), log.latest["ch1"]);
            return shown.outdatedCorrection == outdated && shown.corrected != outdated &&
                   std::abs(shown.number.value_or(0) - celsius) < 0.1;
        });
    };
    EXPECT_TRUE(shows(52, false));
    const quint16 range = module->peek(40257);
    module->poke(40257, 0x22);
    EXPECT_TRUE(shows(50, true));
    EXPECT_THAT(log.text, HasSubstr("The correction of ch1 is not applied"));
    module->poke(40257, range);
    EXPECT_TRUE(shows(52, false));
    module->poke(432770, 1); // the slope's last bit
    EXPECT_TRUE(shows(50, true));
}

TEST_F(Corrections, KeepWhatTheyWereMadeWithInTheWorkspace)
{
    WorkspaceData data = valueOf(loadWorkspace(samplePath("workspace-v1.json")));
    EXPECT_TRUE(data.modules[0].learn(CorrectionBasis{{"range", "pt100:0..100"}}));
    EXPECT_TRUE(data.modules[0].outdatedCorrections().isEmpty());
    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), data));
    ModuleConfig reopened = valueOf(loadWorkspace(scratchPath("plant.json"))).modules[0];
    reopened.learn(CorrectionBasis{{"range", "pt100:0..200"}});
    EXPECT_EQ(reopened.outdatedCorrections(), QStringList{"ch1"});
}

} // namespace
} // namespace dam::test
