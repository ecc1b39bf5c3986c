// No message, reading or change of state may move a control.
#include "tests/support/window.h"

#include <QWindow>

namespace dam::test {
namespace {

using testing::IsEmpty;

class SteadyWindow : public Window
{
protected:
    using Places = QList<std::pair<QPointer<QWidget>, QRect>>;

    SteadyWindow() { window->resize(1366, 720); }

    static QRect placeOf(const QWidget *widget) { return {widget->mapToGlobal(QPoint()), widget->size()}; }

    // Each pass of the layouts can ask the enclosing ones for another.
    static void settleLayouts()
    {
        for (int depth = 0; depth < 12; ++depth)
            QCoreApplication::sendPostedEvents();
    }

    // A message's own buttons come and go with it, and so does a table's corner with its rows.
    static Places controlsOf(const QWidget *top)
    {
        settleLayouts();
        Places places;
        for (QWidget *widget : top->findChildren<QWidget *>()) {
            const bool isControl =
                qobject_cast<QAbstractButton *>(widget) || widget->focusPolicy() & Qt::TabFocus;
            if (isControl && widget->isVisible() && !widget->inherits("QTableCornerButton") &&
                !qobject_cast<ui::MessageView *>(widget->parent()))
                places.append({widget, placeOf(widget)});
        }
        return places;
    }

    static std::vector<std::string> moved(const Places &before)
    {
        settleLayouts();
        std::vector<std::string> names;
        for (const auto &[widget, place] : before) {
            if (!widget || !widget->isVisible() || placeOf(widget) == place)
                continue;
            QString text;
            QDebug(&text) << widget.data() << widget->property("text").toString() << place << placeOf(widget);
            names.push_back(text.toStdString());
        }
        return names;
    }

    static void expectBannersMoveNothing(const QWidget *top)
    {
        const Places before = controlsOf(top);
        ASSERT_FALSE(before.isEmpty());
        const QString essay =
            QString("A very long message. ").repeated(40) + QString("\nA line").repeated(20);
        for (ui::Banner *banner : top->findChildren<ui::Banner *>()) {
            SCOPED_TRACE(banner->objectName().toStdString());
            for (const QString &text : {QString("Short."), essay, QString()}) {
                banner->say(ui::Tone::Bad, text, "Do something about it", [] {});
                EXPECT_THAT(moved(before), IsEmpty());
                for (const ui::MessageView *view : top->findChildren<ui::MessageView *>()) {
                    // A tab widget is the frame round its page.
                    EXPECT_FALSE(view->isVisible() && std::ranges::any_of(before, [&](const auto &control) {
                                     return control.first && !control.first->isAncestorOf(view) &&
                                            !control.first->visibleRegion().isEmpty() &&
                                            !view->visibleRegion().isEmpty() &&
                                            seenPartOf(control.first).intersects(seenPartOf(view));
                                 }));
                }
            }
        }
    }

    static QRect seenPartOf(const QWidget *widget)
    {
        return widget->visibleRegion().boundingRect().translated(widget->mapToGlobal(QPoint()));
    }

