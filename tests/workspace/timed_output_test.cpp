#include "tests/support/engine.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

class TimedOutputs : public EngineTest
{
protected:
    void SetUp() override { ASSERT_TRUE(add(1, device->target()).becomes(State::Online)); }

    Pending<TimedOutcome> run(int onMs, int cycles = 1, const std::stop_token &stop = {})
    {
        return Pending(engine.runTimed(1, {&modelNamed("E3025").point("relay2"), onMs, onMs, cycles}, stop));
    }

    Pending<TimedOutcome> holdOn(const std::stop_token &stop = {})
    {
        Pending<TimedOutcome> running = run(3'600'000, 5, stop);
        EXPECT_TRUE(waitUntil([this] { return heard[1].status.timed.value(0).isSwitched; }));
        EXPECT_EQ(device->peek(2), 1);
        return running;
    }

    const QByteArray on = hex("05 0001 ff00");
    const QByteArray off = hex("05 0001 0000");
    std::unique_ptr<sim::EthernetModule> device = startModule("E3025");
};

TEST_F(TimedOutputs, SendEachSwitchOnceAndCountTheCycles)
{
    EXPECT_EQ(run(100, 3).wait().done, 3);
    EXPECT_EQ(device->writes(), (QByteArrayList{on, off, on, off, on, off}));
    EXPECT_TRUE(heard[1].says("relay2 is Off again. Cycles done: 3 of 3."));
    EXPECT_TRUE(heard[1].status.timed.isEmpty());
}

TEST_F(TimedOutputs, EndOffHoweverAndWheneverTheyAreEnded)
{
    std::stop_source stop;
    const WritingProcedure nothing = [](Device) -> Task<Result<ProcedureResult>> {
        co_return ProcedureResult();
    };
    const std::vector<std::function<void()>> endings{
        [&] { stop.request_stop(); },           [&] { engine.setLocked(true); },
        [&] { engine.module(1)->stopTimed(); }, [&] { EXPECT_TRUE(await(engine.runWriting(1, nothing))); },
        [&] { engine.connectModule(1); },       [&] { engine.disconnectModule(1); },
        [&] { engine.removeModule(1); }};
    for (size_t i = 0; i <= 2 * endings.size(); ++i) {
        SCOPED_TRACE(i);
        engine.setLocked(false);
        engine.removeModule(1);
        SetUp();
        device->clearLog();
        stop = {};
        const bool isOff = i % 2 == 1;
        const TimedRequest request{&modelNamed("E3025").point("relay2"), 100, 3'600'000, 5};
        const Pending<TimedOutcome> running =
            isOff ? Pending(engine.runTimed(1, request, stop.get_token())) : holdOn(stop.get_token());
        ASSERT_SOON(heard[1].status.timed.value(0).done == int(isOff));
        i < 2 * endings.size() ? endings[i / 2]() : void(engine.cancel());
        const TimedOutcome outcome = running.wait();
        EXPECT_EQ(device->writes(), (QByteArrayList{on, off}));
        EXPECT_FALSE(outcome.isLeftSwitched || outcome.failure);
        EXPECT_EQ(outcome.done, int(isOff));
    }
}

TEST_F(TimedOutputs, EndBeforeAWriteThatWouldBarTheWayBackAndOutlastAnotherModulesUnlocking)
{
    const Pending<TimedOutcome> running = holdOn();
    engine.unlockOnly(2);
    ASSERT_TRUE(heard[1].pollsMore(2));
    EXPECT_EQ(device->peek(2), 1);
    engine.unlockOnly(1);
    EXPECT_EQ(ended(write(1, "relay2.pulse=on")), "verified");
    EXPECT_FALSE(running.wait().failure);
    EXPECT_EQ(device->writes(), (QByteArrayList{on, off, hex("06 0080 0002")}));
}

