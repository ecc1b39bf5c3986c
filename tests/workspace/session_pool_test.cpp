#include "tests/support/engine.h"

namespace dam::test {
namespace {

using Sessions = EngineTest;

TEST_F(Sessions, PollEveryPointOnOneConnectionWithoutAWrite)
{
    for (const QString &model : sim::EthernetModule::models()) {
        const auto module = startModule(model, "connections=one");
        const Heard &log = add(1, module->target());
        ASSERT_TRUE(log.pollsMore(5));
        for (const PointSpec *point : modelNamed(model).select(&PointSpec::isReadable))
            EXPECT_TRUE(log.latest[*point].hasValue()) << qPrintable(point->name);
        EXPECT_EQ(log.states, std::vector{State::Online});
        EXPECT_EQ(session(1)->link()->counts(1).refused, 0);
        EXPECT_EQ(session(1)->link()->connection(), 1);
        EXPECT_TRUE(module->writes().isEmpty());
        engine.removeModule(1);
    }
}

TEST_F(Sessions, FollowARangeThatAnotherClientSets)
{
    const auto module = startModule("E3046");
    module->setTemperature(1, 50);
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.pollsMore(2));
    module->poke(40257, 0x22);
    ASSERT_TRUE(log.pollsMore(3));
    EXPECT_TRUE(log.latest.is("range", "pt100:0..100"));
    EXPECT_NEAR(log.latest.number("ch1").value(), 50, 0.01);
}

TEST_F(Sessions, OneFailedPollIsStaleAndChecksTheIdentityAgain)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.becomes(State::Online));
    module->setFaults(once(hex("02"), {.disconnect = true}));
    ASSERT_TRUE(waitUntil([&] { return log.states.size() == 3; }));
    EXPECT_EQ(log.states, (std::vector{State::Online, State::Stale, State::Online}));
    EXPECT_EQ(module->requests().count(module->requests().first()), 2);
}

TEST_F(Sessions, GoOfflineWithinThreeTimeoutsRefuseWritesAndReturn)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target(), 2 * impatientMs);
    ASSERT_TRUE(log.becomes(State::Online));
    module->clearLog();
    module->setFaults(always({.loseRequest = true}));
    ASSERT_TRUE(log.becomes(State::Offline));
    EXPECT_LE(module->requests().size(), 3);
    EXPECT_EQ(log.latest["relay1"].quality, Quality::Offline);
    EXPECT_EQ(log.latest["relay1"].value, Value());
    EXPECT_EQ(ended(write(1, "relay1=on")), "not_sent");

    module->setFaults({});
    ASSERT_TRUE(log.pollsMore(3));
    EXPECT_TRUE(log.latest["relay1.safe"].hasValue());
    EXPECT_THAT(log.events, testing::IsSupersetOf({Event::Kind::Outage, Event::Kind::Return}));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(Sessions, RefuseAnotherModuleAtTheSameAddress)
{
    const auto module = startModule("E3025", "", 1);
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.becomes(State::Online));
    module->powerOff();
    const auto twin = sim::makeEthernetModule("DAM-E3025", 2);
    ASSERT_TRUE(twin->listen(module->address(), module->port()));
    EXPECT_EQ(ended(write(1, "relay1=on")), "not_sent");
    ASSERT_TRUE(waitUntil([&] { return log.status.error && log.status.error->cause == Cause::OtherModule; }));
    EXPECT_EQ(log.status.state, State::Offline);
    EXPECT_TRUE(twin->writes().isEmpty());
}

TEST_F(Sessions, ALostWriteIsNotRepeatedAndFailsThoseBehindIt)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.becomes(State::Online));
    module->setFaults(once(hex("05"), {.disconnect = true}));
    const auto first = write(1, "relay1=on");
    EXPECT_EQ(ended(write(1, "relay2=on")), "not_sent");
    EXPECT_EQ(ended(first), "unknown");
    ASSERT_TRUE(log.pollsMore(3));
    EXPECT_TRUE(log.latest.isOn("relay1"));
    EXPECT_EQ(module->writes().size(), 1);
}

TEST_F(Sessions, ReturnBetweenTwoSlowTicksAfterAWriteIsLostAmidAPoll)
{
    const auto module = startModule("E3070D");
    module->setFaults(once(hex("06"), {.disconnect = true}));
    const Heard &log = add(1, module->target(), patientMs, 3'600'000);
    // The write then travels among the reads of the rare points.
    QObject::connect(
        session(1), &Session::statusChanged, &engine, [this] { write(1, "counters.reset"); },
        Qt::SingleShotConnection);
    ASSERT_TRUE(waitUntil([&] { return log.states.size() == 3; }));
    EXPECT_EQ(log.states, (std::vector{State::Online, State::Stale, State::Online}));
}

