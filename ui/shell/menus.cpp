#include "ui/shell/menus.h"

#include "core/model/point_text.h"
#include "ui/controls/timed_start.h"
#include "ui/dialogs/doctor_dialog.h"
#include "ui/dialogs/many_settings_dialog.h"
#include "ui/dialogs/models_dialog.h"
#include "ui/dialogs/unattended_dialog.h"
#include "ui/shell/alarm_views.h"
#include "ui/shell/connection_switch.h"
#include "ui/shell/document.h"
#include "ui/shell/main_window.h"
#include "ui/shell/module_page.h"
#include "ui/shell/overview_page.h"
#include "ui/shell/program_consent.h"
#include "ui/shell/unattended_notices.h"
#include "ui/shell/view_menus.h"
#include "ui/trend/open_recording.h"
#include "ui/trend/recording_window.h"
#include "ui/trend/soak_bar.h"
#include "ui/widgets/files.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QFileInfo>
#include <QMenuBar>
#include <QToolBar>

namespace dam::ui {
namespace {

QAction *addFileMenu(MainWindow *window)
{
    Document *document = &window->document();
    const auto open = [=](const QString &path) {
        window->leaveWorkspace(false, [=] { document->open(path); });
    };
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&File"));
    addCommand(menu, "new", MainWindow::tr("&New workspace"), QKeySequence::New,
               [=] { window->leaveWorkspace(false, [=] { document->startNew(); }); });
    QAction *choose = addCommand(menu, "open", MainWindow::tr("&Open a workspace…"), QKeySequence::Open,
                                 [=] { document->chooseAndOpen(open); });
    choose->setToolTip(MainWindow::tr("Modules, names and tags that you saved earlier"));
    QMenu *recent = menu->addMenu(MainWindow::tr("Open &recent"));
    QObject::connect(menu, &QMenu::aboutToShow, recent, [=] {
        recent->clear();
        for (const QString &path : Document::recentPaths())
            addCommand(recent, "recent", QString(path).replace('&', "&&"), {}, [=] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addCommand(menu, "save", MainWindow::tr("&Save"), QKeySequence::Save, [=] { document->save(); });
    addCommand(menu, "save-as", MainWindow::tr("Save &as…"), QKeySequence("Ctrl+Shift+S"),
               [=] { document->saveAs(); });
    menu->addSeparator();
    addCommand(menu, "quit", MainWindow::tr("&Quit"), QKeySequence("Ctrl+Q"), [=] { window->close(); });
    return choose;
}

QAction *addLock(QMenu *menu, WorkspaceModel &workspace)
{
    QAction *lock = addCommand(menu, "lock", {}, QKeySequence("Ctrl+L"), [&workspace] {
        workspace.setLocked(!workspace.isLocked() || workspace.onlyUnlocked());
    });
    lock->setCheckable(true);
    const auto refresh = [lock, &workspace] {
        const Module *only = workspace.onlyUnlocked();
        const bool locked = workspace.isLocked() && !only;
        lock->setChecked(!locked);
        lock->setText(locked ? MainWindow::tr("Writes: locked")
                      : only ? MainWindow::tr("Writes: one module")
                             : MainWindow::tr("Writes: unlocked"));
        lock->setIcon(locked ? icon("locked") : icon("unlocked", Tone::Warning));
        lock->setToolTip(
            locked ? MainWindow::tr("Nothing is written to any module. Click to unlock.")
            : only ? plainTip(MainWindow::tr("Only %1 can be written. Click to lock.").arg(only->name()))
                   : MainWindow::tr("Switches and Apply act on the modules. Click to lock."));
    };
    QObject::connect(&workspace, &WorkspaceModel::lockChanged, lock, refresh);
    refresh();
    return lock;
}

// The module's name, with what keeps its feeding from doing what the user expects.
QString fedName(const Module &module)
{
    if (module.status().state != State::Online)
        return MainWindow::tr("%1 (offline: not fed)").arg(module.name());
    if (module.status().feedIsLate)
        return MainWindow::tr("%1 (late: it may trip)").arg(module.name());
    if (module.isTripped())
        return MainWindow::tr("%1 (tripped)").arg(module.name());
    if (module.model() && module.model()->watchdog &&
        module.values()[module.model()->watchdog->enabled].value == Value(false))
        return MainWindow::tr("%1 (not enabled: no protection)").arg(module.name());
    return module.name();
}

// Our feeding can hide a dead PLC, and a timed output moves by itself, so both show on every page.
Label *feedingNotice(WorkspaceModel &workspace)
{
    Label *notice = (new Label({}, Tone::Warning))->bold()->eliding();
    notice->setObjectName("feeding");
    notice->setContentsMargins(12, 0, 12, 0);
    QObject::connect(&workspace, &WorkspaceModel::repaintDue, notice, [notice, &workspace] {
        QStringList fed;
        QStringList parts;
        for (const Module *module : workspace.modules()) {
            if (!module->status().timed.isEmpty())
                parts << MainWindow::tr("Timed output on %1").arg(module->name()) + ": " + timedText(*module);
            if (module->status().feeding)
                fed << fedName(*module);
        }
        if (!fed.isEmpty())
            parts.prepend(MainWindow::tr("Feeding the watchdog of %1").arg(fed.join(", ")));
        notice->setText(parts.join(" · "));
    });
    return notice;
}

// Gives the one button that starts and stops.
QAction *addRecordingMenu(MainWindow *window)
{
    LiveRecording *recording = &window->workspace().recording();
    const QString filter = recordingFilter();
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&Recording"));
    QAction *record = addCommand(menu, "record", {}, QKeySequence("Ctrl+R"), [=] {
        if (!recording->isRunning())
            return recording->start({LiveRecording::freshPath()});
        QStringList consequences;
        if (recording->setup().filing.every != Filing::Never)
            consequences << MainWindow::tr("The unattended recording and its forwarding stop. To continue "
                                           "them later, choose \"Record unattended\" again.");
        const QString action = MainWindow::tr("Stop recording");
        askIfAny(window, action, consequences, {action, [recording] { recording->stop(); }});
    });
    QAction *carryOn = addCommand(menu, "record-more", MainWindow::tr("&Continue a recording…"), {}, [=] {
        chooseFileToOpen(
            window, MainWindow::tr("Continue a recording"), filter,
            [=](const QString &path) { recording->start({path}); }, recording->path());
    });
    QAction *named = addCommand(menu, "record-as", MainWindow::tr("Record &into a file…"), {}, [=] {
        chooseFileToSave(window, MainWindow::tr("Record into a file"), filter, "recording.damrec",
                         [=](const QString &path) { recording->start({path}); }, {.carriesOn = true});
    });
    QAction *unattended =
        addCommand(menu, "record-unattended", MainWindow::tr("Record &unattended, or to a server…"), {}, [=] {
            const QString &file = window->document().path();
            (new UnattendedDialog(*recording, file.isEmpty() ? "unnamed" : workspaceKey(file), file, window))
                ->open();
        });
    addCommand(menu, "soak", MainWindow::tr("Monitor a &soak…"), {},
               [=] { editSoak(window->workspace(), window); });
    menu->addSeparator();
    QAction *browse =
        addCommand(menu, "browse-recording", MainWindow::tr("&Browse, export or report this recording"), {},
                   [=] { window->openRecording(recording->path()); });
    QAction *copy =
        addCommand(menu, "copy-recording", MainWindow::tr("Save a cop&y of this recording…"), {}, [=] {
            if (RecordingWindow *shown = window->openRecording(recording->path()))
                shown->askForCopy();
        });
    addCommand(menu, "open-recording", MainWindow::tr("&Open a recording…"), QKeySequence("Ctrl+Shift+O"),
               [=] {
                   chooseFileToOpen(
                       window, MainWindow::tr("Open a recording"), filter,
                       [=](const QString &path) { window->openRecording(path); }, recording->path());
               });
    addCommand(menu, "open-recording-folder", MainWindow::tr("Open a &folder of recordings…"), {}, [=] {
        chooseFolder(window, MainWindow::tr("Open a folder of recordings"),
                     [=](const QString &path) { window->openRecording(path); });
    });
    record->setCheckable(true);
    const auto refresh = [=] {
        const bool running = recording->isRunning();
        const bool canStart = !running && !window->workspace().modules().isEmpty();
        record->setChecked(running);
        record->setEnabled(running || canStart);
        record->setText(
            running ? MainWindow::tr("Stop recording (%1)").arg(durationText(recording->elapsedMs() / 1000))
                    : MainWindow::tr("Record"));
        record->setToolTip(plainTip(
            running ? recording->path()
                    : MainWindow::tr(
                          "Records the inputs and outputs of every module, in your documents folder.")));
        carryOn->setEnabled(canStart);
        named->setEnabled(canStart);
        unattended->setEnabled(canStart || (running && recording->setup().filing.every != Filing::Never));
        copy->setEnabled(!recording->path().isEmpty());
        browse->setEnabled(!recording->path().isEmpty());
    };
    const auto redraw = [=] { record->setIcon(icon(recording->isRunning() ? "stop" : "online", Tone::Bad)); };
    QObject::connect(recording, &LiveRecording::changed, record, redraw);
    QObject::connect(&window->workspace(), &WorkspaceModel::repaintDue, record, refresh);
    redraw();
    refresh();
    return record;
}

} // namespace

QAction *addCommand(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys,
                    const std::function<void()> &run)
{
    QAction *action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(keys);
    QObject::connect(action, &QAction::triggered, action, run);
    return action;
}

Menus addMenus(MainWindow *window)
{
    WorkspaceModel &workspace = window->workspace();
    QAction *open = addFileMenu(window);
    QMenu *menu = window->menuBar()->addMenu(MainWindow::tr("&Modules"));
    QAction *setUp = addCommand(menu, "set-up", MainWindow::tr("Set up a &new module…"),
                                QKeySequence("Ctrl+Shift+M"), [=] { window->setUpModule(); });
    setUp->setToolTip(MainWindow::tr("Give a factory-new module an address in your network"));
    QAction *add = addCommand(menu, "add", MainWindow::tr("&Add a module…"), QKeySequence("Ctrl+M"),
                              [=] { window->addModule(); });
    add->setIcon(icon("add"));
    add->setIconText(MainWindow::tr("Add"));
    add->setToolTip(MainWindow::tr("By its IP address, or its serial port and station"));
    QAction *scan = addCommand(menu, "scan", MainWindow::tr("&Scan for modules…"),
                               QKeySequence("Ctrl+Shift+F"), [=] { window->scan(); });
    scan->setIcon(icon("scan"));
    scan->setIconText(MainWindow::tr("Scan"));
    scan->setToolTip(MainWindow::tr("Search a range of addresses, or a serial port"));
    QAction *demo = addCommand(menu, "demo", MainWindow::tr("&Try with simulated modules"), {},
                               [&workspace] { workspace.addDemoModules(); });
    demo->setToolTip(MainWindow::tr("One of each model, inside this program"));
    QAction *guide =
        addCommand(menu, "guide", MainWindow::tr("&I can't reach my module…"), {}, [=] { window->guide(); });
    guide->setToolTip(MainWindow::tr("Four steps, from the cable to the factory reset"));
    QAction *commission = addCommand(menu, "commission", MainWindow::tr("&Commission modules…"), {},
                                     [=] { window->commission(); });
    commission->setToolTip(MainWindow::tr("Give new modules their addresses and settings from a plan"));
    addCommand(menu, "audit", MainWindow::tr("A&udit the site…"), {}, [=] { window->audit(); });
    addCommand(menu, "models", MainWindow::tr("Mode&ls…"), {}, [=] { (new ModelsDialog(window))->open(); });
    menu->addSeparator();
    addCommand(menu, "find", MainWindow::tr("&Find a module or a tag"), QKeySequence::Find, [=] {
        window->openOverview(window->page() ? "modules" : "", [=] { window->overview()->find(); });
    });
    addCommand(menu, "io-list", MainWindow::tr("Ta&gs and I/O list"), {},
               [=] { window->openOverview("io-list"); });
    addCommand(menu, "loop-check", MainWindow::tr("Loop c&heck"), {},
               [=] { window->openOverview("loop-check"); });
    menu->addSeparator();
    QAction *connection =
        addCommand(menu, "connection", {}, {}, [=] { switchConnection(window->page()->module(), window); });
    const QList<QAction *> forModule{
        connection,
        addCommand(menu, "properties", MainWindow::tr("&Properties…"), QKeySequence(Qt::Key_F2),
                   [=] { window->editModule(); }),
        addCommand(menu, "copy-settings", MainWindow::tr("Cop&y its settings to others…"), {},
                   [=] {
                       (new ManySettingsDialog(window->workspace(), ManySettingsDialog::Copy,
                                               {window->page()->module()}, window))
                           ->open();
                   }),
        addCommand(menu, "doctor", MainWindow::tr("Compatibility chec&k…"), {},
                   [=] { (new DoctorDialog(window->page()->module(), window))->open(); }),
        addCommand(menu, "replace", MainWindow::tr("Replace &with a spare…"), {},
                   [=] { window->replaceModule(); }),
        addCommand(menu, "remove", MainWindow::tr("&Remove…"), {}, [=] { window->removeModule(); })};
    QAction *cycle =
        addCommand(menu, "power-cycle", MainWindow::tr("Power-cycl&e the simulated module"), {}, [=] {
            window->workspace().demos().powerCycle(window->page()->module()->config().connection.target);
        });
    const auto enable = [=] {
        const ModuleConfig config = window->page() ? window->page()->module()->config() : ModuleConfig();
        connection->setText(config.disconnected ? MainWindow::tr("C&onnect") : MainWindow::tr("&Disconnect"));
        cycle->setVisible(config.demo && !config.connection.target.isSerial());
        for (QAction *action : forModule)
            action->setEnabled(window->page() != nullptr);
    };
    QObject::connect(window, &MainWindow::pageChanged, menu, enable);
    QObject::connect(&workspace, &WorkspaceModel::edited, menu, enable);
    enable();
    menu->addSeparator();
    QAction *lock = addLock(menu, workspace);
    QAction *record = addRecordingMenu(window);
    addViewMenu(window);
    addPreferencesMenu(window);
    addHelpMenu(window);

    QToolBar *bar = window->addToolBar(MainWindow::tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({add, scan});
    bar->addSeparator();
    bar->addAction(lock);
    bar->addSeparator();
    bar->addAction(record);
    bar->addAction(forwardingIndicator(workspace.recording(), window));
    QAction *alarms = alarmIndicator(workspace, bar);
    QObject::connect(alarms, &QAction::triggered, window, [window] {
        window->showDock(window->docks().last());
        selectNextAlarm(window->workspace().alarms(), window->docks().last());
    });
    // The notice takes the room that is left, so that neither it nor the alarms push anything aside.
    Label *feeding = feedingNotice(workspace);
    feeding->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(feeding);
    bar->addAction(alarms);
    const auto buttonOf = [bar](QAction *action) {
        return qobject_cast<QAbstractButton *>(bar->widgetForAction(action));
    };
    reserveWidth(buttonOf(lock), {MainWindow::tr("Writes: locked"), MainWindow::tr("Writes: unlocked"),
                                  MainWindow::tr("Writes: one module")});
    QStringList recordTexts;
    for (const qint64 seconds : {3599, 86'399, 100 * 86'400 - 1})
        recordTexts << MainWindow::tr("Stop recording (%1)").arg(durationText(seconds));
    reserveWidth(buttonOf(record), recordTexts);
    // The lock and the feeding notice must never be hidden.
    window->setContextMenuPolicy(Qt::NoContextMenu);
    return {{setUp, scan, add, demo, open, guide, commission}, forModule};
}

} // namespace dam::ui
