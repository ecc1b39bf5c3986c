#include "tests/support/window.h"

#include <QTabWidget>

namespace dam::test {
namespace {

using testing::HasSubstr;

class SerialWindow : public Window
{
protected:
    ui::Module *addStation(const QString &name, int station)
    {
        const Connection connection = connectionTo(QString("%1@%2").arg(bus->path()).arg(station), 1000);
        return valueOf(
            workspace->add({.name = name, .connection = connection, .model = &modelNamed("3708")}));
    }

    // "Valves" is on show, and "Doors" shares its bus.
    void startTwo(const QString &tabKey)
    {
        bus = startBus({3, 4});
        module = addStation("Valves", 3);
        neighbour = addStation("Doors", 4);
        require([this] { return module->isLive() && neighbour->isLive(); }, "both stations");
        window->choose(module);
        openTab(tabKey);
    }

    // "Valves" is station 3 in the workspace, and no such station answers.
    void openGuideAt(int step)
    {
        module = addStation("Valves", 3);
        window->choose(module);
        EXPECT_TRUE(says("condition", "M to PG"));
        click("Troubleshoot…");
        find<QTabBar>("Steps")->setCurrentIndex(step);
    }

    void setUpScanInAllSettings()
    {
        trigger("scan");
        find<QTabBar>("Kind of connection")->setCurrentIndex(1);
        type("port", bus->path());
        click("all-settings");
    }

    ui::Module *neighbour = nullptr;
};

TEST_F(SerialWindow, AChangeOfSpeedNamesTheOtherStationsAndAsks)
{
    startTwo("settings");
    pick("serial:baud", "9600");
    pick("dip:baud", "9600");
    for (const char *name : {"serial:use", "dip:connect"}) {
        click(name);
        EXPECT_THAT(answer("Cancel"), testing::AllOf(HasSubstr("Doors"), HasSubstr("offline")));
    }
    click("Properties…");
    find<QDialog>();
    pick("serial:baud", "9600");
    click("accept");
    EXPECT_THAT(answer("Cancel"), HasSubstr("Doors"));
    EXPECT_EQ(neighbour->config().connection.serial.baud, 38400);
    click("accept");
    answer("Save");
    ASSERT_SOON(neighbour->config().connection.serial.baud == 9600);
}

TEST_F(SerialWindow, ThePauseAndTheWaitDigitGoToTheWholeBus)
{
    startTwo("settings");
    enter("serial:pause", "30");
    enter("serial:wait", "2");
    click("serial:use");
    EXPECT_THAT(answer("Change the bus"),
                testing::AllOf(HasSubstr("Doors"), testing::Not(HasSubstr("offline"))));
    EXPECT_TRUE(says("reconnection", "Verified"));
    EXPECT_EQ(neighbour->config().connection.serial.pauseMs, 30);
    EXPECT_EQ(bus->requests().last().mid(5, 3), "WR2");
    bus->station(3)->setPowered(false);
    ASSERT_SOON(textOf("reconnection").isEmpty());
}

TEST_F(SerialWindow, AControlLineGoesToTheWholeBus)
{
    startTwo("settings");
    click("serial:rts");
    click("serial:use");
    answer("Change the bus");
    ASSERT_SOON(!neighbour->config().connection.serial.rts);
    EXPECT_TRUE(neighbour->config().connection.serial.dtr);
}

TEST_F(SerialWindow, AScanSuspendsTheBusAfterAskingAndResumesItOnEveryPath)
{
    startTwo("live");
    setUpScanInAllSettings();
    click("start");
    EXPECT_THAT(answer("Cancel"), HasSubstr("Valves, Doors"));
    EXPECT_FALSE(module->isSuspended());
    for (const char *ending : {"start", "Cancel"}) {
        click("start");
        answer("Suspend them and scan");
        EXPECT_TRUE(says("Modules found", "added as \"Valves\""));
        EXPECT_TRUE(module->isSuspended() && neighbour->isSuspended());
        click(ending);
        ASSERT_SOON(module->isLive() && neighbour->isLive());
    }
    EXPECT_TRUE(bus->writes().isEmpty());
}

TEST_F(SerialWindow, AScanGivesAKnownStationItsNewSettings)
{
    bus = startBus({3}, {.baud = 9600});
    module = addStation("Valves", 3);
    setUpScanInAllSettings();
    type("stations", "3");
    click("start");
    EXPECT_TRUE(says("Modules found", "new settings for \"Valves\""));
    click("accept");
    ASSERT_SOON(module->isLive());
    EXPECT_EQ(workspace->modules().size(), 1);
}

TEST_F(SerialWindow, TheGuideFindsALostStationUnderAnotherNumberAndSpeed)
{
    bus = startBus({1}, {.baud = 9600});
    openGuideAt(0);
    EXPECT_TRUE(says("guide-text", "24 V DC"));
    click("Next step");
    EXPECT_TRUE(says("guide-text", "M and PG"));
    find<QTabBar>("Steps")->setCurrentIndex(3);
    click("guide-scan");
    type("stations", "0-3");
    click("start");
    click("Use the selected station");
    EXPECT_TRUE(says("guide-result", "Valves answers now"));
    EXPECT_EQ(module->config().connection.target.station, 1);
    EXPECT_EQ(workspace->modules().size(), 1);
}

TEST_F(SerialWindow, TheGuideEndsWithTheFactoryReset)
{
    bus = startBus({0});
    openGuideAt(4);
    EXPECT_TRUE(says("guide-text", "Set C2 back to ON"));
    click("guide-reset");
    EXPECT_TRUE(says("reconnection", "answers as station 0, 38400"));
}

TEST_F(SerialWindow, TheGuideWithoutAModuleLeadsToTheOneForStations)
{
    trigger("guide");
    click("It is a DAM-3708 (RS-485)…");
    EXPECT_TRUE(says("guide-text", "24 V DC"));
    click("Close");
    ASSERT_SOON(!QApplication::activeModalWidget());
}

} // namespace
} // namespace dam::test
