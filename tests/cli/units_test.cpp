#include "core/families/counter_rules.h"
#include "core/model/point_text.h"
#include "core/recording/event_log.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

class Batcher : public testing::Test
{
protected:
    Output run(const QString &command, const QString &rest) const
    {
        const ModuleConfig config{
            .name = "Batch",
            .connection = connectionTo(module->target()),
            .channels = {{"counter0", {"FQ-1", {0.25, "L"}}}, {"counter1", {"WQ-2", {2, "kg"}}}}};
        EXPECT_TRUE(saveWorkspace(scratchPath("w.json"), {{config}}));
        return damctl(QString("%1 Batch %2 --workspace \"%3\"").arg(command, rest, scratchPath("w.json")));
    }

    std::unique_ptr<sim::EthernetModule> module = startModule("E3070D");
};

TEST_F(Batcher, ALimitTakesTheUsersUnitAndABareNumberStaysCounts)
{
    EXPECT_EQ(run("write", "\"alarm.limit0=500 L\" counter0.preset=10l alarm.limit1=30kg").code, 0);
    EXPECT_EQ(module->peek(40806), 2000);
    EXPECT_EQ(module->peek(40789), 40);
    EXPECT_EQ(module->peek(40808), 15);
    EXPECT_THAT(run("write", "alarm.limit0=500").err, HasSubstr("125.00 L (500 counts)"));
    EXPECT_EQ(module->peek(40806), 500);

    // In this mode both limits are on counter 0.
    EXPECT_EQ(run("write", "alarm.limit1=600L alarm.mode=high_highhigh").code, 0);
    EXPECT_EQ(module->peek(40808), 2400);
    module->clearLog();
    for (const char *wrong : {"alarm.limit1=30kg", "alarm.limit0=5gal", "alarm.limit0=-0.1L",
                              "alarm.limit0=0.1L", "counter0.max=2e12L"})
        EXPECT_EQ(run("write", wrong).code, 2) << wrong;
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(Batcher, AResetLogsTheTotalThatItWiped)
{
    module->poke(40793, 1234);
    module->poke(40795, 7);
    ASSERT_EQ(run("write", "counters.reset").code, 0);
    EXPECT_THAT(contentsOf(EventLog().path()).toStdString(),
                HasSubstr("FQ-1 308.50 L (1234 counts); counter1.value WQ-2 14 kg (7 counts)"));
}

TEST_F(Batcher, AnOutputThatIsOnBelowTheLimitIsNoAlarm)
{
    Snapshot state(modelNamed("E3070D"));
    const auto isAlarm = [&](const QStringList &texts) {
        for (const QString &text : texts) {
            const PointSpec &point = state.model()->point(text.section('=', 0, 0));
            state.assume({&point, valueOf(parseValue(point, text.section('=', 1)))});
        }
        return counter::isAlarmOutputOn(state, state.model()->point("do1"));
    };
    state.assume({&state.model()->point("counter1.value"), 1250.0});
    EXPECT_FALSE(
        isAlarm({"do1=on", "counter1.alarm_enabled=on", "counter1.count_enabled=on", "alarm.limit1=1251"}));
    EXPECT_TRUE(isAlarm({"alarm.limit1=1250"}));
    EXPECT_FALSE(isAlarm({"counter1.mode=frequency"}));
}

TEST_F(Batcher, ItsOwnAlarmIsAnEventOnce)
{
    ASSERT_EQ(run("write", "alarm.limit0=500L counter0.alarm_enabled=on counter0.count_enabled=on").code, 0);
    module->addPulses(0, 2000);
    const QString said = QString::fromStdString(run("watch", "--count 5 --interval 10").err);
    EXPECT_EQ(said.count("Counter alarm: counter0.value FQ-1 has reached 500.00 L (2000 counts)"), 1)
        << said.toStdString();
}

} // namespace
} // namespace dam::test
