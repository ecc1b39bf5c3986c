#include "tests/support/cabinet.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/drawing.h"

#include <QDockWidget>
#include <QHeaderView>

namespace dam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(Cabinet, SettingsArePreparedAtTheDeskAndAppliedOnArrival)
{
    device = startModule("E3025");
    device->powerOff();
    module = valueOf(workspace->add({.name = "Pumps",
                                     .connection = connectionTo(device->target()),
                                     .model = &modelNamed("E3025"),
                                     .intervalMs = 20}));
    window->choose(module);
    openTab("settings");
    click("field:relay2.safe");
    type("field:relay1.pulse_high_ms", "250");
    EXPECT_TRUE(says("apply-state", "when the module arrives: 2"));
    window->choose(nullptr);
    ASSERT_EQ(window->page(), nullptr);
    ASSERT_TRUE(saveWorkspace(scratchPath("w.json"), workspace->data()));
    workspace->replaceAll(valueOf(loadWorkspace(scratchPath("w.json"))));
    module = named("Pumps");

    ASSERT_TRUE(device->powerOn());
    EXPECT_TRUE(says("overview", "settings to apply"));
    click("Apply them…");
    EXPECT_TRUE(says("preview", "Relay 1 pulse on time|500 ms|250 ms|"));
    EXPECT_TRUE(device->writes().isEmpty());
    click("Unlock and write");
    EXPECT_TRUE(says("many-summary", "done: 1 of 1"));
    EXPECT_EQ(device->peek(40002), 250);
    EXPECT_EQ(device->eeprom(2).mid(4, 2), hex("0002"));
    EXPECT_TRUE(module->config().prepared.isEmpty());
    EXPECT_TRUE(workspace->isLocked(module));
}

TEST_F(Cabinet, OneModulesSettingsGoToSeveralWithOnePreview)
{
    add("Oven 1", "E3046").poke(40257, 0x23);
    add("Oven 2", "E3046");
    add("Oven 3", "E3046").setFaults(once(hex("06"), {.loseRequest = true, .exception = 3}));
    add("Doors", "E3013");
    add("Oven 4", "E3046").powerOff();
    ASSERT_SOON(module->status().state == State::Offline &&
                named("Oven 1")->values().is("range", "pt100:0..200"));
    window->choose(named("Oven 1"));
    trigger("copy-settings");
    click("All");
    ASSERT_TRUE(says("many-summary", "Modules: 3."));
    EXPECT_EQ(textOf("preview").count("0 to 200"), 3);
    click("many-write");
    EXPECT_TRUE(says("many-summary", "done: 2 of 3"));
    EXPECT_TRUE(says("many-summary", "Oven 3: range: refused"));
    EXPECT_EQ(devices["Oven 2"]->eeprom(3).left(2), hex("0023"));
    EXPECT_EQ(named("Oven 4")->config().prepared.value("range"), "pt100:0..200");
    EXPECT_TRUE(devices["Oven 1"]->writes().isEmpty());
}

TEST_F(Cabinet, WhatIsNotStoredIsFlaggedFirstAndAtQuitAndStoredAtOnce)
{
    add("Doors", "E3013");
    add("Oven", "E3046").poke(40257, 0x23);
    add("Pumps", "E3025");
    window->choose(module);
    openTab("settings");
    click("module-lock");
    click("field:relay1.safe");
    click("apply");
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("lose them at power-off: Oven, Pumps."));

    window->choose(nullptr);
    ASSERT_SOON(textOf("overview").count("not stored") == 2);
    EXPECT_EQ(rowWith("overview", "Doors"), 2);
    workspace->alarms().add(named("Oven"), {.point = "ch1", .limit = -100});
    EXPECT_TRUE(says("overview", "|alarm, not stored|"));
    workspace->alarms().removeAll(named("Oven"));
    find<ui::Table>("overview")->selectAll();
    click("Store for power-on…");
    click("Unlock and write");
    ASSERT_TRUE(says("many-summary", "done: 2 of 2"));
    click("Close");
    ASSERT_SOON(textOf("overview").count("online") == 3);
    EXPECT_EQ(workspace->onlyUnlocked(), module);
}

TEST_F(Cabinet, TheLockOpensForOneModuleAlone)
{
    sim::EthernetModule &first = add("First", "E3025");
    sim::EthernetModule &second = add("Second", "E3025");
    window->choose(module);
    click("module-lock");
    click("switch:relay1");
    ASSERT_SOON(second.peek(1) == 1);
    window->choose(module = named("First"));
    EXPECT_TRUE(ui::looksLocked(find("switch:relay1")));
    click("switch:relay1");
    awaitPolls();
    EXPECT_TRUE(first.writes().isEmpty());
    click("Writes: one module");
    EXPECT_TRUE(named("Second")->isLocked());
}

TEST_F(Cabinet, ATagAndAScaleAreTypedWhileTheModuleIsPolled)
{
    add("Line", "E3070D");
    window->choose(module);
    openTab("labels");
    enter("label:counter0", "FQ-4012");
    enter("scale:counter0", "0.25");
    enter("unit:counter0", "L");
    EXPECT_TRUE(module->config().channels["counter0"] == (ChannelConfig{"FQ-4012", {0.25, "L"}}));
}

