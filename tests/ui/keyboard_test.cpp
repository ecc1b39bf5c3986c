#include "core/families/catalog.h"
#include "tests/support/window.h"
#include "ui/shell/help.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/manual_view.h"

#include <QDirIterator>
#include <QDockWidget>

namespace dam::test {
namespace {

struct Keyboard : Window {
    Keyboard()
    {
        require([this] { return window->isActiveWindow(); }, "an active window");
    }

    static void press(const char *keys)
    {
        QWidget *focus = QApplication::focusWidget();
        QTest::keySequence(focus ? focus : QApplication::activeWindow(), QKeySequence(keys));
        QCoreApplication::processEvents();
    }

    QSet<QWidget *> tabStops() const
    {
        QSet<QWidget *> stops;
        for (press("Tab"); !stops.contains(window->focusWidget()); press("Tab"))
            stops << window->focusWidget();
        return stops;
    }
};

TEST_F(Keyboard, ReachesEveryControlOfEveryPageAndNothingUnseen)
{
    forEveryTab([this] {
        // The EEPROM tab has no controls while it reads.
        require([this] { return !shown("Cancel"); }, "the read");
        const QSet<QWidget *> stops = tabStops();
        for (const QWidget *stop : stops)
            EXPECT_GE(stop->mapTo(window.get(), QPoint()).x(), 0) << stop->metaObject()->className();
        for (QWidget *widget : window->page()->findChildren<QWidget *>()) {
            const auto *button = qobject_cast<QAbstractButton *>(widget);
            const bool isControl = button || widget->inherits("QComboBox") || widget->inherits("QLineEdit");
            if (!isControl || !widget->isVisible() || !widget->isEnabled() || widget->focusProxy() ||
                widget->parent()->inherits("QTabBar") || (button && button->autoExclusive()))
                continue;
            const QString name = widget->accessibleName() + (button ? button->text() : QString());
            EXPECT_NE(name, "") << widget->metaObject()->className();
            EXPECT_TRUE(stops.contains(widget)) << qPrintable(name);
        }
    });
}

TEST_F(Keyboard, AppliesAnEditAndKeepsItsPlace)
{
    start("E3025");
    press("Ctrl+PgDown");
    EXPECT_EQ(window->page()->tabKey(), "settings");
    QWidget *field = find("field:watchdog.timeout_ms");
    for (int presses = 0; presses < 6 && !field->hasFocus(); ++presses)
        press("F6");
    ASSERT_TRUE(field->hasFocus());
    ASSERT_SOON(shown("focus-ring"));
    type("field:watchdog.timeout_ms", "4321");
    press("Ctrl+Return");
    EXPECT_TRUE(says("apply-state", "1 of 1"));
    EXPECT_EQ(device->peek(40514), 4321);
    ASSERT_SOON(field->hasFocus());
    press("Ctrl+Down");
    EXPECT_EQ(window->page(), nullptr);
}

TEST_F(Keyboard, ACommandKeepsTheFocusWhileItRuns)
{
    start("E3070D");
    QWidget *reset = usable<QWidget>("command:counter0.reset");
    reset->setFocus();
    for (int twice = 0; twice < 2; ++twice)
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Space);
    ASSERT_SOON(!module->isPending(module->point("counter0.reset")));
    EXPECT_TRUE(reset->hasFocus());
    EXPECT_EQ(device->writes(), QByteArrayList{hex("06 031c 0001")});
}

TEST_F(Keyboard, OpensTheDocksInTheirOrderAndRemembersThem)
{
    const std::pair<const char *, const char *> docks[] = {{"Ctrl+2", "events-dock"},
                                                           {"Ctrl+1", "trend-dock"},
                                                           {"Ctrl+4", "alarms-dock"},
                                                           {"Ctrl+3", "frames-dock"}};
    for (const auto &[keys, name] : docks) {
        press(keys);
        EXPECT_TRUE(window->findChild<QDockWidget *>(name)->isAncestorOf(window->focusWidget())) << keys;
    }
    window->resize(790, 650);
    const QSize size = window->size();
    window->close();
    ASSERT_SOON(!window->isVisible());
    launch();
    ASSERT_SOON(shown("frames") && !shown("events"));
    EXPECT_EQ(window->height(), size.height());
}

TEST_F(Keyboard, F1ExplainsThePageOrTheDialog)
{
    start("E3046", "network");
    usable<QWidget>("network:ip")->setFocus();
    press("F1");
    EXPECT_TRUE(says("help-summary", "new address"));
    EXPECT_TRUE(find<ui::ManualView>()->toPlainText().startsWith("Change an address"));
    delete find<ui::ManualView>()->window();
    trigger("scan");
    ASSERT_SOON(QApplication::focusWidget() &&
                QApplication::focusWidget()->window() == QApplication::activeModalWidget());
    press("F1");
    EXPECT_TRUE(says("help-summary", "A scan only reads"));
}

TEST(Manual, HasEveryTopicAndEveryLinkLeadsSomewhere)
{
    const QList<ui::HelpTopic> topics = ui::helpTopics();
    for (const ui::HelpTopic &topic : topics)
        EXPECT_TRUE(topic.page.isEmpty() || ui::ManualView().open(topic.page)) << qPrintable(topic.page);
    for (const ModelSpec *model : allModels()) {
        EXPECT_TRUE(ui::ManualView().open("modules/" + model->name.toLower() + ".md"));
        for (const ui::Tab &tab : ui::tabsOf(*model))
            EXPECT_EQ(std::ranges::count(topics, "tab:" + tab.key, &ui::HelpTopic::key), 1);
    }
    int links = 0;
    for (QDirIterator pages(":/docs", QDir::Files, QDirIterator::Subdirectories); pages.hasNext();) {
        const QString page = pages.next();
        const QString text = contentsOf(page);
        for (const QRegularExpressionMatch &link :
             QRegularExpression(R"((?<!!)\[[^\]]+\]\(([^)]+)\))").globalMatch(text)) {
            ui::ManualView view;
            EXPECT_TRUE(view.open("qrc" + page) && view.open(link.captured(1)))
                << qPrintable(page + ' ' + link.captured());
            ++links;
        }
    }
    EXPECT_GT(links, 20);
    EXPECT_FALSE(ui::ManualView().open("file:///etc/hostname"));
}

TEST(TypedNumber, NeverTakesADecimalMarkForAGroupSeparator)
{
    QLocale::setDefault(QLocale::German);
    EXPECT_EQ(ui::typedNumber("0.125"), 0.125);
    EXPECT_EQ(ui::typedNumber("1,002"), 1.002);
    QLocale::setDefault(QLocale::English);
    EXPECT_EQ(ui::typedNumber("1,002"), std::nullopt);
    EXPECT_EQ(ui::typedNumber("5,000", true), 5000);
}

} // namespace
} // namespace dam::test
