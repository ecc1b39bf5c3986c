#include "tests/support/pymodbus.h"
#include "tests/support/sample_files.h"
#include "tests/support/system.h"
#include "tests/support/user_models.h"
#include "tests/support/window.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

class UserModelWindow : public Window
{
protected:
    // Gives the keys of its tabs, each of which it has opened.
    QString visit(const QString &name)
    {
        attach(server.emplace(QStringList{name}).target());
        workspace->setLocked(false);
        click("Confirm the model…");
        answer("Yes, it does");
        require([this] { return module->isLive() && module->status().identity->confirmed; }, "the model");
        QStringList keys;
        for (const ui::Tab &tab : ui::tabsOf(*module->model())) {
            openTab(keys.emplace_back(tab.key));
            awaitPolls();
        }
        for (const QLabel *label : window->page()->findChildren<QLabel *>())
            EXPECT_TRUE(label->text().isEmpty() || label->textFormat() == Qt::PlainText)
                << qPrintable(label->text());
        openTab("live");
        return keys.join(' ');
    }

    const UserModels models;
    std::optional<PymodbusServer> server;
};

TEST_F(UserModelWindow, EightRelays)
{
    NEEDS_LINUX("pymodbus");
    EXPECT_EQ(visit("relay8"), "live settings backup labels compatibility diagnostics");
    click("switch:relay7");
    ASSERT_SOON(module->values().isOn("relay7"));
    openTab("settings");
    click("field:relay8.safe");
    click("apply");
    ASSERT_SOON(module->values().isOn("relay8.safe"));
    openTab("labels");
    enter("label:relay8", "Horn");
    EXPECT_EQ(module->config().title(module->point("relay8")), "Horn (relay8)");
}

TEST_F(UserModelWindow, EightVoltages)
{
    NEEDS_LINUX("pymodbus");
    EXPECT_EQ(visit("volt8"), "live settings backup labels compatibility diagnostics");
    EXPECT_TRUE(says("readout:ch6", "7.2000 mA"));
    EXPECT_TRUE(says("readout:ch2", "≤ -10.0000 V"));
    EXPECT_FALSE(shown("scale-note"));
    click("trend-all");
    EXPECT_EQ(workspace->traces().all().size(), 8);
    openTab("settings");
    pick("field:ch6.range", "0..5v");
    click("apply");
    openTab("live");
    EXPECT_TRUE(says("readout:ch6", "1.0000 V"));
    EXPECT_TRUE(says("extremes:ch6", "min 1.0000  max 1.0000"));
}

TEST_F(UserModelWindow, AFormIsMadeForWhatNoPanelCovers)
{
    NEEDS_LINUX("pymodbus");
    EXPECT_EQ(visit("mixed"), "live settings network backup eeprom labels compatibility diagnostics");
    EXPECT_TRUE(says("readout:counter2.value", "7"));
    EXPECT_TRUE(says("readout:ch0", "-25.00 <i>kPa</i>"));
    click("switch:horn");
    type("field:dac", "2500");
    click("set:dac");
    EXPECT_TRUE(says("readout:dac", "500 mV"));
    openTab("settings");
    pick("field:filter", "50hz");
    click("apply");
    ASSERT_SOON(module->values().is("filter", "50hz") && module->values().isOn("horn"));
    trigger("models");
    EXPECT_TRUE(says("models", "TEST-MIXED|A little of <b>everything</b> & %1|"));
}

TEST_F(Window, AModuleWhoseModelIsMissingIsKeptAndLeftAlone)
{
    device = startModule("E3013");
    const WorkspaceData data = valueOf(loadWorkspace(workspaceWith(R"(
        "trend": {"traces": [{"module": "Tank", "point": "ch7", "colour": 3}]},
        "alarms": [{"module": "Tank", "point": "ch7", "when": "high", "limit": 4}],
        "modules": [{"name": "Tank", "model": "DAM-E9999", "channels": {"ch7": {"label": "Level"}}, "target": ")" +
                                                                   device->target().toUtf8() + "\"}]")));
    workspace->replaceAll(data);
    window->choose(module = workspace->modules().first());
    EXPECT_TRUE(says("condition", "\"DAM-E9999\" is missing"));
    trigger("properties");
    click("accept");
    EXPECT_TRUE(workspace->data() == data);
    EXPECT_TRUE(device->requests().isEmpty());

    trigger("properties");
    pick("model", "Auto-detect");
    click("accept");
    ASSERT_SOON(module->isLive());
}

} // namespace
} // namespace dam::test