TEST_F(Cabinet, TagsArePastedFoundAndUndone)
{
    add("Pumps", "E3025");
    add("Oven", "E3046").setTemperature(2, 85);
    trigger("io-list");
    select("io-list", "di6");
    paste("io-list", "LS-6\r\nTE-300\r\nTE-301\r\n");
    EXPECT_TRUE(says("io-outcome", "3, from Pumps di6 to Oven ch2"));
    window->choose(named("Pumps"));
    openTab("labels");
    paste("label:relay4", "P-4\nLS-6\n");
    EXPECT_TRUE(says("tags-outcome", "more than once: LS-6"));
    EXPECT_TRUE(says("label:relay5", "LS-6"));
    click("Undo");
    ASSERT_SOON(textOf("label:relay4").isEmpty());

    require([this] { return window->isActiveWindow(); }, "an active window");
    QTest::keySequence(window.get(), QKeySequence::Find);
    ASSERT_EQ(QApplication::focusWidget(), find("Find"));
    type("Find", "te-301");
    EXPECT_TRUE(says("overview", "TE-301 (ch2): 85.00 °C"));
    EXPECT_EQ(find<ui::Table>("overview")->rowCount(), 1);
    enter("Find", "te-301");
    EXPECT_EQ(window->page()->module(), named("Oven"));
}

TEST_F(Cabinet, ANumberIsFoundWithTheWordBeforeIt)
{
    for (const char *name : {"Rack 2", "rack-02", "Rack 21", "机柜2 (a)"})
        add(name, "E3025");
    module->keep([](ModuleConfig &config) { config.channels["di1"].label = "TE-302 rack"; });
    const std::pair<QString, int> searches[] = {
        {"rack 2", 2},      {"rack 21", 1}, {"rack 127", 0}, {"rack 127.0", 4}, {"127", 4},
        {"3025 online", 4}, {"te 302", 1},  {"机柜 2", 1},   {"(a", 1},         {"rack 2 3025", 2}};
    for (const auto &[words, rows] : searches) {
        type("Find", words);
        EXPECT_EQ(find<ui::Table>("overview")->rowCount(), rows) << words.toStdString();
    }
}

TEST_F(Cabinet, ReturnOpensTheModuleOfThatVeryName)
{
    add("Flow B", "E3070D");
    add("Flow A", "E3070D");
    type("Find", "flow a");
    emit find<QLineEdit>("Find")->returnPressed();
    ASSERT_NE(window->page(), nullptr);
    EXPECT_EQ(window->page()->module(), named("Flow A"));
}

TEST_F(Cabinet, AnAlarmIsAddedToTheModuleOnShowWhichThenComesFirstAndQuitAsks)
{
    add("Oven 1", "E3046");
    add("Oven 2", "E3046");
    window->choose(module);
    window->showDock(window->docks()[3]);
    click("add-alarm");
    type("High limit", "10");
    click("Add");
    window->choose(nullptr);
    ASSERT_SOON(textOf("overview").startsWith("Oven 2|") && textOf("overview").contains("|alarm|"));
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("raised now"));
    workspace->alarms().removeAll(module);
    ASSERT_SOON(textOf("overview").count("|online|") == 2);
}

TEST_F(Cabinet, TheOverviewSortsGroupsAndKeepsItsSelectionByModule)
{
    add("Rack 10", "E3025").setInput(2, true);
    add("Rack 9", "E3013");
    add("Rack 1", "E3046");
    EXPECT_TRUE(says("overview", "Out ○○○○○   In ○●○○○○"));
    EXPECT_TRUE(says("overview", module->config().mac + "|V6.20|"));
    ASSERT_SOON(textOf("overview").count(QRegularExpression(R"(\|(\d\d:\d\d|[\d-]{10})\|\n)")) == 3);
    auto *table = find<ui::Table>("overview");
    select("overview", "Rack 10");
    table->horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    EXPECT_EQ(table->text(1, 0) + table->text(2, 0), "Rack 9Rack 10");
    EXPECT_EQ(table->selectedRows(), QList{2});

    click("Group…");
    enter("Group", "Cabinet B");
    ASSERT_SOON(find<QComboBox>("overview-group")->count() == 2);
    select("overview", "Rack 1|");
    click("Group…");
    enter("Group", "cabinet A");
    ASSERT_SOON(workspace->groups() == (QStringList{"cabinet A", "Cabinet B"}));
    pick("overview-group", "Cabinet B");
    EXPECT_EQ(table->rowCount(), 1);
    trigger("loop-check");
    EXPECT_TRUE(says("check-tally", "12 points"));
    window->overview()->openTab("modules");
    table->selectAll();
    trigger("selection-remove");
    answer("Remove");
    ASSERT_SOON(table->rowCount() == 2);
}

