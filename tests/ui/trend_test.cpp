#include "tests/support/recorded_run.h"
#include "tests/support/system.h"
#include "tests/support/window.h"
#include "ui/trend/recording_window.h"

#include <QGraphicsTextItem>
#include <QListWidget>
#include <QScopeGuard>
#include <QSemaphore>
#include <QToolButton>

namespace dam::test {
namespace {

class TrendWindow : public Window
{
protected:
    ui::RecordingWindow *shownRecording() const { return find<ui::RecordingWindow>(); }

    QMap<QString, QRectF> axisLabels() const
    {
        QMap<QString, QRectF> labels;
        for (QGraphicsItem *item : shownRecording()->findChild<ui::TrendView *>()->scene()->items()) {
            if (const auto *label = dynamic_cast<QGraphicsTextItem *>(item); label && label->isVisible())
                labels[label->toPlainText()] = label->sceneBoundingRect();
        }
        return labels;
    }
};

TEST_F(TrendWindow, RecordsAndOpensTheRecording)
{
    const auto restore = qScopeGuard([home = qgetenv("HOME")] { qputenv("HOME", home); });
    qputenv("HOME", scratchPath("home").toLocal8Bit());
    start("E3046");
    click("Record");
    const QString path = workspace->recording().path();
    ASSERT_TRUE(path.startsWith(isLinux() ? scratchPath("home") : documentsFolder())) << path.toStdString();
    require(
        [&] {
            const auto recording = Recording::open(path);
            return recording && (*recording)->span();
        },
        "a stored poll");
    trigger("record");
    ASSERT_SOON(!workspace->recording().isRunning());
    device->powerOff();

    window->openRecording(path);
    const auto *legend = shownRecording()->findChild<ui::Table *>("legend");
    ASSERT_GE(legend->rowCount(), 6);
    EXPECT_TRUE(legend->text(0, 0).startsWith("ch1"));
    EXPECT_EQ(legend->text(0, 1), "55.00 °C");
    // A new icon for each frame would fill Qt's cache.
    const QModelIndex first = legend->model()->index(0, 0);
    const auto swatch = first.data(Qt::DecorationRole).value<QIcon>();
    EXPECT_FALSE(swatch.isNull());
    EXPECT_EQ(first.data(Qt::DecorationRole).value<QIcon>().cacheKey(), swatch.cacheKey());
    EXPECT_EQ(shownRecording()->findChild<ui::TrendView *>()->laneCount(), 1);
}

TEST_F(TrendWindow, AnAlarmIsRaisedListedAndAcknowledged)
{
    start("E3046");
    window->showDock(window->docks().last());
    click("add-alarm");
    pick("alarm-point", "ch1");
    click("Add");
    EXPECT_TRUE(says("problem", "Give a low limit"));
    type("High limit", "70");
    click("Add");
    EXPECT_TRUE(says("alarms", "Normal|"));
    device->setTemperature(1, 80);
    EXPECT_TRUE(says("alarms", "Active|"));
    EXPECT_TRUE(says("alarms", "ch1 above 70"));
    EXPECT_EQ(window->findChild<QAction *>("alarm-indicator")->text(), "Alarms: 1");
    click("Acknowledge all");
    EXPECT_TRUE(says("alarms", "Active, acknowledged|"));
    device->setTemperature(1, 20);
    EXPECT_TRUE(says("alarms", "Normal|"));
    device->poke(30257, 0);
    EXPECT_TRUE(says("alarms", "No readings|"));
}

TEST_F(TrendWindow, TheTimeAxisFollowsAResize)
{
    window->openRecording(scratchFile("old.damrec", contentsOf(samplePath("recording-v1.damrec"))));
    const auto *view = shownRecording()->findChild<ui::TrendView *>();
    const auto timesAreAtTheBottom = [view] {
        QList<double> bottoms;
        for (QGraphicsItem *item : view->scene()->items()) {
            const auto *label = dynamic_cast<QGraphicsTextItem *>(item);
            if (label && label->isVisible() && label->toPlainText().contains(':'))
                bottoms << label->sceneBoundingRect().bottom();
        }
        return !bottoms.isEmpty() &&
               std::ranges::all_of(bottoms, [view](double y) { return std::abs(y - view->height()) < 20; });
    };
    require(timesAreAtTheBottom, "times below the lanes");
    const int before = view->height();
    shownRecording()->resize(shownRecording()->size() + QSize(0, 200));
    require([&] { return view->height() > before + 100; }, "a taller trend");
    require(timesAreAtTheBottom, "times below the taller lanes");
}

TEST_F(TrendWindow, CursorsShowStatisticsAndARecordingIsHandedOver)
{
    window->openRecording(scratchFile("old.damrec", contentsOf(samplePath("recording-v1.damrec"))));
    QTest::mouseClick(shownRecording()->findChild<QToolButton *>("trend-cursors"), Qt::LeftButton);
    const auto *legend = shownRecording()->findChild<ui::Table *>("legend");
    EXPECT_EQ(legend->text(0, 2).right(4), "0.00");
    EXPECT_EQ(legend->text(0, 3).right(4), "0.00");
    for (const int column : {4, 5, 6}) {
        EXPECT_FALSE(legend->isColumnHidden(column));
        EXPECT_EQ(legend->text(0, column), "55.00");
    }
    EXPECT_TRUE(shownRecording()->findChild<ui::Label *>("trend-delta")->text().startsWith("Δt "));

    click("Export CSV…");
    pick("span", "Whole recording");
    click("Export…");
    chooseFile(scratchPath("old.csv"));
    ASSERT_TRUE(says("recording-outcome", "Saved in"));
    EXPECT_EQ(contentsOf(scratchPath("old.csv")).count(",54.997\r\n"), 10);

    click("Report…");
    click("Save as PDF…");
    chooseFile(scratchPath("old.pdf"));
    EXPECT_TRUE(says("recording-outcome", "Verdict: Pass"));
}

TEST_F(TrendWindow, ASoakShowsItsProgressAndIsKeptWithTheWorkspace)
{
    start("E3046");
    for (const char *point : {"ch1", "ch2"})
        workspace->traces().add(module, point);
    trigger("soak");
    EXPECT_TRUE(says("soak-hint", "Give a low limit"));
    type("Low limit", "83");
    type("High limit", "87");
    type("For at least", "0.01");
    click("Monitor this soak");
    device->setTemperature(1, 85);
    EXPECT_TRUE(says("soak-progress", "is not running. Outside the band: " + module->name() + " ch2."));
    device->setTemperature(2, 85);
    EXPECT_TRUE(says("soak-progress", "Soak complete"));
    const Soak passed = workspace->soak().rule();
    workspace->recording().start({scratchPath("run.damrec")});
    workspace->soak().setRule({passed.bands, passed.forMs, 0, 84});
    EXPECT_TRUE(says("soak-progress", "above the soak's ceiling"));
    device->powerOff();
    ASSERT_SOON(!module->isLive());
    workspace->soak().setRule(passed);
    EXPECT_TRUE(says("soak-progress", "No reading"));
    EXPECT_TRUE(says("soak-progress", "above the soak's ceiling")) << "the recording still has it";

    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), workspace->data()));
    const Soak kept = valueOf(loadWorkspace(scratchPath("plant.json"))).soak;
    const Limits band{83, 87};
    EXPECT_TRUE(kept ==
                (Soak{{{{"ch1", module->name()}, band}, {{"ch2", module->name()}, band}}, 600, 10'000}));
    workspace->remove(module);
    ASSERT_SOON(!shown("soak-progress"));
}

TEST_F(TrendWindow, ADerivedValueIsTrendedAndWatchedLikeAPoint)
{
    start("E3046");
    device->setTemperature(1, 80);
    device->setTemperature(2, 90);
    const auto derive = [this] {
        EXPECT_TRUE(says("derived-outcome", "Tick its points"));
        for (const int row : {0, 1})
            find<QListWidget>("derived-points")->item(row)->setCheckState(Qt::Checked);
        EXPECT_TRUE(says("derived-outcome", "spread(ch1,ch2)"));
        qobject_cast<QDialog *>(find("derived-points")->window())->accept();
    };
    trigger("trend-derived");
    derive();
    EXPECT_TRUE(says("legend", "|10.0"));
    window->showDock(window->docks().last());
    click("add-alarm");
    click("Derived…");
    derive();
    type("High limit", "5");
    click("Add");
    EXPECT_TRUE(says("alarms", "Active|"));
    EXPECT_TRUE(says("alarms", "spread(ch1,ch2) above 5 °C"));
    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), workspace->data()));
    workspace->replaceAll(valueOf(loadWorkspace(scratchPath("plant.json"))));
    EXPECT_EQ(workspace->traces().all().back().name(), "spread(ch1,ch2)");
    EXPECT_EQ(workspace->alarms().all().size(), 1);
}

