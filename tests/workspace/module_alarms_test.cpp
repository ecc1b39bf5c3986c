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
        return alarms.all()[0].state.isActive();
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
        const QList<Event> events = alarms.take(State::Online, oven.poll(1, values));
        return events.isEmpty() ? std::string()
                                : (markOf({}, events[0]).kind + ' ' + events[0].text).toStdString();
    };
    EXPECT_EQ(markAfter({80, 85}), "");
    EXPECT_EQ(markAfter({80, 85.5}), "alarm Alarm: spread(ch1,ch2) above 5 (5.50 °C)");
    EXPECT_EQ(markAfter({80, gap}), "");
    EXPECT_EQ(markAfter({80, 81}), "clear Cleared: spread(ch1,ch2) above 5 (1.00 °C)");
    EXPECT_EQ(markOf({}, {.kind = Event::Kind::Alarm, .step = Event::Step::Acknowledged}).kind,
              "acknowledge");
}

} // namespace
} // namespace dam::test