TEST_F(Cabinet, ATimedOutputShowsItsCountOnEveryPageAndEndsOff)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    window->choose(module);
    click("timed");
    pick("Output", "relay2");
    type("On time", "0.05");
    EXPECT_TRUE(says("timed-caution", "wear"));
    type("On time", "0.1");
    type("Cycles", "5000");
    type("Off time", "0.1");
    EXPECT_TRUE(says("timed-caution", "unless the watchdog is enabled"));
    click("Unlock this module and start");
    window->choose(nullptr);
    ASSERT_SOON(pumps.writes().size() > 4 && textOf("feeding").contains("of 5000 cycles"));
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("timing of relay2 stops"));
    window->choose(module);
    click("Stop");
    EXPECT_TRUE(says("notice", "relay2 is Off again"));
    EXPECT_EQ(pumps.writes().last(), hex("05 0001 0000"));
}

TEST_F(Cabinet, ATimedOutputCanBeStoppedBetweenCyclesWithNoLink)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    window->choose(module);
    click("timed");
    pick("Output", "relay2");
    type("On time", "0.1");
    type("Cycles", "2");
    type("Off time", "3600");
    click("Unlock this module and start");
    ASSERT_SOON(textOf("feeding").contains("1 of 2 cycles"));
    pumps.powerOff();
    click("Stop the timed output");
    ASSERT_SOON(module->status().timed.isEmpty());
    EXPECT_THAT(pumps.writes(), ElementsAre(hex("05 0001 FF00"), hex("05 0001 0000")));
    ASSERT_SOON(shown("Troubleshoot…"));
}

TEST_F(Cabinet, AnOutputThatCannotBeSwitchedBackIsWarnedOfUntilItIsSeenOff)
{
    sim::EthernetModule &pumps = add("Pumps", "E3025");
    window->choose(module);
    click("timed");
    pick("Output", "relay2");
    type("On time", "3600");
    click("Unlock this module and start");
    ASSERT_SOON(!module->status().timed.isEmpty() && module->status().timed.first().isSwitched);
    pumps.powerOff();
    ASSERT_SOON(shown("Troubleshoot…"));
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay2 cannot be switched back, and may stay On"));
    workspace->setLocked(true);
    EXPECT_TRUE(says("window-problem", "relay2 was not put back"));
    ASSERT_SOON(module->owedState(*module->model()->find("relay2")).has_value());
    emit workspace->repaintDue();
    ModuleConfig config = module->config();
    config.connection.assume[Guess::WatchdogTrip] = "hold";
    ASSERT_TRUE(workspace->update(module, config));
    emit workspace->repaintDue();
    EXPECT_TRUE(says("window-problem", "relay2 was not put back")) << "also under other assumptions";
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("Pumps: relay2 was not put back, and may still be On"));
    ASSERT_TRUE(pumps.powerOn());
    ASSERT_SOON(!textOf("window-problem").contains("not put back") &&
                module->leavingConsequences().isEmpty());
}

TEST_F(Cabinet, TheToolbarsCountLeadsFromOneRaisedAlarmToTheNext)
{
    sim::EthernetModule &inputs = add("Doors", "E3013");
    for (int channel = 1; channel <= 16; ++channel)
        workspace->alarms().add(module, {.point = QString("di%1").arg(channel), .kind = AlarmRule::On});
    inputs.setInput(12, true);
    inputs.setInput(16, true);
    auto *count = window->findChild<QAction *>("alarm-indicator");
    ASSERT_SOON(count->text() == "Alarms: 2");
    auto *table = window->findChild<ui::Table *>("alarms");
    for (const int row : {11, 15, 11}) {
        count->trigger();
        const QModelIndex line = table->model()->index(row, 0);
        EXPECT_THAT(table->selectionModel()->selectedRows(), ElementsAre(line));
        ASSERT_SOON(table->viewport()->visibleRegion().contains(table->visualRect(line).center()));
    }
}

TEST_F(Cabinet, SettingsHaveTheWholeHeightAndStoreStaysInSight)
{
    window->resize(1366, 720);
    add("Line", "E3070D").poke(40789, 5);
    window->choose(module);
    window->showDock(window->docks()[1]);
    const int height = window->docks()[1]->height();
    openTab("settings");
    EXPECT_TRUE(window->docks()[0]->isHidden());
    ASSERT_SOON(shown("Store for power-on…") && !shown("Store for power-on…")->visibleRegion().isEmpty());
    openTab("live");
    ASSERT_SOON(!window->docks()[1]->visibleRegion().isEmpty() &&
                window->docks()[0]->visibleRegion().isEmpty());
    ASSERT_SOON(window->docks()[1]->height() == height);
}

TEST_F(Cabinet, EveryModelHasItsWiringDrawn)
{
    trigger("demo");
    QSet<QString> drawn;
    for (ui::Module *each : workspace->modules()) {
        window->choose(each);
        click("Wiring…");
        const QPointer dialog = find<QDialog>();
        for (const ui::Drawing *drawing : dialog->findChildren<ui::Drawing *>()) {
            EXPECT_GE(drawing->width(), 400);
            drawn << drawing->objectName();
        }
        click("Close");
        ASSERT_SOON(!dialog);
    }
    EXPECT_EQ(drawn.size(), QDir(":/drawings").count());
}

} // namespace
} // namespace dam::test
