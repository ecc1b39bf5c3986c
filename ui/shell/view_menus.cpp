#include "ui/shell/view_menus.h"

#include "ui/shell/help.h"
#include "ui/shell/main_window.h"
#include "ui/shell/menus.h"
#include "ui/shell/module_page.h"
#include "ui/shell/overview_page.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/focus.h"

#include <QActionGroup>
#include <QApplication>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>

namespace dam::ui {
namespace {

void addDockCommands(MainWindow *window, QMenu *menu)
{
    const QList<QDockWidget *> docks = window->docks();
    for (qsizetype i = 0; i < docks.size(); ++i)
        addCommand(menu, "dock", docks[i]->windowTitle(), QKeySequence(QString("Ctrl+%1").arg(i + 1)),
                   [window, dock = docks[i]] { window->showDock(dock); });
    addCommand(menu, "hide-docks", MainWindow::tr("&Hide or show these four panels"), QKeySequence("Ctrl+0"),
               [window] {
                   window->setLargeTrend(false);
                   window->setDocksShown(!window->areDocksShown());
               });
    QAction *large = addCommand(menu, "large-trend", MainWindow::tr("&Large trend"), QKeySequence("Ctrl+T"),
                                [window] { window->setLargeTrend(!window->hasLargeTrend()); });
    large->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, large, [=] { large->setChecked(window->hasLargeTrend()); });
}

// The overview comes before the first module and after the last.
void stepModule(MainWindow *window, int step)
{
    const QList<Module *> pages = window->pages();
    const qsizetype present = pages.indexOf(window->page() ? window->page()->module() : nullptr);
    window->setLargeTrend(false);
    window->choose(pages[(present + step + pages.size()) % pages.size()]);
}

void stepTab(MainWindow *window, int step)
{
    window->page() ? window->page()->stepTab(step) : window->overview()->stepTab(step);
}

void addStepCommands(MainWindow *window, QMenu *menu)
{
    addCommand(menu, "next-module", MainWindow::tr("Next &module"), QKeySequence("Ctrl+Down"),
               [=] { stepModule(window, 1); });
    addCommand(menu, "previous-module", MainWindow::tr("Previous m&odule"), QKeySequence("Ctrl+Up"),
               [=] { stepModule(window, -1); });
    const QList<QAction *> tabs{addCommand(menu, "next-tab", MainWindow::tr("&Next tab"),
                                           QKeySequence("Ctrl+PgDown"), [=] { stepTab(window, 1); }),
                                addCommand(menu, "previous-tab", MainWindow::tr("&Previous tab"),
                                           QKeySequence("Ctrl+PgUp"), [=] { stepTab(window, -1); })};
    tabs[0]->setShortcuts({tabs[0]->shortcut(), QKeySequence("Ctrl+Tab")});
    tabs[1]->setShortcuts({tabs[1]->shortcut(), QKeySequence("Ctrl+Shift+Tab")});
    addCommand(menu, "next-group", MainWindow::tr("Next &group of controls"), QKeySequence(Qt::Key_F6),
               [=] { focusNextGroup(window); });
    const auto enable = [=] {
        for (QAction *action : tabs)
            action->setEnabled(!window->page() || window->page()->model());
    };
    QObject::connect(window, &MainWindow::pageChanged, menu, enable);
    enable();
}

void addChoices(QMenu *menu, const char *name, const QStringList &texts, qsizetype chosen,
                const std::function<void(int)> &choose)
{
    auto *group = new QActionGroup(menu);
    for (int i = 0; i < texts.size(); ++i) {
        QAction *action = addCommand(menu, name, texts[i], {}, [choose, i] { choose(i); });
        group->addAction(action)->setCheckable(true);
        action->setChecked(i == chosen);
    }
}

void showAbout(MainWindow *window)
{
    const QStringList paragraphs{
        "DAM Workbench " DAM_VERSION,
        MainWindow::tr(
            "Written from the vendor's manuals, and not yet tested on hardware. Tooltips mark each guess."),
        MainWindow::tr("The Chinese translation was made by a language model, and no person has checked it."),
        MainWindow::tr("It uses Qt Charts, which is under the GPL, version 3.")};
    auto *box = new QMessageBox(QMessageBox::NoIcon, MainWindow::tr("About DAM Workbench"),
                                paragraphs.join("\n\n"), QMessageBox::Close, window);
    box->setIconPixmap(window->windowIcon().pixmap(64, 64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void addViewMenu(MainWindow *window)
{
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&View"));
    addDockCommands(window, menu);
    menu->addSeparator();
    addStepCommands(window, menu);
}

void addPreferencesMenu(MainWindow *window)
{
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&Preferences"));
    // In both languages, for whoever cannot read the present one.
    const QStringList languages{"", "en", "zh_CN"};
    addChoices(menu->addMenu("&Language / 语言"), "language",
               {MainWindow::tr("System default"), "English", "简体中文（模型翻译）"},
               languages.indexOf(chosenLanguage()), [=](int choice) {
                   chooseLanguage(languages[choice]);
                   window->offerRestart("The language changes at the next start. 语言将在下次启动时更改。",
                                        "Restart / 重新启动");
               });
    addChoices(menu->addMenu(MainWindow::tr("&Theme")), "theme",
               {MainWindow::tr("System default"), MainWindow::tr("Light"), MainWindow::tr("Dark")},
               int(chosenTheme()), [](int choice) { chooseTheme(Theme(choice)); });
}

void addHelpMenu(MainWindow *window)
{
    auto *help = new Help(window);
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&Help"));
    addCommand(menu, "help", MainWindow::tr("&Help on this page"), QKeySequence(Qt::Key_F1),
               [help] { help->explainPage(); });
    addCommand(menu, "explain", MainWindow::tr("&What is this control?"), QKeySequence("Shift+F1"),
               &Help::explainControl);
    addCommand(menu, "keys", MainWindow::tr("&Keys"), {}, [help] { help->explain("keys"); });
    menu->addSeparator();
    addCommand(menu, "about", MainWindow::tr("&About DAM Workbench"), {}, [window] { showAbout(window); });
}

} // namespace dam::ui
