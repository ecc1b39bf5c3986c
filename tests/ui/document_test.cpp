#include "tests/support/window.h"
#include "ui/shell/document.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST_F(Window, AWorkspaceIsSavedAndReopensLockedWithPlainLabels)
{
    const QString label = "<b>流量</b> & é";
    start("E3025", "labels");
    device->poke(40065, 10);
    enter("label:di1", label);
    enter("scale:di1", "0.25");
    enter("unit:di1", "L");
    trigger("save");
    chooseFile(scratchPath("plant"));
    EXPECT_EQ(ui::Document::recentPaths(), QStringList{scratchPath("plant.json")});
    enter("label:di2", "not saved");
    trigger("new");
    EXPECT_THAT(answer("Discard"), HasSubstr("not saved"));
    EXPECT_TRUE(workspace->modules().isEmpty());
    trigger("open");
    chooseFile(scratchPath("plant.json"));
    ASSERT_EQ(workspace->modules().size(), 1);
    EXPECT_TRUE(workspace->isLocked());

    launch();
    window->document().reopenLast();
    ASSERT_EQ(workspace->modules().size(), 1);
    window->choose(workspace->modules().first());
    EXPECT_TRUE(says("readout:di1.count", "2.50 L"));
    EXPECT_TRUE(says("name:di1", label));
    EXPECT_EQ(textOf("name:di2"), "di2");
    EXPECT_EQ(find<QLabel>("name:di1")->textFormat(), Qt::PlainText);
    EXPECT_TRUE(find("name:di1")->toolTip().contains("&lt;b&gt;"));
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Window, FileDialogsStartInDocumentsAndThenWhereTheLastFileWas)
{
    const auto opensIn = [this](const char *action) {
        trigger(action);
        const QPointer dialog = find<QFileDialog>();
        const QString folder = dialog->directory().path();
        dialog->reject();
        require([&] { return !dialog; }, "the file dialog to close");
        return folder;
    };
    const QString first = QDir(documentsFolder()).exists() ? documentsFolder() : QDir::homePath();
    EXPECT_EQ(opensIn("open"), first);
    const QString stick = scratchPath("U 盘");
    ASSERT_TRUE(QDir().mkpath(stick));
    trigger("save");
    chooseFile(stick + "/plant");
    launch();
    EXPECT_EQ(opensIn("open"), stick);
    ASSERT_TRUE(QDir(stick).removeRecursively());
    EXPECT_EQ(opensIn("open"), first);
}

TEST_F(Window, AnOutdatedCorrectionIsNoChangeToSave)
{
    device = startModule("E3046");
    ModuleConfig config{.name = "Oven",
                        .connection = connectionTo(device->target()),
                        .model = &modelNamed("E3046"),
                        .mac = "02:DA:00:00:00:01"};
    config.channels["ch1"].correction = Correction{
        0, 1, 100, 101, {{"range", "cu50"}, {"calibration.zero", "0"}, {"calibration.slope", "1"}}};
    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), {.modules = {config}}));
    ASSERT_TRUE(window->document().open(scratchPath("plant.json")));
    ASSERT_TRUE(says("window-problem", "is not applied"));
    EXPECT_FALSE(window->document().isModified());
}

TEST_F(Window, AnUnnamedWorkspaceReopensToo)
{
    start("E3013");
    window->close();
    ASSERT_SOON(!window->isVisible());
    launch();
    window->document().reopenLast();
    EXPECT_TRUE(says("overview", "|online|In ○○○○○○○○ ○○○○○○○○|DAM-E3013"));
}

TEST_F(Window, ASecondWindowGetsACopyAndSavesOverNothing)
{
    window->document().reopenLast();
    start("E3013");
    trigger("save");
    chooseFile(scratchPath("plant.json"));
    const QByteArray saved = contentsOf(scratchPath("plant.json"));
    const auto firstWorkspace = std::move(workspace);
    const auto first = std::move(window);
    launch();
    window->document().reopenLast();
    EXPECT_TRUE(says("window-problem", "starts empty"));
    ASSERT_TRUE(window->document().open(scratchPath("plant.json")));
    EXPECT_TRUE(says("window-problem", "has a copy"));
    workspace->remove(workspace->modules().first());
    trigger("save");
    chooseFile(scratchPath("other.json"));
    EXPECT_EQ(window->document().path(), scratchPath("other.json"));
    EXPECT_EQ(contentsOf(scratchPath("plant.json")), saved);
}

TEST_F(Window, ASecondWindowLeavesTheUnnamedWorkspaceAlone)
{
    window->document().reopenLast();
    start("E3013");
    auto firstWorkspace = std::move(workspace);
    auto first = std::move(window);
    launch();
    window->document().reopenLast();
    first->close();
    ASSERT_SOON(!first->isVisible());
    first.reset();
    ASSERT_TRUE(workspace->add({.name = "Second", .connection = connectionTo("127.0.0.1:1")}));
    window->close();
    answer("Discard");
    launch();
    window->document().reopenLast();
    ASSERT_EQ(workspace->modules().size(), 1);
    EXPECT_EQ(workspace->modules().first()->name(), device->target());
}

TEST_F(Window, SavingAsksIfSomethingElseChangedTheFile)
{
    trigger("save");
    chooseFile(scratchPath("plant.json"));
    QFile file(scratchPath("plant.json"));
    ASSERT_TRUE(file.open(QIODevice::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
    trigger("save");
    EXPECT_THAT(answer("Overwrite"), HasSubstr("Another program has changed"));
}

TEST_F(Window, ADamagedOrNewerWorkspaceIsRefusedAndLeftAlone)
{
    start("E3013");
    const std::pair<QByteArray, QString> files[] = {
        {"{\n\"format\": oops", "line 2"},
        {R"({"format": "dam-workbench-workspace", "version": 9})", "newer"}};
    for (const auto &[bytes, complaint] : files) {
        trigger("open");
        chooseFile(scratchFile("bad.json", bytes));
        answer("Discard");
        EXPECT_TRUE(says("window-problem", complaint));
        EXPECT_EQ(workspace->modules().size(), 1);
        EXPECT_EQ(window->document().path(), "");
        EXPECT_EQ(contentsOf(scratchPath("bad.json")), bytes);
    }
}

TEST_F(Window, TheOverviewListsFiltersAndOpens256Modules)
{
    std::vector<std::unique_ptr<sim::EthernetModule>> devices;
    WorkspaceData data;
    for (int serial = 1; serial <= 256; ++serial) {
        // So many on the usual address could take the port of another test's module that is switched off.
        devices.push_back(startModule("E3046", {}, serial, QHostAddress("127.0.25.6")));
        data.modules.append({.name = QString("Oven %1").arg(serial),
                             .connection = connectionTo(devices.back()->target()),
                             .intervalMs = 5000});
    }
    ASSERT_TRUE(saveWorkspace(scratchPath("many.json"), data));
    window->document().open(scratchPath("many.json"));
    ASSERT_SOON(std::ranges::all_of(workspace->modules(), &ui::Module::isLive));
    ASSERT_SOON(textOf("overview").count("|online|") == 256);
    type("Find", "oven 256");
    auto *table = find<ui::Table>("overview");
    ASSERT_EQ(table->rowCount(), 1);
    table->selectRow(0);
    QTest::keyClick(table, Qt::Key_Return);
    ASSERT_NE(window->page(), nullptr);
    EXPECT_EQ(window->page()->module()->name(), "Oven 256");
}

} // namespace
} // namespace dam::test