    void awaitReads()
    {
        awaitPolls();
        require([this] { return !shown("Cancel"); }, "the EEPROM's read");
    }
};

TEST_F(SteadyWindow, AClickAfterUnlockingClosesTheRelayThatWasPointedAt)
{
    device = startModule("E3025");
    attach(device->target());
    require([this] { return window->isActiveWindow(); }, "an active window");
    click("switch:relay2");
    ASSERT_TRUE(says("notice", "locked"));
    settleLayouts();
    const QPoint pointer = find("switch:relay2")->mapTo(window.get(), QPoint(20, 12));
    QTest::keySequence(window.get(), QKeySequence("Ctrl+L"));
    ASSERT_SOON(!workspace->isLocked() && textOf("notice").isEmpty());
    settleLayouts();
    QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, pointer);
    ASSERT_SOON(!device->writes().isEmpty());
    EXPECT_EQ(device->writes(), QByteArrayList{hex("05 0001 ff00")});
}

TEST_F(SteadyWindow, NoBannerAndNoLockMovesAControlOnAnyTab)
{
    forEveryTab([this] {
        awaitReads();
        for (const QSize size : {QSize(960, 512), QSize(1366, 720)}) {
            window->resize(size);
            require([&] { return window->size() == size; }, "the size");
            expectBannersMoveNothing(window.get());
            const Places before = controlsOf(window.get());
            for (const bool locked : {false, true}) {
                workspace->setLocked(locked);
                EXPECT_THAT(moved(before), IsEmpty());
            }
        }
    });
}

class SteadyModel : public SteadyWindow, public testing::WithParamInterface<const char *>
{
};

TEST_P(SteadyModel, AnOutageMovesNoControlOnAnyTab)
{
    const bool isSerial = QString(GetParam()) == "3708";
    start(GetParam());
    if (isSerial) {
        ModuleConfig config = module->config();
        config.connection.timeoutMs = impatientMs;
        module->setConfig(config);
        ASSERT_SOON(module->isLive());
    }
    for (const ui::Tab &tab : ui::tabsOf(*module->model())) {
        SCOPED_TRACE(tab.key.toStdString());
        openTab(tab.key);
        awaitReads();
        const Places before = controlsOf(window.get());
        isSerial ? bus->setFaults(always({.loseRequest = true})) : device->powerOff();
        ASSERT_SOON(module->status().state == State::Offline && shown("condition"));
        module->flush();
        EXPECT_THAT(moved(before), IsEmpty());
        isSerial ? bus->setFaults({}) : void(device->powerOn());
        ASSERT_SOON(module->isLive());
        module->flush();
        EXPECT_THAT(moved(before), IsEmpty());
        awaitReads();
        EXPECT_THAT(moved(before), IsEmpty());
    }
}

INSTANTIATE_TEST_SUITE_P(Window, SteadyModel, testing::Values("E3025", "E3013", "E3046", "E3070D", "3708"));

TEST_F(SteadyWindow, AGrowingCountMovesNoControl)
{
    start("E3025");
    awaitPolls();
    const Places before = controlsOf(window.get());

    device->poke(40065, 0xFFFF);
    device->poke(40066, 0xFFFF);
    ASSERT_TRUE(says("readout:di1.count", "4,294,967,295"));
    EXPECT_THAT(moved(before), IsEmpty());
}

TEST_F(SteadyWindow, EditsTheirNotesAndTheApplyBarMoveNoControl)
{
    start("E3025", "settings");
    awaitPolls();
    Places before = controlsOf(window.get());
    type("field:relay2.pulse_low_ms", "70000");
    ASSERT_TRUE(says("note:relay2.pulse_high_ms", "65535"));
    EXPECT_THAT(moved(before), IsEmpty());
    click("revert");
    click("field:relay1.safe");
    click("apply");
    ASSERT_TRUE(says("stored-state", "Not saved"));
    EXPECT_THAT(moved(before), IsEmpty());

    workspace->remove(module);
    start("E3046");
    awaitPolls();
    before = controlsOf(window.get());
    pick("field:range", module->point("range").choices.back().name);
    click("apply");
    ASSERT_TRUE(says("apply-state", "1 of 1"));
    EXPECT_THAT(moved(before), IsEmpty());
}

TEST_F(SteadyWindow, RecordingFeedingAndAlarmsMoveNothingInTheToolbar)
{
    start("E3025");
    const Places before = controlsOf(window.get());
    click("Record");
    click("feed");
    ASSERT_TRUE(says("feeding", module->name()));
    window->findChild<QAction *>("alarm-indicator")->setVisible(true);
    ASSERT_SOON(window->findChild<QAction *>("record")->text().startsWith("Stop"));
    EXPECT_THAT(moved(before), IsEmpty());
}

TEST_F(SteadyWindow, AMessageLeavesTheLargeTrendAsItIs)
{
    start("E3025");
    trigger("large-trend");
    const Places before = controlsOf(window.get());
    emit workspace->problem("The disk is full.");
    EXPECT_TRUE(window->hasLargeTrend());
    EXPECT_NE(shown("The disk is full."), nullptr);
    EXPECT_THAT(moved(before), IsEmpty());
}

TEST_F(SteadyWindow, NoMessageMovesAButtonOfATaskDialog)
{
    start("E3025");
    device->powerOff();
    ASSERT_SOON(module->status().state == State::Offline);
    for (const char *task : {"doctor", "replace", "commission"}) {
        SCOPED_TRACE(task);
        trigger(task);
        const QPointer dialog = find<QDialog>();
        expectBannersMoveNothing(dialog);
        const Places before = controlsOf(dialog);
        if (auto *begin = shown<QPushButton>("commission-start")) {
            begin->setText("Unlock writes and start");
            for (QPushButton *each : dialog->findChildren<QPushButton *>()) {
                if (each->text() == "Skip this module")
                    each->show();
            }
        }
        EXPECT_THAT(moved(before), IsEmpty());
        click("Close");
        ASSERT_SOON(!dialog);
    }
}

} // namespace
} // namespace dam::test
