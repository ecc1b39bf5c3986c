#include "core/device/scan.h"
#include "core/link/frame_text.h"
#include "core/link/fx_link.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

Endpoint timedChannel(const sim::SerialBus &bus, const SerialSettings &settings = {},
                      int timeoutMs = patientMs)
{
    Connection connection = connectionTo(bus.path() + "@3", timeoutMs);
    connection.serial = settings;
    return endpointTo(connection);
}

Result<QByteArray> askWithin(Endpoint endpoint, int timeoutMs, const QByteArray &payload)
{
    endpoint.timeoutMs = timeoutMs;
    return await(endpoint.sendRead(payload));
}

TEST(FxPause, TheDefaultServesAStationThatIsDeafAfterItsReply)
{
    const auto bus = startBus({3}, {.quirks = quirksOf("deaf-after-reply=3")});
    const Endpoint endpoint = timedChannel(*bus);
    for (int i = 0; i < 20; ++i)
        ASSERT_EQ(messageOf(await(endpoint.sendRead(fx::readWord()))), "") << i;
}

TEST(FxPause, ALongerOneServesASlowerStation)
{
    const auto bus = startBus({3}, {.quirks = quirksOf("deaf-after-reply=80")});
    const Endpoint endpoint = timedChannel(*bus, {.pauseMs = 90});
    for (int i = 0; i < 3; ++i)
        ASSERT_EQ(messageOf(await(endpoint.sendRead(fx::readWord()))), "") << i;
    static_cast<FxLink &>(*endpoint.link).setSettings({.pauseMs = 0});
    EXPECT_TRUE(waitUntil([&] { return !askWithin(endpoint, impatientMs, fx::readWord()); }));
}

TEST(FxPause, ALineThatNeverFallsQuietStillGetsTheRequest)
{
    const auto bus = startBus({3});
    const Endpoint endpoint = timedChannel(*bus, {.pauseMs = 100});
    QTimer noise;
    noise.callOnTimeout([&] { bus->inject("x"); });
    noise.start(2);
    EXPECT_EQ(valueOf(await(endpoint.sendRead(fx::readWord()))), "0000");
}

TEST(FxWaitDigit, IsInOurFramesAndTheirSumsButNotInARawOne)
{
    const auto bus = startBus({3});
    const Endpoint endpoint = timedChannel(*bus, {.waitDigit = 10});
    for (const QByteArray &payload :
         {fx::readWord(), fx::writeBit(6, true), fx::writeWord(0xA5), QByteArray("WR0M000001")})
        EXPECT_EQ(messageOf(await(endpoint.sendRead(payload))), "");
    EXPECT_EQ(bus->requests(), (QByteArrayList{"\00503FFWRAM00000147", "\00503FFBWAM00060116E",
                                               "\00503FFWWAM00000100A522", "\00503FFWR0M00000136"}));
    EXPECT_THAT(frameMeaning({.protocol = Protocol::FxLink, .bytes = bus->requests()[1]}).toStdString(),
                testing::HasSubstr("write M6 = 1"));
}

TEST(FxWaitDigit, ExtendsTheDeadline)
{
    const auto bus = startBus({3});
    EXPECT_EQ(messageOf(await(timedChannel(*bus, {.waitDigit = 15}, 130).sendRead(fx::readWord()))), "");
    EXPECT_EQ(messageOf(await(timedChannel(*bus, {}, 130).sendRead("WRFM000001"))), "");
}

TEST(FxTiming, AScanKeepsItAndEstimatesWithIt)
{
    SerialSweep sweep{{.serial = {.pauseMs = 0}}, {1, 2}, true};
    const int quick = sweep.estimateSeconds();
    sweep.connection.serial = {.pauseMs = 400, .waitDigit = 10};
    EXPECT_EQ(sweep.estimateSeconds() - quick, 216);
    for (const SerialSettings &each : sweep.settings())
        ASSERT_TRUE(each.pauseMs == 400 && each.waitDigit == 10);
}

