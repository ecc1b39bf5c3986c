#include "ui/shell/help.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/shell/main_window.h"
#include "ui/shell/module_page.h"
#include "ui/shell/overview_page.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/manual_view.h"

#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>

namespace dam::ui {

QList<HelpTopic> helpTopics()
{
    return {
        {"tab:modules", Help::tr("getting-started.md"),
         Help::tr("Add a module by its address, scan for modules, or try the simulated ones. Viewing never "
                  "changes a module, and writes stay locked until you unlock them (Ctrl+L).")},
        {"tab:io-list", Help::tr("jobs/io-list.md"),
         Help::tr("Paste a column of tags from a spreadsheet, or type them. The saved list gives a PLC "
                  "programmer every point's address, type and scaling.")},
        {"tab:loop-check", Help::tr("jobs/loop-check.md"),
         Help::tr(
             "Check each point as its card says. Results are saved as you go, and make a sheet to sign.")},
        {"ManySettingsDialog", Help::tr("jobs/many.md#settings-for-several"),
         Help::tr("Tick the modules and read the preview. Each module is backed up, written, read back and "
                  "stored for power-on.")},
        {"TimedDialog", Help::tr("jobs/timed.md"),
         Help::tr("This program times the output, and switches it off at the end. A lost link leaves it as "
                  "it is.")},
        {"tab:live",
         {},
         Help::tr("What the module reads now. Switches act at once when writes are unlocked. Grey, dotted "
                  "values are old. The small chart button beside a value adds it to the trend.")},
        {"tab:settings",
         {},
         Help::tr("Edits take effect when you press Apply, which writes each once and reads it back. Then "
                  "store them for power-on, or they are lost at power-off.")},
        {"tab:calibration", Help::tr("jobs/calibrate.md"),
         Help::tr("Capture each channel against a reference, set the correction, and capture again. The "
                  "correction acts in this program only: a PLC does not see it.")},
        {"tab:network", Help::tr("jobs/network.md"),
         Help::tr("Type the new address and press Change. Then power-cycle the module, and the workspace "
                  "follows it to its new address.")},
        {"tab:backup", Help::tr("jobs/backup.md"),
         Help::tr("Backups are taken automatically. Choose one, or another module, to see which settings "
                  "differ, and restore them.")},
        {"tab:eeprom", Help::tr("jobs/eeprom.md"),
         Help::tr("Edit the bytes or a known field, then press Write. Only what changed is written, after a "
                  "backup.")},
        {"tab:labels", Help::tr("jobs/units.md"),
         Help::tr("Give the channels tags, and give counts a scale and a unit. These are saved in the "
                  "workspace, not in the module.")},
        {"tab:diagnostics", Help::tr("hardware.md"),
         Help::tr("The module's identity, the link's errors, and every point with its address.")},
        {"tab:compatibility", Help::tr("hardware.md#assumptions"),
         Help::tr("Where the manuals give no information, this program guesses. The guided check finds out "
                  "how this module behaves. These settings are saved in the workspace, and change nothing in "
                  "the module.")},
        {"GuidedCheckDialog", Help::tr("hardware.md#the-guided-check"),
         Help::tr("Run a step, read its result, and adopt it. A step that switches anything asks first, and "
                  "restores what it changed.")},
        {"ModelsDialog", Help::tr("model-files.md"),
         Help::tr("Each model is described by one small file. Put the file of a related model into the "
                  "models folder, and restart the program.")},
        {"DoctorDialog", Help::tr("hardware.md#bench-tests"),
         Help::tr(
             "These checks only read. If a guess is wrong, save the results and attach the file to a bug "
             "report. Each bench test has a short procedure below, under the name in the Check column.")},
        {"TrendPanel", Help::tr("trends.md#the-trend"),
         Help::tr("Zoom with the wheel, + or -. Drag or use the arrow keys to move in time. With the cursors "
                  "on, the keys 1 and 2 place them. Ctrl+T enlarges the trend to the whole window.")},
        {"RecordingWindow", Help::tr("reports.md#report"),
         Help::tr("Browse the recording, export it as CSV, or make a PDF report. With limits or a soak, the "
                  "report "
                  "gives a verdict.")},
        {"alarms-dock", Help::tr("alarms.md"),
         Help::tr("These alarms belong to this program, and are active only while it runs. Press Return to "
                  "acknowledge the selected one.")},
        {"UnattendedDialog", Help::tr("unattended.md"),
         Help::tr("Recording goes into a folder, with a new file each day or week. With a URL, the readings "
                  "are also sent to that server, and none is lost while it is away.")},
        {"LogView", Help::tr("getting-started.md#events-and-frames"),
         Help::tr("Events lists every write and outage. Frames lists the bytes sent and received. Both can "
                  "be paused, filtered and saved.")},
        {"ModuleDialog", Help::tr("getting-started.md#add-a-module"),
         Help::tr("Enter an IP address, or a serial port and a station. Specify the model only if the module "
                  "does not report it.")},
        {"ScanDialog", Help::tr("getting-started.md#add-a-module"),
         Help::tr("A scan only reads, and only in the range that you enter. For a station with unknown "
                  "settings, choose RS-485 and try all settings.")},
        {"ReachGuide", Help::tr("jobs/reach.md"),
         Help::tr(
             "Go through the four steps in order. Only the last one, the INIT* reset, changes the module.")},
        {"StationGuide", Help::tr("jobs/reach.md"),
         Help::tr(
             "Go through the steps in order. Only the last one, the factory reset, changes the module.")},
        {"ReplaceDialog", Help::tr("jobs/replace.md"),
         Help::tr("Disconnect the failed module and connect the spare. It gets the old module's settings and "
                  "address from a backup.")},
        {"CommissionDialog", Help::tr("jobs/commission.md"),
         Help::tr("Open or type a plan, press Start, and plug in one new module at a time. A stopped run "
                  "continues where it stopped.")},
        {"keys", Help::tr("getting-started.md#keys"),
         Help::tr("Tab moves from control to control and F6 from group to group. Space operates a control, "
                  "and Ctrl+Return applies the edits. Ctrl+Up and Ctrl+Down choose a module, Ctrl+PgUp and "
                  "Ctrl+PgDown a tab. Shift+F1 shows a control's address and any guess about it.")}};
}

Help::Help(MainWindow *window) : QObject(window), m_window(window)
{
    qApp->installEventFilter(this);
}

// A menu's shortcuts do not reach into dialogs.
bool Help::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType() ||
        static_cast<QKeyEvent *>(event)->key() != Qt::Key_F1)
        return false;
    if (static_cast<QKeyEvent *>(event)->modifiers().testFlag(Qt::ShiftModifier))
        explainControl();
    else if (static_cast<QWidget *>(watched)->window() != m_viewer)
        explainPage();
    return true;
}