TEST_F(TrendWindow, RemovingOrRenamingAModuleLeavesItsExcursionInTheRecording)
{
    start("E3046");
    const QString path = scratchPath("run.damrec");
    const auto analysed = [&] {
        const auto recording = Recording::open(path);
        return recording ? analyse(**recording, {}, {}).value_or(Findings()) : Findings();
    };
    workspace->alarms().add(module, {.point = "ch1", .limit = 50});
    workspace->recording().start({path});
    ASSERT_SOON(analysed().verdict() == Verdict::Fail);
    device->setTemperature(1, 20);
    ModuleConfig config = module->config();
    config.name = "Kiln";
    ASSERT_TRUE(workspace->update(module, config));
    ASSERT_SOON(analysed().points.value(0).module->name == "Kiln");
    workspace->remove(module);
    workspace->recording().stop();
    ASSERT_SOON(!workspace->recording().isRunning());
    EXPECT_EQ(analysed().verdict(), Verdict::Fail);
    const auto recording = ownerOf(Recording::open(path));
    ASSERT_EQ(recording->modules().size(), 1);
    EXPECT_TRUE(recording->modules()[0].latest().removed);
    EXPECT_EQ(recording->modules()[0].latest().alarms.size(), 1);
}

TEST_F(TrendWindow, LongNumbersFitTheAxisAndATypedRangeHolds)
{
    RecordedRun run({"line", "E3013", "di1.count"});
    run.pollEachSecond(0, {123'457'360, 123'457'370, 123'457'380});
    window->openRecording(run.read().path());
    const auto *view = shownRecording()->findChild<ui::TrendView *>();
    ASSERT_SOON(axisLabels().contains("123,457,370"));
    EXPECT_GE(axisLabels()["123,457,370"].left(), -4); // the label has a margin of its own
    EXPECT_GT(view->plotLeft(), view->fontMetrics().horizontalAdvance("123,457,370"));
    shownRecording()->findChild<QAction *>("trend-range")->trigger();
    type("Lowest value", "0");
    type("Highest value", "1000");
    click("Apply");
    ASSERT_SOON(axisLabels().contains("1,000"));
    QTest::mouseClick(shownRecording()->findChild<QToolButton *>("trend-fit"), Qt::LeftButton);
    EXPECT_TRUE(axisLabels().contains("1,000"));
}