TEST(FxTiming, IsSetByTheWorkspaceAndByFlags)
{
    const auto bus = startBus({3});
    ModuleConfig module{.name = "valves", .connection = connectionTo(bus->path() + "@3")};
    module.connection.serial = {.pauseMs = 25, .waitDigit = 2};
    const QString path = scratchPath("plant.json");
    ASSERT_TRUE(saveWorkspace(path, {.modules = {module}}));
    EXPECT_TRUE(valueOf(loadWorkspace(path)).modules[0].connection == module.connection);
    const QString read = "read valves in0 --workspace " + path;
    EXPECT_EQ(damctl(read).code, 0);
    EXPECT_EQ(bus->requests().last().mid(5, 3), "WR2");
    EXPECT_EQ(damctl(read + " --fx-wait 11 --pause 0").code, 0);
    EXPECT_EQ(bus->requests().last().mid(5, 3), "WRB");
    for (const char *flag : {" --fx-wait 16", " --pause 1001"})
        EXPECT_EQ(damctl(read + flag).code, 2) << flag;
}

TEST(FxLateReply, NeverAnswersTheNextRead)
{
    // Within the time for which the link waits, and long after it.
    for (const int lateMs : {250, 1200}) {
        const auto bus = startBus({3});
        const Endpoint endpoint = timedChannel(*bus);
        bus->setFaults(once("WR", {.delayMs = lateMs}));
        ASSERT_EQ(causeOf(askWithin(endpoint, 100, fx::readWord())), Cause::NoAnswer);
        bus->station(3)->setInputs(0x5A);
        EXPECT_EQ(valueOf(await(endpoint.sendRead(fx::readWord()))), "5A00") << lateMs;
    }
}

TEST(FxLateReply, ALateAckDoesNotAcknowledgeAWriteThatWasLost)
{
    const auto bus = startBus({3});
    const Endpoint endpoint = timedChannel(*bus);
    bus->setFaults(once("BW", {.delayMs = 500}));
    ASSERT_EQ(causeOf(askWithin(endpoint, 300, fx::writeBit(0, true))), Cause::NoAnswer);
    bus->setFaults(once("BW", {.loseRequest = true}));
    EXPECT_EQ(causeOf(askWithin(endpoint, impatientMs, fx::writeBit(1, true))), Cause::NoAnswer);
    EXPECT_EQ(bus->station(3)->outputs(), 1);
}

TEST(FxLateReply, DoesNotVerifyAWriteThatHadNoEffect)
{
    const auto bus = startBus({3});
    const Device device = deviceAt(bus->path() + "@3");
    bus->setFaults(always({.loseRequest = true}));
    ASSERT_FALSE(askWithin(device.endpoint, impatientMs, fx::readWord()));
    // The reply to that read, with out0 on, comes just when a read-back sent at once would be waiting.
    QElapsedTimer sinceTimeout;
    sinceTimeout.start();
    bus->setFaults([&](const QByteArray &frame) {
        bus->station(3)->setOutputs(0);
        const bool readsBack = frame.contains("WR") && !bus->writes().isEmpty();
        return sim::Fault{.noise = readsBack && sinceTimeout.elapsed() < 1500 ? "\00203FF0001\003B3" : ""};
    });
    EXPECT_EQ(outcomesOf(writeTo(device, "out0=on")), "mismatch");
}

TEST(FxLateReply, ADeadStationDoesNotHoldUpAnother)
{
    const auto bus = startBus({3});
    const Endpoint alive = timedChannel(*bus, {.pauseMs = 0});
    Endpoint dead = alive;
    dead.unit = 4;
    ASSERT_FALSE(askWithin(dead, impatientMs, fx::readWord()));
    QElapsedTimer time;
    time.start();
    EXPECT_TRUE(await(alive.sendRead(fx::writeBit(0, true))));
    dead.priority = Priority::Retry;
    EXPECT_FALSE(askWithin(dead, 10, fx::readWord()));
    EXPECT_LT(time.elapsed(), 1900) << "a write to the dead station would have waited 2 s";
}

} // namespace
} // namespace dam::test
