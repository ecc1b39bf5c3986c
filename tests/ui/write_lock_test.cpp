// What the controls look like while writes are locked.
#include "tests/support/window.h"
#include "ui/controls/write_lock.h"

namespace dam::test {
namespace {

TEST_F(Window, EveryControlThatWritesLooksLockedUntilWritesAreUnlocked)
{
    const QRegularExpression writes(
        "^(switch:|command:|all-o|feed$|clear-|apply$|watchdog-test|network-change|"
        "eeprom-write|restore$|show-text|Send$|Set and store|Set without|Restore original)");
    int seen = 0;
    forEveryTab([&] {
        for (QAbstractButton *control : window->page()->findChildren<QAbstractButton *>()) {
            const QString name = control->objectName().isEmpty() ? control->text() : control->objectName();
            if (!control->isVisible() || !name.contains(writes))
                continue;
            SCOPED_TRACE(name.toStdString());
            ++seen;
            EXPECT_EQ(control->accessibleDescription(), "Writes are locked");
            const QImage locked = control->grab().toImage();
            workspace->setLocked(false);
            EXPECT_EQ(control->accessibleDescription(), "");
            EXPECT_NE(control->grab().toImage(), locked);
            workspace->setLocked(true);
        }
    });
    EXPECT_GT(seen, 60);
}

TEST_F(Window, ALockedRelayShowsItsStateAndSaysWhyNothingIsSent)
{
    start("E3025");
    device->poke(2, 1);
    workspace->setLocked(true);
    EXPECT_TRUE(says("switch:relay2", "On"));
    click("switch:relay2");
    EXPECT_TRUE(says("notice", "locked"));
    click("Unlock writes");
    EXPECT_FALSE(ui::looksLocked(find("switch:relay2")));
    EXPECT_EQ(textOf("notice"), "");
    EXPECT_TRUE(device->writes().isEmpty());
}

TEST_F(Window, FeedingCanBeStoppedWhileWritesAreLocked)
{
    start("E3025");
    click("feed");
    ASSERT_TRUE(says("feed", "On"));
    workspace->setLocked(true);
    EXPECT_FALSE(ui::looksLocked(find("feed")));
    click("feed");
    ASSERT_TRUE(says("feed", "Off"));
    EXPECT_TRUE(ui::looksLocked(find("feed")));
}

} // namespace
} // namespace dam::test
