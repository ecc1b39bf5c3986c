#include "tests/support/window.h"
#include "ui/panels/panels.h"
#include "ui/shell/log_view.h"
#include "ui/trend/trend_view.h"

#include <QDockWidget>

#include <QTabBar>

namespace dam::test {
namespace {

// Qt's own parts of a control, such as a spin box's line or the docks' tabs, go by the control's name.
QStringList namelessControls(const QWidget *top)
{
    QStringList nameless;
    for (const QWidget *widget : top->findChildren<QWidget *>()) {
        const auto *button = qobject_cast<const QAbstractButton *>(widget);
        const bool isControl = button || (widget->focusPolicy() & Qt::TabFocus) != 0;
        const bool isPart = widget->parent()->inherits("QAbstractSpinBox") ||
                            widget->parent()->inherits("QGraphicsView") ||
                            (widget->inherits("QTabBar") && widget->parent()->inherits("QMainWindow")) ||
                            widget->inherits("QTabWidget") || widget->inherits("QDialogButtonBox") ||
                            widget->inherits("QTableCornerButton");
        const bool hasCaption = button && button->text().contains(QRegularExpression(R"(\w)"));
        if (widget->isVisible() && isControl && !isPart && !hasCaption && widget->accessibleName().isEmpty())
            nameless << widget->metaObject()->className() + (' ' + widget->objectName());
    }
    return nameless;
}

TEST_F(Window, EveryPageOnlyLooksAndNamesItsControls)
{
    for (const QString model : {"E3025", "E3013", "E3046", "E3070D", "3708"}) {
        start(model);
        for (const ui::Tab &tab : ui::tabsOf(*module->model())) {
            SCOPED_TRACE((model + ' ' + tab.key).toStdString());
            openTab(tab.key);
            awaitPolls();
            EXPECT_EQ(window->page()->tabKey(), tab.key);
            EXPECT_THAT(namelessControls(window.get()), testing::IsEmpty());
        }
        EXPECT_THAT(bus ? bus->writes() : device->writes(), testing::IsEmpty());
        workspace->remove(module);
    }
    for (const char *dialog : {"add", "scan"}) {
        trigger(dialog);
        for (const int kind : {0, 1}) {
            find<QTabBar>("Kind of connection")->setCurrentIndex(kind);
            EXPECT_THAT(namelessControls(find<QDialog>()), testing::IsEmpty()) << dialog;
        }
        click("Cancel");
    }
    for (const char *dialog : {"guide", "commission"}) {
        trigger(dialog);
        EXPECT_THAT(namelessControls(find<QDialog>()), testing::IsEmpty()) << dialog;
        click("Close");
    }
}

TEST_F(Window, TheStartPageOffersLabelledSimulatedModules)
{
    click("start:demo");
    ASSERT_SOON(textOf("overview").count("|online|") == 5);
    EXPECT_EQ(textOf("overview").count(", simulated|"), 5);
}

TEST_F(Window, AddExplainsBadInputAndTrendsANewRtdModule)
{
    device = startModule("E3046");
    trigger("add");
    enter("address", "127.0.0.1:99999");
    EXPECT_TRUE(says("problem", "99999"));
    type("name", "Oven");
    enter("address", device->target());
    EXPECT_TRUE(says("readout:ch6", "°C"));
    EXPECT_TRUE(says("legend", "ch6 · Oven"));
    trigger("add");
    enter("address", device->target());
    EXPECT_TRUE(says("problem", "already"));

    bus = startBus({3});
    find<QTabBar>("Kind of connection")->setCurrentIndex(1);
    type("port", bus->path());
    type("station", "3");
    click("accept");
    EXPECT_TRUE(says("switch:out0", "Off"));
}

TEST_F(Window, ScanFindsModulesOnLoopbackAndOnABus)
{
    device = startModule("E3013");
    trigger("scan");
    type("range", "127.0.0.1-127.0.0.2");
    type("tcp-port", QString::number(device->port()));
    click("start");
    EXPECT_TRUE(says("Modules found", device->target() + "|DAM-E3013"));
    click("accept");
    ASSERT_SOON(shown("lamp:di16"));

    // The slowest speed has the longest timeout, which a loaded machine needs.
    bus = startBus({1}, {.baud = 600});
    trigger("scan");
    find<QTabBar>("Kind of connection")->setCurrentIndex(1);
    type("port", bus->path());
    pick("serial:baud", "600");
    type("stations", "1-x");
    click("start");
    EXPECT_TRUE(says("summary", "1-x"));
    type("stations", "1-200");
    click("start");
    EXPECT_TRUE(says("Modules found", "@1|DAM-3708"));
    click("accept"); // in mid-scan
    EXPECT_TRUE(says("switch:out0", "Off"));
    EXPECT_THAT(device->writes() + bus->writes(), testing::IsEmpty());
}

TEST_F(Window, ModulesCanBeRemovedInMidRequest)
{
    for (const char *request : {"01", "05", "14"}) {
        start("E3025");
        bool held = false;
        device->setFaults([&](const QByteArray &pdu) {
            held |= pdu.startsWith(hex(request));
            return sim::Fault{.loseReply = held};
        });
        click("trend:relay1");
        click("switch:relay1");
        openTab("settings");
        ASSERT_SOON(held);
        trigger("remove");
        answer("Remove");
        EXPECT_TRUE(workspace->modules().isEmpty());
        ASSERT_SOON(device->connectionCount() == 0);
        // A write that was under way must not vanish from the record.
        if (!device->writes().isEmpty()) {
            ASSERT_SOON(
                readFile(workspace->eventLog().path(), 16).value_or("").contains("\"point\":\"relay1\""));
        }
        QFile::remove(workspace->eventLog().path());
    }
}

TEST_F(Window, AWriteUnderWayAtTheEndIsKeptOnDisk)
{
    start("E3025");
    device->setFaults(once(hex("05"), {.loseReply = true}));
    click("switch:relay1");
    ASSERT_SOON(device->peek(1) == 1);
    launch();
    EXPECT_EQ(workspace->eventLog().latest(1).value(0).event.outcome, Outcome::Unknown);
}

TEST_F(Window, EventsListWritesOutagesAndRebootsAndOutliveTheProgram)
{
    start("E3025");
    window->findChild<QDockWidget *>("events-dock")->raise();
    click("switch:relay1");
    EXPECT_TRUE(says("Events", "|relay1|off|on|"));
    click("command:watchdog.ack_reboot");
    ASSERT_SOON(device->peek(40513) == 0 && !module->values().isOn("watchdog.rebooted"));
    awaitPolls();
    device->powerOff();
    EXPECT_TRUE(says("Events", "|Offline|"));
    ASSERT_TRUE(device->powerOn());
    EXPECT_TRUE(says("Events", "|Reboot|"));
    launch();
    window->findChild<QDockWidget *>("events-dock")->raise();
    EXPECT_TRUE(says("Events", "|relay1|off|on|"));
}

TEST_F(Window, TheConsoleAsksBeforeAWriteAndFramesAreFilteredPausedAndSaved)
{
    start("E3025", "diagnostics");
    EXPECT_TRUE(says("points", "di1.count|40065"));
    enter("raw-request", "03 7000 0001");
    EXPECT_TRUE(says("raw-reply", "83 02"));
    enter("raw-request", "05 0002 ff00");
    answer("Send");
    EXPECT_TRUE(says("raw-reply", "05 00 02 FF 00"));
    EXPECT_EQ(device->peek(3), 1);
    EXPECT_TRUE(says("counts", "Refused: 1."));

    window->findChild<QDockWidget *>("frames-dock")->raise();
    type("Filter Frames", "05 00 02 ff 00");
    ASSERT_SOON(textOf("Frames").count('\n') == 2);
    const auto *frames = find<ui::LogView>("frames");
    QTest::mouseClick(frames->findChild<QPushButton *>("pause"), Qt::LeftButton);
    type("Filter Frames", "");
    const QString paused = frames->text();
    bool logged = false;
    QObject scope;
    workspace->engine().listen(&Engine::framesLogged, &scope, [&](const auto &) { logged = true; });
    ASSERT_SOON(logged);
    for (QPushButton *button : frames->findChildren<QPushButton *>()) {
        if (button->text() == "Save…")
            QTest::mouseClick(button, Qt::LeftButton);
    }
    chooseFile(scratchPath("frames.txt"));
    EXPECT_EQ(QString(contentsOf(scratchPath("frames.txt"))), paused);
}

TEST_F(Window, TheTrendHasALaneForEachUnitAndAGapForAnOutage)
{
    const auto relays = startModule("E3025");
    attach(relays->target());
    click("trend:relay1");
    for (const char *point : {"trend:di1", "trend:di1.count"})
        clickInMenu("actions:di1", point);
    start("E3046");
    device->setTemperature(1, 50);
    click("trend:ch1");
    auto *view = find<ui::TrendView>();
    EXPECT_EQ(view->laneCount(), 3);
    const Series &series = workspace->traces().all().back().series;
    ASSERT_SOON(series.size() > 0 && std::abs(series.at(series.size() - 1).value - 50) < 0.02);
    device->powerOff();
    ASSERT_SOON(std::isnan(series.at(series.size() - 1).value));
    QTest::keyClick(view, Qt::Key_Left);
    EXPECT_TRUE(find<QAbstractButton>("trend-pause")->isChecked());
    workspace->remove(workspace->modules().first());
    EXPECT_EQ(view->laneCount(), 1);
    EXPECT_FALSE(view->grab().isNull());
}

} // namespace
} // namespace dam::test
