#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/http_stub.h"
#include "tests/support/recorded_run.h"
#include "tests/support/window.h"
#include "ui/shell/program_consent.h"
#include <QDockWidget>

namespace dam::test {
namespace {

using testing::HasSubstr;

class UnattendedWindow : public Window
{
protected:
    // Its oven reads 55 °C.
    void openPlant(AlarmRule rule)
    {
        device = startModule("E3046");
        rule.module = "oven";
        const ModuleConfig oven{
            .name = "oven", .connection = connectionTo(device->target()), .intervalMs = 50};
        ASSERT_TRUE(saveWorkspace(plant, {.modules = {oven}, .alarms = {rule}}));
        reopen();
    }
    void reopen()
    {
        launch();
        ASSERT_TRUE(window->document().open(plant));
        module = workspace->modules().first();
        window->findChild<QDockWidget *>("alarms-dock")->raise();
    }
    void editAlarm() const
    {
        find<ui::Table>("alarms")->selectRow(0);
        click("edit-alarm");
    }
    qint64 readingsStored() const
    {
        const auto recording = Recording::open(folder);
        return recording && (*recording)->span()
                   ? (*recording)->lines().first().source->extent(0, allTime.to).count
                   : 0;
    }

    QString plant = scratchPath("plant.json");
    QString folder = scratchPath("plant");
};

TEST_F(UnattendedWindow, AfterACrashItRecordsAgainAndTheAlarmStillWantsAcknowledging)
{
    HttpStub server;
    openPlant({.point = "ch1", .limit = 60});
    ASSERT_SOON(window->findChild<QAction *>("record-unattended")->isEnabled());
    trigger("record-unattended");
    type("Folder", folder);
    type("Server's URL", server.url());
    click("Record");
    ASSERT_SOON(server.taken.contains("module=oven,point=ch1"));
    for (const char *limit : {"50", "70"}) {
        editAlarm();
        type("High limit", limit);
        click("Apply");
        EXPECT_TRUE(says("alarms", limit[0] == '5' ? "Active|" : "Cleared, not acknowledged|"));
    }
    const QString kept = dataFolder() + "/resume/" +
                         QDir(dataFolder() + "/resume").entryList(QDir::Dirs | QDir::NoDotAndDotDot).value(0);
    ASSERT_SOON(readFile(kept + "/workspace.json", 1).value_or("").contains(": 70"));
    window->keepState();
    launch();

    QProcess *process = nullptr;
    Damctl program("", [&](QProcess &started) { (process = &started)->setProgram(WORKBENCH_PATH); });
    const qint64 before = readingsStored();
    ASSERT_SOON(readingsStored() > before + 3);
    process->kill();
    program.wait();

    const qint64 atCrash = readingsStored();
    reopen();
    EXPECT_TRUE(says("alarms", "Cleared, not acknowledged|oven|ch1 above 70"));
    EXPECT_TRUE(says("window-problem", "did not end properly. Recording continues"));
    ASSERT_SOON(readingsStored() > atCrash);
    const QList<Mark> marks = ownerOf(Recording::open(folder))->marks(allTime, 100);
    EXPECT_EQ(std::ranges::count(marks, "gap", &Mark::kind), 2);
    EXPECT_EQ(std::ranges::count_if(ownerOf(Recording::open(folder))->modules().first().periods,
                                    [](const Period &period) { return period.description->removed; }),
              0);
    ASSERT_SOON(window->findChild<QAction *>("forwarding")->text() == "Forwarding: up to date");

    // An end that the user asks for leaves nothing to continue.
    reopen();
    EXPECT_FALSE(workspace->recording().isRunning());
}

TEST_F(UnattendedWindow, AWrongUrlIsCorrectedWithNoGapAndStoppingAsksFirst)
{
    HttpStub wrong;
    HttpStub right;
    wrong.answer = [](const auto &) { return HttpStub::reply(404); };
    openPlant({.point = "ch1", .limit = 60});
    folder = scratchPath("plant-recording");
    ASSERT_SOON(window->findChild<QAction *>("record-unattended")->isEnabled());
    trigger("record-unattended");
    type("Server's URL", wrong.url());
    click("Record");
    ASSERT_TRUE(says("window-problem", "Forwarding has stopped"));
    trigger("record-unattended");
    type("Server's URL", right.url());
    click("Apply");
    ASSERT_SOON(window->findChild<QAction *>("forwarding")->text() == "Forwarding: up to date");
    ASSERT_SOON(!textOf("window-problem").contains("Forwarding has stopped"));
    trigger("record");
    EXPECT_THAT(answer("Stop recording"), HasSubstr("forwarding stop"));
    ASSERT_SOON(!workspace->recording().isRunning());
    EXPECT_EQ(right.taken.count("point=ch1,"), readingsStored());
    EXPECT_EQ(std::ranges::count(ownerOf(Recording::open(folder))->marks(allTime, 100), "gap", &Mark::kind),
              0);
}

TEST_F(UnattendedWindow, ReadsWhatVersion1LeftAtACrash)
{
    const QDir kept(dataFolder() + "/resume/" + ui::workspaceKey(plant));
    ASSERT_TRUE(kept.mkpath("."));
    for (const QString name : {"running.json", "alarms.json", "workspace.json"})
        ASSERT_TRUE(QFile::copy(samplePath("resume-v1/" + name), kept.filePath(name)));
    const ui::Leftover left = ui::Resume::find(plant);
    EXPECT_TRUE(left.problems.isEmpty());
    const ui::RecordingSetup recording = left.recording.value_or(ui::RecordingSetup());
    EXPECT_EQ(recording.path, "/srv/plant");
    EXPECT_EQ(recording.filing, (Filing{Filing::Week, 90, 500}));
    EXPECT_EQ(recording.server.url, "http://127.0.0.1:18086/write?db=plant");

    const QList<AlarmStatus> states = left.alarms["oven"].alarms;
    ASSERT_EQ(states.size(), 2);
    EXPECT_TRUE(states[0].state.isActive && states[0].state.needsAcknowledging);
    EXPECT_EQ(states[0].state.raisedAt, 1'798'718'743'391);
    EXPECT_TRUE(states[1].state.wasInside && !states[1].state.isActive);
    const QList<AlarmRule> rules = left.edits.value_or(WorkspaceData()).alarms;
    ASSERT_EQ(rules.size(), 3);
    EXPECT_EQ(rules[0].program, "/opt/plant/page");
    EXPECT_TRUE(rules[0].sounds && rules[1].waits && rules[2].kind == AlarmRule::Offline);
}

TEST_F(UnattendedWindow, AnAlarmCanWaitSoundAndSeeItsModuleGo)
{
    openPlant({.point = "ch1", .kind = AlarmRule::Low, .limit = 80, .waits = true, .sounds = true});
    EXPECT_TRUE(says("alarms", "Waiting until first normal"));
    const QTimer *sound = window->findChild<QTimer *>("alarm-sound");
    EXPECT_FALSE(sound->isActive());
    device->powerOff();
    EXPECT_TRUE(says("alarms", "Active|oven|the module is offline"));
    EXPECT_TRUE(sound->isActive());
    click("Acknowledge all");
    ASSERT_SOON(!sound->isActive());
    ASSERT_TRUE(device->powerOn());
    ASSERT_SOON(!textOf("alarms").contains("offline"));
    EXPECT_EQ(workspace->data().alarms.size(), 1);
}

TEST_F(UnattendedWindow, AnAlarmEndsWhenItsModuleTurnsOutToLackThePoint)
{
    openPlant({.point = "ch1", .limit = 10, .sounds = true});
    EXPECT_TRUE(says("alarms", "Active|"));
    const auto relays = startModule("E3025", {}, 2);
    ModuleConfig config = module->config();
    config.connection = connectionTo(relays->target());
    config.model = nullptr;
    config.mac.clear();
    ASSERT_TRUE(workspace->update(module, config));
    EXPECT_TRUE(says("alarms", "No readings|"));
    ASSERT_SOON(module->isLive() && !module->hasRaisedAlarm());
    EXPECT_FALSE(window->findChild<QTimer *>("alarm-sound")->isActive());
}

TEST_F(UnattendedWindow, AProgramHearsOfARaisedAlarmThatIsRemovedAndQuitAsks)
{
    NEEDS_LINUX("a shell script");
    const QString program = scratchFile("page.sh", "#!/bin/sh\necho $DAM_ALARM_STATE >> told\n");
    ASSERT_TRUE(QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner));
    const auto told = [] { return readFile(scratchPath("told"), 1).value_or(""); };
    openPlant({.point = "ch2", .limit = 500});
    workspace->alarms().allow({program});
    const AlarmRule hot{.point = "ch1", .limit = 10, .program = program};
    workspace->alarms().add(module, hot);
    ASSERT_SOON(told() == "raised\n");
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("Alarms will no longer"));
    workspace->alarms().removeAt(1);
    ASSERT_SOON(told() == "raised\nremoved\n");

