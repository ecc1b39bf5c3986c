// Results carry their time and go when they stop being true, and no message is lost.
#include "tests/support/field.h"
#include "tests/support/window.h"

namespace dam::test {
namespace {

class MessageWindow : public Window
{
protected:
    static bool startsWithTime(const QString &text)
    {
        return text.contains(QRegularExpression(R"(^\d\d:\d\d:\d\d)"));
    }

    // Of the message that is on show in the line.
    QString lineText() const
    {
        const auto *view = find("message-line")->findChild<ui::MessageView *>();
        return view->isVisible() ? view->accessibleDescription() + ' ' + view->accessibleName() : QString();
    }

    void tripInATest()
    {
        start("E3025");
        device->poke(40513, 1);
        click("watchdog-test");
        answer("Let it trip");
        awaitPolls();
        device->clock().advance(60'000);
        require([this] { return lineText().contains("relays are in their safe states"); }, "the result");
    }
};

TEST_F(MessageWindow, TheSafeStatesResultGoesWhenARelayMovesAndStaysInTheEvents)
{
    tripInATest();
    EXPECT_TRUE(startsWithTime(lineText()));
    awaitPolls();
    EXPECT_NE(textOf("watchdog-result"), "");
    device->poke(3, 1);
    ASSERT_TRUE(says("switch:relay3", "On"));
    EXPECT_EQ(textOf("watchdog-result"), "");
    ASSERT_SOON(contentsOf(workspace->eventLog().path()).contains("safe states"));
}

TEST_F(MessageWindow, TheSafeStatesResultGoesWithTheModule)
{
    tripInATest();
    device->powerOff();
    ASSERT_SOON(module->status().error.has_value());
    EXPECT_EQ(textOf("watchdog-result"), "");
}

TEST_F(MessageWindow, TheNewAddressIsNotSaidToAnswerWhileTheModuleIsOffline)
{
    device = startPump();
    attach(device->target(), "network");
    workspace->setLocked(false);
    type("network:ip", hostAt(6));
    click("network-change");
    answer("Write");
    ASSERT_TRUE(says("network-outcome", "Written"));
    ASSERT_TRUE(device->powerCycle());
    ASSERT_TRUE(says("network-outcome", "answers at"));
    device->powerOff();
    ASSERT_SOON(module->status().state != State::Online);
    EXPECT_EQ(textOf("network-outcome"), "");
}

TEST_F(MessageWindow, ApplysResultGoesWhenTheModuleHoldsSomethingElseOrIsAway)
{
    start("E3025", "settings");
    for (const bool goesAway : {false, true}) {
        click("field:relay1.safe");
        click("apply");
        ASSERT_TRUE(says("apply-state", "1 of 1"));
        awaitPolls();
        EXPECT_TRUE(startsWithTime(textOf("apply-state")));
        EXPECT_EQ(textOf("mark:relay1.safe"), "✓");
        goesAway ? device->powerOff() : device->poke(65, 0);
        ASSERT_SOON(textOf("apply-state").isEmpty() && textOf("mark:relay1.safe").isEmpty());
    }
}

TEST_F(MessageWindow, ARawReplyAndTheChecksSummaryGoWithTheModule)
{
    start("E3025", "diagnostics");
    enter("raw-request", "03 0040 0002");
    ASSERT_TRUE(says("raw-reply", "03 04"));
    const auto *reply = find<ui::Banner>("raw-reply");
    EXPECT_TRUE(startsWithTime(reply->accessibleDescription()));
    trigger("doctor");
    usable<QPushButton>("Check again");
    device->powerOff();
    EXPECT_TRUE(says("doctor-summary", "out of date"));
    EXPECT_EQ(reply->text(), "");
}

TEST_F(MessageWindow, TheNewestMessageIsOnShowAndTheOthersComeBack)
{
    start("E3025");
    workspace->setLocked(true);
    emit workspace->problem("The first.");
    emit workspace->problem("The second.");
    click("switch:relay1");
    EXPECT_TRUE(lineText().contains("locked"));
    click("2 more…");
    EXPECT_THAT(answer("Close"), testing::HasSubstr("The first."));
    workspace->setLocked(false);
    EXPECT_TRUE(startsWithTime(lineText()) && lineText().endsWith("The second."));
    click("Dismiss");
    EXPECT_TRUE(lineText().endsWith("The first."));
    click("Dismiss");
    EXPECT_EQ(lineText(), "");
}

TEST_F(MessageWindow, AWarningGoesWithItsCause)
{
    start("E3025");
    click("switch:relay1.pulse");
    ASSERT_TRUE(says("switch:relay1.pulse", "On"));
    click("switch:relay1.pulse");
    ASSERT_TRUE(says("window-problem", "stopped with the relay closed"));
    awaitPolls();
    emit workspace->repaintDue(); // a warning goes only after its cause has been seen
    click("switch:relay1");
    ASSERT_SOON(textOf("window-problem").isEmpty());

    device->poke(40131, 0x3F);
    device->poke(40513, 1);
    ASSERT_SOON(module->values().isOn("watchdog.enabled") && module->values().isOn("di6.count_enabled"));
    ASSERT_TRUE(device->powerCycle());
    EXPECT_TRUE(says("window-problem", "settings: Watchdog enabled (was On); Input 1"));
    EXPECT_TRUE(says("window-problem", "Input 6"));
    click("Restore them…");
    awaitPolls();
    answer("Keep the present ones");
    ASSERT_SOON(textOf("window-problem").isEmpty());
}

TEST_F(MessageWindow, DetailsHoldsWhatDoesNotFit)
{
    emit workspace->problem("Short.");
    EXPECT_EQ(shown("Details…"), nullptr);
    click("Dismiss");
    emit workspace->problem(QString("Long. ").repeated(100) + "The end.");
    click("Details…");
    EXPECT_THAT(answer("Close"), testing::EndsWith("The end."));
}

TEST_F(MessageWindow, APagesMessagesLeaveWithIt)
{
    start("E3025");
    emit module->problem("Of this page.");
    EXPECT_TRUE(lineText().endsWith("Of this page."));
    window->choose(nullptr);
    ASSERT_SOON(lineText().isEmpty());
}

} // namespace
} // namespace dam::test