TEST_F(Sessions, ASilentModuleHoldsUpNoOther)
{
    const auto silent = startModule("E3025");
    silent->setFaults(always({.loseRequest = true}));
    const auto healthy = startModule("E3013");
    add(1, silent->target(), 600'000);
    EXPECT_TRUE(add(2, healthy->target()).pollsMore(20));
    EXPECT_EQ(silent->requests().size(), 1);
}

TEST_F(Sessions, ASilentStationBacksOffAndReturns)
{
    const auto bus = startBus({1, 2});
    bus->station(2)->setPowered(false);
    const Heard &healthy = add(1, bus->path() + "@1", 5 * impatientMs);
    const Heard &silent = add(2, canonicalPort(bus->path()) + "@2", 5 * impatientMs);
    EXPECT_EQ(session(1)->link(), session(2)->link());
    ASSERT_TRUE(silent.becomes(State::Offline));
    ASSERT_TRUE(healthy.pollsMore(20));
    EXPECT_LE(session(2)->link()->counts(2).requests, 4);
    bus->station(2)->setPowered(true);
    ASSERT_TRUE(silent.becomes(State::Online));
    EXPECT_EQ(ended(write(2, "out1=on")), "verified");
    EXPECT_EQ(bus->station(1)->outputs(), 0);
}

TEST_F(Sessions, ReturnAfterTheAdapterIsPluggedInAgain)
{
    const auto bus = startBus({1});
    const Heard &log = add(1, bus->path() + "@1");
    ASSERT_TRUE(log.becomes(State::Online));
    bus->unplug();
    ASSERT_TRUE(log.becomes(State::Offline));
    EXPECT_EQ(log.status.error->cause, Cause::PortMissing);
    ASSERT_TRUE(bus->open());
    ASSERT_TRUE(log.becomes(State::Online));
    EXPECT_EQ(ended(write(1, "out1=on")), "verified");
}

TEST_F(Sessions, FeedOnlyWhileAskedAndAcrossAReconnection)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.becomes(State::Online));
    module->poke(40514, 499);
    EXPECT_EQ(causeOf(await(engine.startFeeding(1))), Cause::Guard);
    EXPECT_TRUE(module->writes().isEmpty());

    module->poke(40514, 500);
    module->setFaults(once(hex("06"), {.disconnect = true}));
    EXPECT_EQ(causeOf(await(engine.startFeeding(1))), std::nullopt);
    EXPECT_TRUE(log.status.feeding);
    ASSERT_TRUE(waitUntil([&] { return module->writes().size() >= 3; }));
    EXPECT_EQ(ended(write(1, "watchdog.timeout_ms=499")), "not_sent");
    EXPECT_THAT(module->writes(), testing::Each(hex("06 0202 55AA")));

    engine.module(1)->stopFeeding();
    ASSERT_TRUE(log.pollsMore(2));
    module->clearLog();
    ASSERT_TRUE(log.pollsMore(40));
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(Sessions, FeedingThatIsStoppedBeforeItBeginsNeverDoes)
{
    const auto module = startModule("E3025");
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.becomes(State::Online));
    engine.startFeeding(1);
    engine.module(1)->stopFeeding();
    ASSERT_TRUE(log.pollsMore(5));
    EXPECT_FALSE(log.status.feeding);
    EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(Sessions, ReportATripAndARebootOnce)
{
    const auto module = startModule("E3025");
    module->poke(40513, 1);
    const Heard &log = add(1, module->target());
    ASSERT_TRUE(log.pollsMore(2));
    module->clock().advance(3001);
    ASSERT_TRUE(log.pollsMore(3));
    ASSERT_TRUE(module->powerCycle());
    ASSERT_TRUE(log.pollsMore(3));
    EXPECT_EQ(std::ranges::count(log.events, Event::Kind::Trip), 1);
    EXPECT_EQ(std::ranges::count(log.events, Event::Kind::Reboot), 1);
}

TEST_F(Sessions, CanBeRemovedAtEveryRequest)
{
    // Identity, a poll, the start of feeding, a feed and a write: each request in turn stays unanswered.
    for (int last = 1; last <= 30; ++last) {
        SCOPED_TRACE(last);
        const auto module = startModule("E3025");
        module->setFaults(
            [&](const QByteArray &) { return sim::Fault{.loseReply = module->requests().size() >= last}; });
        add(1, module->target());
        const QPointer session(this->session(1));
        const QPointer link(session->link().get());
        std::optional<Pending<WriteOutcome>> outcomes;
        const auto start = [&] {
            engine.startFeeding(1);
            outcomes = write(1, "di1.clear_latch relay1=on");
        };
        QObject::connect(session, &Session::statusChanged, &engine, start, Qt::SingleShotConnection);
        ASSERT_TRUE(waitUntil([&] { return module->requests().size() >= last; }));
        engine.removeModule(1);
        EXPECT_TRUE(waitUntil([&] { return !session && !link && module->connectionCount() == 0; }));
        EXPECT_EQ(module->requests().size(), last);
        EXPECT_TRUE(!outcomes || outcomes->isDone());
        if (module->requests().last().startsWith(5)) {
            EXPECT_EQ(ended(outcomes.value()), "acknowledged unknown");
        }
    }
}

TEST_F(Sessions, CanBeRemovedInsideTheirOwnSignal)
{
    const auto module = startModule("E3070D");
    add(1, module->target());
    const QPointer session(this->session(1));
    QObject::connect(session, &Session::polled, [this] { engine.removeModule(1); });
    EXPECT_TRUE(waitUntil([&] { return !session && module->connectionCount() == 0; }));
}

TEST_F(Sessions, AStationCanLeaveASharedBusInMidWrite)
{
    const auto bus = startBus({1, 2});
    const Heard &staying = add(1, bus->path() + "@1");
    ASSERT_TRUE(add(2, bus->path() + "@2").becomes(State::Online));
    const QPointer leaving(session(2));
    bus->setFaults([&](const QByteArray &frame) {
        if (frame.contains("BW"))
            engine.removeModule(2);
        return sim::Fault();
    });
    EXPECT_EQ(ended(write(2, "out0=on out1=on")), "verified not_sent");
    ASSERT_TRUE(waitUntil([&] { return !leaving; }));
    ASSERT_TRUE(staying.pollsMore(3));
    EXPECT_EQ(staying.states, std::vector{State::Online});
    EXPECT_EQ(bus->writes().size(), 1);
    engine.removeModule(1);
    EXPECT_EQ(messageOf(identifyAt(connectionTo(bus->path() + "@1"))), "");
}

} // namespace
} // namespace dam::test
