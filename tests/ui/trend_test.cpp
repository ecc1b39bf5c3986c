#include "tests/support/system.h"
#include "tests/support/window.h"
#include "ui/trend/recording_window.h"

#include <QGraphicsTextItem>
#include <QProcess>
#include <QScopeGuard>
#include <QToolButton>

namespace dam::test {
namespace {

class TrendWindow : public Window
{
protected:
    ui::RecordingWindow *shownRecording() const { return find<ui::RecordingWindow>(); }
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
    for (const int column : {3, 4, 5}) {
        EXPECT_FALSE(legend->isColumnHidden(column));
        EXPECT_EQ(legend->text(0, column), "55.00");
    }
    EXPECT_TRUE(shownRecording()->findChild<ui::Label *>("trend-delta")->text().startsWith("Δt "));

    click("Export CSV…");
    click("Export…");
    chooseFile(scratchPath("old.csv"));
    ASSERT_TRUE(says("recording-outcome", "Saved in"));
    EXPECT_EQ(contentsOf(scratchPath("old.csv")).count(",54.997\r\n"), 10);

    click("Report…");
    click("Save as PDF…");
    chooseFile(scratchPath("old.pdf"));
    EXPECT_TRUE(says("recording-outcome", "Verdict: Pass"));
    if (!isLinux())
        return; // for want of pdfimages
    // The chart is on the first page, and as fine across as down.
    QProcess pictures;
    pictures.start("pdfimages", {"-list", scratchPath("old.pdf")});
    ASSERT_TRUE(pictures.waitForFinished());
    const QByteArrayList chart = pictures.readAll().split('\n').value(2).simplified().split(' ');
    ASSERT_GT(chart.size(), 13);
    EXPECT_EQ(chart[0], "1");
    EXPECT_NEAR(chart[12].toInt(), chart[13].toInt(), 2);
}

} // namespace
} // namespace dam::test