void Help::explainControl()
{
    for (QWidget *widget = QApplication::focusWidget(); widget; widget = widget->parentWidget()) {
        if (!widget->toolTip().isEmpty())
            return QToolTip::showText(widget->mapToGlobal(widget->rect().center()), widget->toolTip(),
                                      widget);
    }
}

void Help::explainPage()
{
    const QList<HelpTopic> topics = helpTopics();
    const QWidget *focus =
        QApplication::focusWidget() ? QApplication::focusWidget() : QApplication::activeWindow();
    for (const QWidget *widget = focus; widget; widget = widget->parentWidget()) {
        const QString className = QString(widget->metaObject()->className()).section("::", -1);
        for (const QString &key : {widget->objectName(), className}) {
            if (std::ranges::count(topics, key, &HelpTopic::key) > 0)
                return explain(key);
        }
    }
    const ModulePage *page = m_window->page();
    explain(!page           ? "tab:" + m_window->overview()->tabKey()
            : page->model() ? "tab:" + page->tabKey()
                            : "ModuleDialog");
}

void Help::explain(const QString &key)
{
    const QList<HelpTopic> topics = helpTopics();
    const auto topic = std::ranges::find(topics, key, &HelpTopic::key);
    if (topic == topics.end())
        return;
    auto *summary = new Banner(Banner::Stays, 3);
    summary->setObjectName("help-summary");
    summary->say(Tone::Accent, topic->text);
    auto *manual = new ManualView;
    QPushButton *back = button(tr("Back"), [manual] { manual->goBack(); });
    connect(manual, &ManualView::moved, back, [manual, back] { back->setEnabled(manual->canGoBack()); });
    // A child of the active window, as one that a dialog blocks could not be read.
    delete m_viewer;
    auto *viewer = new QDialog(QApplication::activeWindow() ? QApplication::activeWindow() : m_window);
    m_viewer = viewer;
    frameTask(viewer, tr("Help"), column({summary, manual}), {back});
    resizeWithinScreen(viewer, 820, 620);
    viewer->show();
    manual->setFocus();
    const ModelSpec *model = m_window->page() ? m_window->page()->model() : nullptr;
    manual->open(!topic->page.isEmpty()           ? topic->page
                 : model && model->file.isEmpty() ? tr("modules/%1.md").arg(model->name.toLower())
                                                  : tr("model-files.md"));
}

} // namespace dam::ui