    workspace->alarms().add(module, hot);
    ASSERT_SOON(told() == "raised\nremoved\nraised\n");
    window->choose(module);
    trigger("remove");
    answer("Remove");
    ASSERT_SOON(told() == "raised\nremoved\nraised\nremoved\n");
}

TEST_F(UnattendedWindow, AWorkspaceFromElsewhereRunsNothingUntilAllowed)
{
    NEEDS_LINUX("a shell script");
    const QString program =
        scratchFile("page.sh", "#!/bin/sh\necho $DAM_ALARM_STATE $DAM_ALARM_WHEN >> told\n");
    ASSERT_TRUE(QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner));
    openPlant({.point = "ch1", .limit = 10, .program = program});
    EXPECT_TRUE(says("alarms", "page.sh, not allowed"));
    EXPECT_TRUE(says("window-problem", "was not run"));
    editAlarm(); // which allows nothing by the way
    click("Apply");
    click("Allow programs…");
    EXPECT_THAT(answer("Allow"), HasSubstr(program.toStdString()));
    EXPECT_FALSE(QFile::exists(scratchPath("told")));
    reopen();
    ASSERT_SOON(readFile(scratchPath("told"), 1).value_or("") == "raised high\n");

    ASSERT_TRUE(QFile::copy(plant, scratchPath("copy.json")));
    plant = scratchPath("copy.json");
    reopen();
    EXPECT_TRUE(says("alarms", "page.sh, not allowed"));
}

} // namespace
} // namespace dam::test
