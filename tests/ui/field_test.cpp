#include "core/service/backup/backup_store.h"
#include "tests/support/field.h"
#include "tests/support/window.h"
#include "tests/ui/url_catcher.h"
#include "ui/controls/hex_editor.h"
#include "ui/controls/place_boxes.h"

#include <QDesktopServices>
#include <QTabWidget>
#include <QTableWidget>

namespace dam::test {
namespace {

using testing::HasSubstr;

class FieldWindow : public Window
{
protected:
    // Until its first automatic backup is saved.
    void startPumpOn(const QString &tabKey)
    {
        device = startPump();
        attach(device->target(), tabKey);
        workspace->setLocked(false);
        require([this] { return !storedBackups(module->backupFolder()).isEmpty(); }, "a backup");
    }

    void changeAddress(int last)
    {
        type("network:ip", hostAt(last));
        click("network-change");
        EXPECT_THAT(answer("Write"), HasSubstr(hostAt(last).toStdString()));
        require([&] { return device->eeprom(1)[3] == last; }, "the write");
    }

    void unplug()
    {
        device->powerOff();
        require([this] { return module->status().state != State::Online; }, "the outage");
    }
};

TEST_F(FieldWindow, NetworkMovesAModuleAndTheWorkspaceFollows)
{
    startPumpOn("network");
    type("network:ip", hostAt(255));
    EXPECT_TRUE(says("network-problem", "broadcast"));
    changeAddress(6);
    ASSERT_SOON(module->expectedAt());
    ASSERT_TRUE(device->powerCycle());
    ASSERT_SOON(module->config().connection.target.host == hostAt(6) && module->isLive());
    EXPECT_EQ(module->name(), device->target());
}

TEST_F(FieldWindow, NetworkStopsWaitingForAMoveThatWasTakenBack)
{
    startPumpOn("network");
    changeAddress(6);
    ASSERT_SOON(module->expectedAt());
    awaitPolls();
    changeAddress(5);
    ASSERT_SOON(!module->expectedAt());
}

TEST_F(FieldWindow, NetworkOpensTheWebPageAndResetsForTheShelf)
{
    startPumpOn("network");
    UrlCatcher browser;
    QDesktopServices::setUrlHandler("http", &browser, "open");
    click("network-web-page");
    QDesktopServices::unsetUrlHandler("http");
    EXPECT_EQ(browser.opened, QUrl("http://" + hostAt(5) + '/'));
    click("network-reset");
    EXPECT_THAT(answer("Write"), HasSubstr("no factory value"));
    ASSERT_TRUE(says("network-outcome", "Written and read back"));
    EXPECT_EQ(device->peek(66), 0);
    EXPECT_FALSE(module->expectedAt());

    unplug();
    const auto spare = startAt(80, "E3025");
    trigger("replace");
    type("spare", spare->target());
    EXPECT_EQ(textOf("new-ip"), hostAt(5)) << "from the backup before the reset";
    click("check-spare");
    click("Replace");
    ASSERT_SOON(spare->peek(66) == 1);
}

TEST_F(FieldWindow, NetworkWarnsOfTheAddressOfAModuleThatIsOff)
{
    startPumpOn("network");
    ASSERT_TRUE(workspace->add({.name = "Oven", .connection = {{hostAt(6), device->port()}}}));
    type("network:ip", hostAt(6));
    click("network-change");
    EXPECT_THAT(answer("Cancel"), HasSubstr("the address of \"Oven\""));
}

TEST_F(FieldWindow, APlansEncodingCanBeNamed)
{
    trigger("commission");
    click("Open a plan…");
    chooseFile(scratchFile("plan.csv", "name,model,ip,mask,gateway\npump\xB1\xC3,E3025,127.0.0.5,24,\n"));
    EXPECT_TRUE(says("commission-state", "guessed to be windows-1252"));
    pick("plan-encoding", "GBK");
    ASSERT_SOON(find<QTableWidget>()->item(0, 0)->text() == "pump泵");
    EXPECT_FALSE(textOf("commission-state").contains("guessed"));
}

TEST_F(FieldWindow, EepromEditsUndoesAndWrites)
{
    startPumpOn("eeprom");
    auto *editor = find<ui::HexEditor>();
    const auto open = [&](const QString &title, int file) {
        pick("eeprom-file", title);
        require([&] { return editor->bytes() == device->eeprom(file); }, title);
        enter("eeprom-goto", "0x101");
        QTest::keyClicks(editor, "ca");
    };
    open("File 0: factory", 0);
    EXPECT_TRUE(says("eeprom-outcome", "locked"));
    open("File 4", 4);
    QTest::keyClicks(editor, "fe");
    click("eeprom-undo");
    click("eeprom-write");
    answer("Write");
    EXPECT_TRUE(says("eeprom-outcome", "Written and read back"));
    EXPECT_EQ(device->eeprom(4).mid(0x100, 3), hex("ff ca ff"));
}

TEST_F(FieldWindow, BackupComparesAndRestores)
{
    startPumpOn("backup");
    EXPECT_TRUE(says("backups", "When first seen"));
    device->poke(66, 0);
    ASSERT_SOON(textOf("differences").count('\n') == 1);
    click("restore");
    EXPECT_THAT(answer("Write"), HasSubstr("relay2.safe"));
    EXPECT_TRUE(says("backup-outcome", "Written and read back"));
    EXPECT_EQ(device->peek(66), 1);
    EXPECT_TRUE(says("backups", "After a change"));
}

TEST_F(FieldWindow, TheGuideFindsAModuleByMacAndAfterAReset)
{
    startPumpOn("live");
    unplug();
    trigger("guide");
    auto *steps = find<QTabWidget>();
    ASSERT_TRUE(device->initReset(QHostAddress(ipAt(80))));
    steps->setCurrentIndex(1);
    type("range", hostAt(79) + '-' + hostAt(81));
    click("guide-search");
    EXPECT_TRUE(says("guide-result", "at " + device->target()));
    steps->setCurrentIndex(3);
    type("guide-factory", device->target());
    click("guide-wait");
    click("Change back to " + hostAt(5) + "…");
    ASSERT_TRUE(says("new-ip", hostAt(5)));
    EXPECT_TRUE(device->writes().isEmpty());
    click("set-up-write");
    ASSERT_TRUE(says("set-up-state", "Power-cycle"));
    ASSERT_TRUE(device->powerCycle());
    ASSERT_SOON(module->isLive());
}

TEST_F(FieldWindow, ATypedPortOrRangeIsNotCompletedToAListedOne)
{
    for (const auto make : {ui::portBox, ui::rangeBox}) {
        const std::unique_ptr<QComboBox> box(make());
        box->clear();
        box->addItem("COM10");
        box->clearEditText();
        QTest::keyClicks(box.get(), "COM1\r");
        EXPECT_EQ(box->currentText(), "COM1");
        EXPECT_EQ(box->findText("COM1"), -1);
    }
}

TEST_F(FieldWindow, ReplaceGivesASpareTheDeadModulesPlace)
{
    startPumpOn("live");
    const auto spare = startAt(80, "E3025", "network-change=at-once");
    unplug();
    trigger("replace");
    type("spare", spare->target());
    click("check-spare");
    EXPECT_TRUE(says("replace-state", "PLC may drive"));
    EXPECT_TRUE(spare->writes().isEmpty());
    click("Replace");
    ASSERT_TRUE(says("replace-state", "Power-cycle"));
    spare->clearLog();
    ASSERT_SOON(spare->requests().size() > 10);
    ASSERT_TRUE(spare->powerCycle());
    EXPECT_TRUE(says("replace-state", "loses these"));
    click("Close");
    ASSERT_SOON(module->isLive() && module->config().mac == "02:DA:00:00:00:01");
    EXPECT_EQ(spare->peek(40131), 1);
}

TEST_F(FieldWindow, AReplacementCanBePractisedOnASimulatedModule)
{
    trigger("demo");
    module = workspace->modules().first();
    ASSERT_SOON(module->isLive() && !storedBackups(module->backupFolder()).isEmpty());
    const ModuleConfig old = module->config();
    window->choose(module);
    trigger("replace");
    answer("Continue");
    ASSERT_TRUE(find<QLineEdit>("spare")->text().startsWith("127.0.0.2:"));
    click("check-spare");
    click("Unlock writes and replace");
    click("Power-cycle the simulated spare");
    EXPECT_TRUE(says("replace-state", "is replaced"));
    click("Close");
    ASSERT_SOON(module->isLive());
    EXPECT_EQ(module->config().connection.target, old.connection.target);
    EXPECT_NE(module->config().mac, old.mac);
}

TEST_F(FieldWindow, SettingsThatAPowerCycleLostAreNamed)
{
    startPumpOn("live");
    unplug();
    ASSERT_TRUE(device->powerOn());
    EXPECT_TRUE(says("window-problem", module->point("relay2.safe").label));
}

TEST_F(FieldWindow, TheCompatibilityCheckRunsWhileWritesAreLocked)
{
    start("E3046", "compatibility", "range-codes=decimal");
    workspace->setLocked(true);
    click("Compatibility check…");
    EXPECT_TRUE(says("doctor-findings", "WRONG|range-codes|"));
    click("Save for a bug report…");
    chooseFile(scratchPath("doctor.json"));
    EXPECT_TRUE(contentsOf(scratchPath("doctor.json")).contains("\"frames\""));
    EXPECT_TRUE(device->writes().isEmpty());
}

TEST_F(FieldWindow, CommissionAsksAboutAnInferredModelAndFillsTheWorkspace)
{
    device = startAt(80, "E3025", "version-name=misprinted");
    trigger("commission");
    click("Open a plan…");
    chooseFile(planFile({"Pump,E3025,5"}));
    type("commission-at", device->target());
    click("commission-ask");
    click("commission-start");
    EXPECT_TRUE(says("commission-state", "does not report its model"));
    EXPECT_TRUE(device->writes().isEmpty());
    click("Set it up");
    ASSERT_TRUE(says("commission-state", "is written"));
    ASSERT_TRUE(device->powerCycle());
    click("Add them to the workspace");
    ASSERT_SOON(workspace->modules().size() == 1 && workspace->modules()[0]->isLive());
    EXPECT_EQ(workspace->modules()[0]->name(), "Pump");
}

} // namespace
} // namespace dam::test