TEST_F(TrendWindow, AnEarlierRunLiesOverThisOneOnElapsedTime)
{
    RecordedRun earlier({"oven", "E3046", "ch1"}, "monday.damrec");
    RecordedRun today;
    for (int second = 0; second <= 60; ++second) {
        earlier.poll(second * 1000 - 86'400'000, {20.0 + second});
        today.poll(second * 1000, {20.0 + 2 * second});
    }
    earlier.read();
    window->openRecording(today.read().path());
    shownRecording()->findChild<QAction *>("trend-compare")->trigger();
    chooseFile(earlier.path);
    const auto *legend = shownRecording()->findChild<ui::Table *>("legend");
    ASSERT_SOON(legend->rowCount() == 3);
    EXPECT_EQ(legend->text(2, 0), "ch1 (earlier run) · oven · monday");
    EXPECT_EQ(legend->text(2, 1), "80.00 °C");
    EXPECT_TRUE(axisLabels().contains("+0:00:30"));
    QTest::mouseClick(shownRecording()->findChild<QToolButton *>("trend-cursors"), Qt::LeftButton);
    EXPECT_EQ(legend->text(0, 3), "120.00");
    EXPECT_EQ(legend->text(2, 3), "60.00");
    shownRecording()->findChild<QAction *>("trend-uncompare")->trigger();
    EXPECT_EQ(legend->rowCount(), 2);
}