TEST_F(TimedOutputs, AskAboutTheWayBackBeforeTheyBegin)
{
    device->poke(66, 1);
    device->poke(40513, 1);
    device->clock().advance(3001);
    ASSERT_SOON(device->peek(2) == 1);
    device->poke(2, 0);
    TimedRequest request{&modelNamed("E3025").point("relay2"), 100};
    request.accepted = await(engine.runTimed(1, request)).warnings;
    EXPECT_THAT(request.accepted.join(' ').toStdString(), HasSubstr("safe state"));
    EXPECT_TRUE(device->writes().isEmpty());
    EXPECT_EQ(await(engine.runTimed(1, request)).done, 1);
    EXPECT_EQ(device->writes(), (QByteArrayList{on, off}));
}

TEST_F(TimedOutputs, DoNotCountACycleThatATripCutShort)
{
    device->poke(40513, 1);
    device->setFaults([this](const QByteArray &) {
        if (heard[1].status.timed.value(0).isSwitched)
            device->clock().advance(3001);
        return sim::Fault();
    });
    const TimedOutcome outcome = run(100, 3).wait();
    EXPECT_EQ(outcome.done, 0);
    EXPECT_FALSE(outcome.isLeftSwitched);
    EXPECT_TRUE(heard[1].says("switched it back early"));
}

TEST_F(TimedOutputs, GiveWayToAWriteToTheirOutputAndHoldUpNoOther)
{
    const Pending<TimedOutcome> running = holdOn();
    EXPECT_EQ(ended(write(1, "relay3=on")), "verified");
    EXPECT_THAT(run(100).wait().failure->error->message.toStdString(), HasSubstr("already"));
    EXPECT_EQ(ended(write(1, "relay2=on")), "verified");
    EXPECT_FALSE(running.wait().failure);
    EXPECT_EQ(device->writes(), (QByteArrayList{on, hex("05 0002 ff00"), off, on}));
}

TEST_F(TimedOutputs, ALostLinkIsReportedAndNothingIsSentLater)
{
    std::stop_source stop;
    const Pending<TimedOutcome> running = holdOn(stop.get_token());
    device->setFaults(always({.loseRequest = true, .disconnect = true}));
    stop.request_stop();
    EXPECT_TRUE(running.wait().isLeftSwitched);
    EXPECT_TRUE(heard[1].says("may still be On"));
    device->setFaults({});
    ASSERT_TRUE(heard[1].pollsMore(3));
    EXPECT_EQ(device->writes(), QByteArrayList{on});
}

TEST_F(TimedOutputs, SwitchOffOverANewConnectionAndAfterAnUnansweredOn)
{
    device->setFaults(once(on, {.disconnect = true}));
    const TimedOutcome outcome = run(100, 3).wait();
    EXPECT_EQ(outcome.failure->outcome, Outcome::Unknown);
    EXPECT_FALSE(outcome.isLeftSwitched);
    EXPECT_EQ(device->writes(), (QByteArrayList{on, off}));
}

TEST_F(TimedOutputs, LeaveARelayInTheSafeStateOfATrip)
{
    device->poke(66, 1);
    device->poke(40513, 1);
    std::stop_source stop;
    const Pending<TimedOutcome> running = holdOn(stop.get_token());
    device->clock().advance(3001);
    stop.request_stop();
    EXPECT_THAT(running.wait().failure->error->message.toStdString(), HasSubstr("safe state"));
    EXPECT_EQ(device->peek(2), 1);
}

TEST_F(TimedOutputs, NeedTheLockOpenForTheirModuleAndSpareTheContacts)
{
    EXPECT_THAT(run(99).wait().failure->error->message.toStdString(), HasSubstr("wear"));
    engine.unlockOnly(2);
    EXPECT_FALSE(run(100).wait().wasSwitched);
    EXPECT_EQ(ended(write(1, "relay1=on")), "not_sent");
    EXPECT_TRUE(device->writes().isEmpty());
    engine.unlockOnly(1);
    EXPECT_EQ(run(100).wait().done, 1);
    EXPECT_FALSE(await(engine.runWritingAs("any", {})));
}

} // namespace
} // namespace dam::test
