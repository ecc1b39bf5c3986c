#include "core/service/backup/restore.h"
#include "tests/support/engine.h"
#include "tests/support/field.h"
#include "tests/support/system.h"

namespace dam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Feeding : public EngineTest
{
protected:
    // The module's clock runs, and a request may take far longer than its watchdog allows.
    void start(int watchdogMs)
    {
        module = sim::makeEthernetModule("DAM-E3025");
        module->poke(40514, watchdogMs);
        ASSERT_TRUE(module->listen());
        ASSERT_TRUE(add(1, module->target()).becomes(State::Online));
    }

    void enableAndFeed()
    {
        const WriteOutcome held = write(1, "watchdog.enabled=on").wait();
        ASSERT_TRUE(held.couldFeed);
        const WriteRequest request{assignmentsOf(modelNamed("E3025"), "watchdog.enabled=on"),
                                   Grouping::OneByOne, held.warnings, true};
        ASSERT_EQ(outcomesOf(await(engine.write(1, request)).results), "verified");
    }

    std::unique_ptr<sim::EthernetModule> module;
};

TEST_F(Feeding, OutlastsALostReplyToAPollAFeedOrAWrite)
{
    start(2400);
    enableAndFeed();
    for (const char *request : {"01", "06 0202", "05"}) {
        module->setFaults(once(hex(request), {.loseReply = true}));
        if (hex(request) == hex("05")) {
            EXPECT_EQ(ended(write(1, "relay1=on")), "unknown");
        }
        ASSERT_TRUE(getsFeeds(*module, 3));
        EXPECT_EQ(module->peek(40513) & 3, 1) << request;
    }
    EXPECT_THAT(heard[1].text, Not(HasSubstr("late")));
}

TEST_F(Feeding, OutlastsAConnectionThatFallsSilent)
{
    start(4800);
    enableAndFeed();
    const int connection = session(1)->link()->connection();
    module->setFaults([&](const QByteArray &) {
        return sim::Fault{.loseRequest = session(1)->link()->connection() == connection};
    });
    ASSERT_TRUE(getsFeeds(*module, 2));
    EXPECT_EQ(module->peek(40513) & 3, 1);
    EXPECT_EQ(session(1)->link()->connection(), connection + 1);
}

TEST_F(Feeding, KeepsItsConnectionWhenEveryReplyBecomesSlow)
{
    start(2400);
    enableAndFeed();
    module->setFaults(always({.delayMs = 600}));
    EXPECT_TRUE(heard[1].says("too short for this connection"));
    EXPECT_EQ(module->peek(40513) & 3, 1);
    EXPECT_EQ(session(1)->link()->connection(), 1);
}

TEST_F(Feeding, OutlastsALostReplyThatFollowsASlowOne)
{
    start(4800);
    enableAndFeed();
    int polls = 0;
    module->setFaults([&](const QByteArray &pdu) {
        const int number = pdu[0] == 1 ? ++polls : 0;
        return sim::Fault{.delayMs = number == 1 ? 2700 : 0, .loseReply = number == 2};
    });
    ASSERT_TRUE(waitUntil([&] { return polls > 2; }));
    EXPECT_EQ(module->peek(40513) & 3, 1);
}

TEST_F(Feeding, TakesNoLateReplyForAnotherRequests)
{
    start(2400);
    enableAndFeed();
    module->setFaults(once(hex("01"), {.delayMs = 1800}));
    ASSERT_TRUE(heard[1].becomes(State::Stale));
    module->poke(1, 1);
    ASSERT_TRUE(heard[1].pollsMore(1));
    EXPECT_TRUE(heard[1].latest.isOn("relay1"));
    EXPECT_EQ(session(1)->link()->connection(), 1);
}