TEST_F(TrendWindow, AReportTakesItsSpanFromTheCursorsAndItsSoakInTheUsersUnit)
{
    RecordedRun run;
    run[0].config.temperatureUnit = TemperatureUnit::Fahrenheit;
    run.pollEachSecond(0, QList<double>(100, 20) + QList<double>(201, 100));
    window->openRecording(run.read().path());
    QTest::mouseClick(shownRecording()->findChild<QToolButton *>("trend-cursors"), Qt::LeftButton);
    click("Report…");
    EXPECT_TRUE(says("report-hint", "no verdict"));
    pick("report-rules", "A soak");
    type("Low limit", "210");
    type("High limit", "214");
    type("For at least", "1.5");
    click("Save as PDF…");
    chooseFile(scratchPath("run.pdf"));
    EXPECT_TRUE(
        says("recording-outcome", "Verdict: Pass. The probes were inside the band together for 1 min 40 s"));
}

TEST_F(TrendWindow, AReportJudgesLimitsThatTheTrendHadNoRoomFor)
{
    RecordedRun run({"0", "E3046", "ch?"});
    for (int key = 0; key < 6; ++key) {
        run.modules.try_emplace(key, QString::number(key), "E3046", "ch?", quint8(key))
            .first->second.setLimits("ch*=..90");
        run.poll(0, {85, 85, 85, 85, 85, key == 5 ? 95.0 : 85.0}, key);
    }
    window->openRecording(run.read().path());
    click("Report…");
    click("Save as PDF…");
    chooseFile(scratchPath("run.pdf"));
    EXPECT_TRUE(says("recording-outcome", "Verdict: Fail. Outside its limits: 5: Channel 6."));
}

TEST_F(TrendWindow, ARecordingOpensOnItsSoaksProbesWithTheSoakShaded)
{
    RecordedRun run({"oven", "E3046", "ch1,ch2"});
    run[0].soak = soakOf("ch2=83..87", 1000);
    for (int second = 0; second < 5; ++second)
        run.poll(second * 1000, {20, second == 0 ? 20.0 : 85.0});
    run.read();
    ui::RecordingFeed feed(std::move(run.recording));
    EXPECT_TRUE(feed.lines()[0].hidden);
    EXPECT_FALSE(feed.lines()[1].hidden);
    ASSERT_SOON(feed.soak() == (TimeSpan{runStart + 1000, runStart + 4000}));
}

TEST_F(TrendWindow, ACutFileIsOfferedForSalvage)
{
    RecordedRun run;
    run.pollEachSecond(0, QList<double>(3000, 44.144));
    run.writer.reset();
    EXPECT_EQ(window->openRecording(scratchFile("cut.damrec", contentsOf(run.path).chopped(3000))), nullptr);
    click("Salvage…");
    chooseFile(scratchPath("saved.damrec"));
    EXPECT_TRUE(says("recording-notes", "salvaged from a damaged file"));
}

TEST_F(TrendWindow, WorkOnAFileIsCancelledAndNotWaitedFor)
{
    const auto released = std::make_shared<QSemaphore>();
    const auto wasCancelled = std::make_shared<std::atomic_bool>();
    auto job = std::make_unique<ui::FileJob>();
    job->start(
        [=](const Progress &progress) {
            released->acquire();
            *wasCancelled = !progress(0.5);
            return Result<QString>();
        },
        [](const Result<QString> &) { ADD_FAILURE() << "Nobody is left to be told"; });
    job.reset();
    released->release();
    ASSERT_SOON(wasCancelled->load());
}

} // namespace
} // namespace dam::test
