#include "core/workspace/alarm_file.h"
#include "core/workspace/alarm_programs.h"
#include "core/workspace/module_alarms.h"
#include "tests/support/recorded_run.h"

namespace dam::test {
namespace {

TEST(Safeguards, AnOpenWireRaisesAnAlarmAndNeverClearsOne)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    ModuleAlarms alarms;
    alarms.setRules({{.point = "ch1", .kind = AlarmRule::Low, .limit = 80}});
    const auto activeAfter = [&](double celsius, Quality quality) {
        oven.quality = quality;
        alarms.take(State::Online, oven.poll(1, {celsius}));
        return alarms.all()[0].state.isActive;
    };
    EXPECT_TRUE(activeAfter(-200, Quality::Limit));
    EXPECT_TRUE(activeAfter(600, Quality::Limit));
    EXPECT_FALSE(activeAfter(85, Quality::Good));
}

TEST(ModuleAlarms, WatchADerivedValueAndMarkEachStep)
{
    MadeUpModule oven("oven", "E3046", "ch1,ch2");
    ModuleAlarms alarms;
    alarms.setModel(oven.config.model);
    alarms.setRules(alarmsFor(valueOf(Band::parse("spread(ch1,ch2)=..5"))));
    const auto markAfter = [&](const QList<double> &values) {
        const QList<AlarmChange> changes = alarms.take(State::Online, oven.poll(1, values)).changes;
        return changes.isEmpty()
                   ? std::string()
                   : (markOf({}, changes[0].event).kind + ' ' + changes[0].event.text).toStdString();
    };
    EXPECT_EQ(markAfter({80, 85}), "");
    EXPECT_EQ(markAfter({80, 85.5}), "alarm Alarm: spread(ch1,ch2) above 5 (5.50 °C)");
    EXPECT_EQ(markAfter({80, gap}), "");
    EXPECT_EQ(markAfter({80, 81}), "clear Cleared: spread(ch1,ch2) above 5 (1.00 °C)");
    EXPECT_EQ(markOf({}, {.kind = Event::Kind::Alarm, .step = Event::Step::Acknowledged}).kind,
              "acknowledge");
}

TEST(ModuleAlarms, AnyRuleImpliesOneForGoingOffline)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    ModuleAlarms alarms;
    EXPECT_TRUE(alarms.take(State::Offline, oven.poll(1, {gap})).changes.isEmpty());
    alarms.setRules({{.point = "ch1", .limit = 90, .program = "/bin/page"}});
    EXPECT_TRUE(alarms.take(State::Stale, oven.poll(2, {gap})).changes.isEmpty());
    const QList<AlarmChange> changes = alarms.take(State::Offline, oven.poll(3, {gap})).changes;
    ASSERT_EQ(changes.size(), 1);
    EXPECT_EQ(changes[0].event.text, "Alarm: the module is offline");
    EXPECT_EQ(changes[0].programs, QStringList{"/bin/page"});
    EXPECT_EQ(alarms.rules().size(), 1);
}

TEST(ModuleAlarms, OneThatIsRemovedWhileRaisedIsNotCalledCleared)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    ModuleAlarms alarms;
    alarms.setRules({{.point = "ch1", .limit = 90, .program = "/bin/page"}});
    alarms.take(State::Online, oven.poll(1, {95}));
    const QList<AlarmChange> edits = alarms.setRules({{.point = "ch1", .limit = 92, .program = "/bin/page"}});
    ASSERT_EQ(edits.size(), 1);
    EXPECT_EQ(edits[0].event.text, "The alarm limit of ch1 is now: above 92. Before: above 90.");
    EXPECT_TRUE(edits[0].programs.isEmpty());
    alarms.take(State::Offline, oven.poll(2, {gap}));
    const QList<AlarmChange> changes = alarms.setRules({});
    ASSERT_EQ(changes.size(), 2);
    EXPECT_EQ(changes[0].event.text, "Alarm: ch1 above 92. It was removed while it was raised.");
    EXPECT_EQ(changes[1].event.text, "Alarm: the module is offline. It was removed while it was raised.");
    for (const AlarmChange &change : changes) {
        const QJsonObject details = alarmDetails({}, change);
        EXPECT_EQ(details["state"].toString(), "removed");
        EXPECT_TRUE(details["value"].isNull());
        EXPECT_EQ(change.programs, QStringList{"/bin/page"});
    }
}

