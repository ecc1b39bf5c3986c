#include "core/base/user_folders.h"
#include "tests/support/damctl.h"
#include "tests/support/field.h"
#include "tests/support/window.h"
#include "ui/shell/document.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

QString unnamedWorkspace()
{
    return dataFolder() + "/unnamed-workspace.json";
}

class WindowEnding : public Window
{
protected:
    // Five writes are asked for, and `act` comes while the first is under way.
    void amidAllOn(const std::function<void()> &act)
    {
        start("E3025");
        device->setFaults(amid(hex("05"), act));
        for (int relay = 1; relay <= 5; ++relay)
            click(QString("switch:relay%1").arg(relay));
    }
};

TEST_F(WindowEnding, QuitWaitsForTheWrites)
{
    amidAllOn([this] { window->close(); });
    EXPECT_TRUE(says("leaving", "Waiting for the writes"));
    ASSERT_SOON(!window->isVisible());
    EXPECT_EQ(device->writes().size(), 5);
}

TEST_F(WindowEnding, QuitAsksIfAWriteThatItWaitedForHasFailed)
{
    start("E3025");
    device->setFaults(once(hex("05"), {.delayMs = 200, .loseRequest = true, .exception = 5}));
    click("switch:relay2");
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay2 ended as: outcome unknown"));
    EXPECT_TRUE(window->isVisible());
}

TEST_F(WindowEnding, NewWaitsTooAndTheRestCanBeCancelled)
{
    amidAllOn([this] {
        trigger("new");
        shown<QAbstractButton>("Cancel the remaining writes")->click();
    });
    answer("Discard");
    ASSERT_SOON(workspace->modules().isEmpty());
    EXPECT_EQ(device->writes().size(), 1);
    ASSERT_SOON(workspace->eventLog().latest(9).size() == 5);
    EXPECT_EQ(workspace->eventLog().latest(9)[0].event.outcome, Outcome::Verified);
}

TEST_F(WindowEnding, ADialogThatOpensMeanwhileCallsTheLeavingOff)
{
    amidAllOn([this] {
        trigger("new");
        window->editModule();
    });
    EXPECT_TRUE(says("window-problem", "was not closed"));
    EXPECT_EQ(workspace->modules().size(), 1);
}

TEST_F(WindowEnding, LockingCancelsTheClicksThatHaveNotLeft)
{
    amidAllOn([this] { trigger("lock"); });
    ASSERT_SOON(workspace->isLocked() && !module->isPending(module->point("relay5")));
    EXPECT_EQ(device->writes().size(), 1);
    EXPECT_TRUE(says("switch:relay1", "On"));
    EXPECT_TRUE(says("switch:relay2", "Off"));
}

TEST_F(WindowEnding, AnEndAmidARestoreLogsItsWrites)
{
    ASSERT_TRUE(saveBackup(scratchPath("pump.json"), backupOf(*startPump())));
    start("E3025", "backup");
    click("Open a backup…");
    chooseFile(scratchPath("pump.json"));
    click("restore");
    device->setFaults(once(hex("06"), {.loseReply = true}));
    answer("Write");
    ASSERT_SOON(device->writes().size() == 2);
    launch();
    QStringList outcomes;
    for (const LoggedEvent &entry : workspace->eventLog().latest(20))
        outcomes << outcomeKey(entry.event.outcome.value_or(Outcome::NotSent));
    outcomes.removeAll("not_sent");
    EXPECT_EQ(outcomes, (QStringList{"verified", "unknown"}));
}

TEST_F(WindowEnding, QuitAsksIfAnUnnamedWorkspaceCannotBeKept)
{
    window->document().reopenLast();
    ASSERT_TRUE(QDir().mkpath(unnamedWorkspace()));
    start("E3013");
    window->close();
    EXPECT_THAT(answer("Cancel"), HasSubstr("could not be kept"));
    window->close();
    answer("Save");
    chooseFile(scratchPath("plant.json"));
    ASSERT_SOON(!window->isVisible());
    EXPECT_TRUE(contentsOf(scratchPath("plant.json")).contains(device->target().toUtf8()));
}

TEST_F(WindowEnding, AnyEndingKeepsUnsavedChangesAndTheNextStartSaysWhere)
{
    for (const Ending ending : allEndings) {
        if (ending != Ending::SessionEnd && !isLinux())
            continue; // the window has no console there
        device = startModule("E3013");
        const QString path = scratchPath("plant.json");
        const ModuleConfig config{.name = "Inputs", .connection = connectionTo(device->target())};
        ASSERT_TRUE(saveWorkspace(path, {.modules = {config}}));
        const QString copy = QFileInfo(unnamedWorkspace()).dir().filePath("unsaved-workspace.json");
        QFile::remove(copy);
        ASSERT_TRUE(QDir().mkpath(dataFolder()) && writeFile(copy, "earlier changes"));
        Damctl program(path, [](QProcess &process) { process.setProgram(WORKBENCH_PATH); });
        // By its third poll the window has the module's MAC, which is a change.
        ASSERT_SOON(device->requests().count(hex("03 0200 0001")) >= 3);
        program.send(ending);
        EXPECT_EQ(program.wait().code, 0);
        EXPECT_EQ(valueOf(loadWorkspace(path)).modules.at(0).mac, "");
        const QFileInfoList earlier = QDir(dataFolder()).entryInfoList({"unsaved-workspace-*.json"});
        ASSERT_FALSE(earlier.isEmpty());
        EXPECT_EQ(contentsOf(earlier.last().filePath()), "earlier changes");
        EXPECT_EQ(valueOf(loadWorkspace(copy)).modules.at(0).mac, "02:DA:00:00:00:01");
        launch();
        EXPECT_TRUE(says("window-problem", QDir::toNativeSeparators(copy)));
    }
}

} // namespace
} // namespace dam::test
