#include "tests/support/window.h"

#include <QThread>

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST_F(Window, EnablingAnUnfedWatchdogNamesTheRelaysAndWritesTheTimeoutFirst)
{
    start("E3025", "settings");
    device->poke(2, 1);
    awaitPolls();
    click("field:watchdog.enabled");
    type("field:watchdog.timeout_ms", "400");
    click("apply");
    EXPECT_EQ(shown("Enable and feed from here"), nullptr);
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay2 opens"));
    click("apply");
    answer("Enable without feeding");
    EXPECT_TRUE(says("apply-state", "2 of 2"));
    EXPECT_EQ(device->writes(), (QByteArrayList{hex("06 0201 0190"), hex("06 0200 8001")}));
}

TEST_F(Window, FeedingStartsBeforeTheEnableShowsAndIsAskedAbout)
{
    start("E3025", "settings");
    device->poke(1, 1);
    awaitPolls();
    click("field:watchdog.enabled");
    click("apply");
    answer("Enable and feed from here");
    ASSERT_TRUE(says("apply-state", "1 of 1"));
    EXPECT_EQ(device->writes().first(), hex("06 0202 55aa"));
    EXPECT_EQ(device->peek(40513) & 1, 1);
    EXPECT_TRUE(says("feeding", module->name()));

    trigger("remove");
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay1 opens"));
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay1 opens"));
    EXPECT_TRUE(window->isVisible());
    window->close();
    answer("Quit");
    ASSERT_SOON(!window->isVisible());
}

TEST_F(Window, TheWatchdogTestStopsFeedingAndShowsTheSafeStates)
{
    start("E3025");
    device->poke(66, 1);
    device->poke(40513, 1);
    click("feed");
    ASSERT_TRUE(says("feed", "On"));
    click("watchdog-test");
    answer("Let it trip");
    ASSERT_TRUE(says("feed", "Off"));
    awaitPolls();
    device->clock().advance(3000);
    EXPECT_TRUE(says("watchdog-result", "relays are in their safe states"));
    EXPECT_EQ(device->peek(2), 1);
    click("command:watchdog.clear");
    EXPECT_THAT(answer("Clear watchdog trip"), HasSubstr("may restart"));
    ASSERT_SOON(device->peek(40513) == 1);
}

TEST_F(Window, AllOnAsksWhileTheWatchdogIsTripped)
{
    start("E3025");
    device->poke(40513, 1);
    device->clock().advance(3001);
    click("all-on");
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay1, relay2, relay3, relay4, relay5 out of the safe state"));
    awaitPolls();
    EXPECT_TRUE(device->writes().isEmpty());
}

TEST_F(Window, EachHeldWriteGetsItsQuestion)
{
    start("E3025");
    device->poke(40513, 1);
    device->clock().advance(3001);
    click("switch:relay1");
    click("switch:relay2");
    ASSERT_SOON(!module->isPending(module->point("relay2")));
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay1"));
    EXPECT_THAT(answer("Switch"), HasSubstr("relay2"));
    EXPECT_TRUE(says("switch:relay2", "On"));
    EXPECT_EQ(device->writes(), QByteArrayList{hex("05 0001 FF00")});
}

TEST_F(Window, FeedingOutlastsTheReachGuideAndSaysSoWhenItEnds)
{
    start("E3025");
    click("feed");
    ASSERT_TRUE(says("feed", "On"));
    device->powerOff();
    click("Troubleshoot…");
    find<QDialog>()->reject();
    ASSERT_TRUE(device->powerOn());
    EXPECT_TRUE(getsFeeds(*device, 2));
    module->setSuspended(true);
    EXPECT_TRUE(says("window-problem", "Feeding was stopped"));
}

TEST_F(Window, AWatchdogThatAPowerCycleSwitchedOffIsShownAndPutBack)
{
    start("E3025");
    device->poke(40513, 1);
    ASSERT_SOON(module->values().isOn("watchdog.enabled"));
    click("feed");
    ASSERT_TRUE(says("feed", "On"));
    ASSERT_TRUE(device->powerCycle());
    EXPECT_TRUE(says("feeding", "not enabled"));
    EXPECT_TRUE(says("module-state", "settings lost"));
    click("Restore them…");
    EXPECT_THAT(answer("Restore them"), HasSubstr("Watchdog enabled (was On)"));
    ASSERT_SOON(device->peek(40513) & 1);
    EXPECT_TRUE(says("module-state", "online"));
    ASSERT_SOON(textOf("feeding").endsWith(module->name()) && textOf("condition").isEmpty());

    ASSERT_TRUE(device->powerCycle());
    click("Restore them…");
    answer("Keep the present ones");
    EXPECT_TRUE(says("module-state", "online"));
    EXPECT_EQ(device->peek(40513) & 1, 0);
}

TEST_F(Window, TheWatchdogStaysFedWhileTheWindowIsBlocked)
{
    constexpr int timeoutMs = 1500;
    // The module's clock runs, on a thread of its own.
    QThread thread;
    QObject there;
    there.moveToThread(&thread);
    thread.start();
    const auto onThread = [&](const std::function<void()> &task) {
        QMetaObject::invokeMethod(&there, task, Qt::BlockingQueuedConnection);
    };
    const auto end = qScopeGuard([&] {
        onThread([&] { device.reset(); });
        thread.quit();
        thread.wait();
    });
    QString target;
    onThread([&] {
        device = sim::makeEthernetModule("DAM-E3025");
        device->poke(40514, timeoutMs);
        device->listen();
        target = device->target();
    });
    attach(target, "settings");
    click("Writes: locked");
    click("field:watchdog.enabled");
    click("apply");
    answer("Enable and feed from here");
    ASSERT_TRUE(says("apply-state", "1 of 1"));
    click("Writes: unlocked");

    QThread::msleep(2 * timeoutMs);
    onThread([&] { EXPECT_EQ(device->peek(40513) & 3, 1); });
}

} // namespace
} // namespace dam::test