TEST_F(Feeding, RefusesATimeoutThatTheRoundTripCannotKeep)
{
    start(1000);
    module->setFaults(
        [](const QByteArray &pdu) { return sim::Fault{.delayMs = pdu == hex("03 0201 0001") ? 150 : 0}; });
    EXPECT_THAT(messageOf(await(engine.startFeeding(1))), HasSubstr("too short for this connection"));
    EXPECT_FALSE(heard[1].status.feeding);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(Feeding, ReportsALateFeedAndItsEnd)
{
    start(600);
    ASSERT_TRUE(await(engine.startFeeding(1)));
    module->setFaults([](const QByteArray &pdu) { return sim::Fault{.loseRequest = pdu == feedRequest()}; });
    EXPECT_TRUE(heard[1].says("A feed was late"));
    EXPECT_TRUE(heard[1].status.feedIsLate);
    module->setFaults({});
    module->powerCycle(); // ends the wait for the last lost feed
    EXPECT_TRUE(heard[1].says("being fed again, after a gap of"));
}

TEST_F(Feeding, ReportsAFeedThatTheModuleRefuses)
{
    start(600);
    module->setFaults([](const QByteArray &pdu) {
        return pdu == feedRequest() ? sim::Fault{.loseRequest = true, .exception = 2} : sim::Fault();
    });
    ASSERT_TRUE(await(engine.startFeeding(1)));
    EXPECT_TRUE(heard[1].says("refused a feed"));
}

TEST_F(Feeding, KeepsARestoreFromWritingATimeoutThatItCannotKeep)
{
    start(300);
    const RestoreOptions options{backupOf(*module).settings};
    module->poke(40514, 3000);
    const auto plan = [&] {
        return await(
            engine.runReadOnly(1, [&](const Device &device) { return planRestore(device, options); }));
    };
    const RestorePlan madeBeforeFeeding = valueOf(plan());
    ASSERT_TRUE(await(engine.startFeeding(1)));
    EXPECT_THAT(messageOf(plan()), HasSubstr("at least 500 ms"));
    const auto apply = [&](const Device &device) { return applyRestore(device, madeBeforeFeeding); };
    EXPECT_NE(valueOf(await(engine.runWriting(1, apply))).failure(), nullptr);
    EXPECT_EQ(module->peek(40514), 3000);
}

TEST_F(Feeding, AndAlarmsKeepTheComputerAwake)
{
    NEEDS_LINUX("a shell, to stand in for systemd-inhibit");
    const QString mark = scratchPath("awake");
    const QString inhibitor =
        scratchFile("systemd-inhibit", "#!/bin/sh\ntrap 'rm " + mark.toUtf8() + "; exit' TERM\n: >" +
                                           mark.toUtf8() + "\nread -r line\n");
    ASSERT_TRUE(QFile::setPermissions(inhibitor, QFile::ReadOwner | QFile::ExeOwner));
    const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
    qputenv("PATH", scratchPath({}).toUtf8() + ':' + qgetenv("PATH"));
    const auto becomes = [&](bool awake) { return waitUntil([&] { return QFile::exists(mark) == awake; }); };

    start(3000);
    EXPECT_FALSE(QFile::exists(mark));
    ASSERT_TRUE(await(engine.startFeeding(1)));
    EXPECT_TRUE(becomes(true));
    engine.module(1)->stopFeeding();
    EXPECT_TRUE(becomes(false));
    engine.setAlarms(1, {{.point = "di1.count", .kind = AlarmRule::High, .limit = 5}});
    EXPECT_TRUE(becomes(true));
    engine.removeModule(1);
    EXPECT_TRUE(becomes(false));
}

TEST(FeedWindow, ASlowReplyBeforeTwoLostOnesLeavesTheNewConnectionItsTime)
{
    // In minutes, so that the time that this test takes does not show.
    constexpr int minute = 60'000;
    const auto waitAt = [](int now, int slow) {
        const FeedWindow window{QDeadlineTimer(std::max(20 - now, 0) * minute),
                                QDeadlineTimer((30 - now) * minute), 6 * minute};
        return qRound(double(window.waitMs(slow * minute)) / minute);
    };
    EXPECT_EQ(waitAt(0, 1), 20);
    EXPECT_EQ(waitAt(20, 1), 6);
    // The second wait ends at 26 as well.
    EXPECT_EQ(waitAt(0, 8), 18);
    EXPECT_EQ(waitAt(18, 8), 8);
    EXPECT_EQ(waitAt(18, 15), 9);
}

} // namespace
} // namespace dam::test