TEST(ModuleAlarms, AProgramHearsAnEndAlsoIfTheAlarmGoesOnWithoutIt)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    const AlarmRule high{.point = "ch1", .limit = 90};
    const AlarmRule low{.point = "ch1", .kind = AlarmRule::Low, .program = "/bin/page"};
    const AlarmRule away{.kind = AlarmRule::Offline, .program = "/bin/page"};
    for (const AlarmRule &removed : {low, away}) {
        ModuleAlarms alarms;
        alarms.setRules({high, removed});
        alarms.take(State::Offline, oven.poll(1, {gap}));
        const QList<AlarmChange> changes = alarms.setRules({high});
        ASSERT_EQ(changes.size(), 1);
        EXPECT_EQ(changes[0].turn, AlarmChange::Removed);
        EXPECT_EQ(changes[0].programs, QStringList{"/bin/page"});
        EXPECT_TRUE(alarms.all().last().state.isActive);
    }
}

TEST(ModuleAlarms, OneOnAPointThatAnotherModelLacksIsRemoved)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    ModuleAlarms alarms;
    alarms.setModel(oven.config.model);
    alarms.setRules({{.point = "ch1", .limit = 90}});
    alarms.take(State::Online, oven.poll(1, {95}));
    const QList<AlarmChange> changes = alarms.setModel(&modelNamed("E3025"));
    ASSERT_EQ(changes.size(), 1);
    EXPECT_EQ(changes[0].turn, AlarmChange::Removed);
}

TEST(ModuleAlarms, KeepTheirStatesThroughAnEditAndARestart)
{
    MadeUpModule oven("oven", "E3046", "ch1");
    const AlarmRule low{.point = "ch1", .kind = AlarmRule::Low, .limit = 10, .waits = true};
    ModuleAlarms before;
    before.setRules({{.point = "ch1", .limit = 90}, low});
    before.take(State::Online, oven.poll(runStart, {95}));
    before.take(State::Online, oven.poll(runStart + 1, {50}));
    const QList<AlarmRule> edited{{.point = "ch1", .limit = 92}, low};
    before.setRules(edited);
    ASSERT_TRUE(saveAlarmStates(scratchPath("alarms.json"), {{"oven", {"127.0.0.1:502", before.toKeep()}}}));

    ModuleAlarms after;
    after.restore(valueOf(loadAlarmStates(scratchPath("alarms.json")))["oven"].alarms);
    after.setRules(edited);
    EXPECT_TRUE(after.all()[0].state.needsAcknowledging && !after.all()[0].state.isActive);
    EXPECT_EQ(after.all()[0].state.raisedAt, runStart);
    // The oven has cooled meanwhile, which is no cold start.
    EXPECT_EQ(after.take(State::Online, oven.poll(runStart + 2, {5})).changes.size(), 1);
}

TEST(KeptAlarmStates, FollowANewNameButNeverGoToAnotherModule)
{
    const KeptAlarms kept{{"oven", {"127.0.0.1:1"}}};
    const ModuleConfig kiln{.name = "kiln", .connection = {{"127.0.0.1", 1}}};
    const ModuleConfig moved{.name = "oven", .connection = {{"127.0.0.1", 2}}};
    EXPECT_EQ(afterRenames(kept, {kiln}).keys(), QStringList{"kiln"});
    EXPECT_EQ(afterRenames(kept, {kiln, moved}).keys(), QStringList{"oven"});
}

} // namespace
} // namespace dam::test
