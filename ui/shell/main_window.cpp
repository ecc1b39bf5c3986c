#include "ui/shell/main_window.h"

#include "core/base/text.h"
#include "core/service/eeprom/eeprom.h"
#include "ui/controls/message_line.h"
#include "ui/dialogs/audit_dialog.h"
#include "ui/dialogs/commission_dialog.h"
#include "ui/dialogs/many_settings_dialog.h"
#include "ui/dialogs/module_dialog.h"
#include "ui/dialogs/reach_guide.h"
#include "ui/dialogs/replace_dialog.h"
#include "ui/dialogs/scan_dialog.h"
#include "ui/dialogs/set_up_dialog.h"
#include "ui/dialogs/station_guide.h"
#include "ui/shell/connection_switch.h"
#include "ui/shell/document.h"
#include "ui/shell/held_write.h"
#include "ui/shell/menus.h"
#include "ui/shell/module_list.h"
#include "ui/shell/module_page.h"
#include "ui/shell/overview_page.h"
#include "ui/shell/preferences.h"
#include "ui/shell/selection_actions.h"
#include "ui/shell/unattended_notices.h"
#include "ui/shell/warning_condition.h"
#include "ui/trend/open_recording.h"
#include "ui/widgets/focus.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QFileInfo>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>

namespace dam::ui {

MainWindow::MainWindow(WorkspaceModel &workspace)
    : m_workspace(workspace), m_document(new Document(workspace, this)), m_list(new ModuleList(workspace)),
      m_pages(new QStackedWidget), m_splitter(new QSplitter), m_messages(new MessageLine),
      m_problem(new Banner(Banner::Closable))
{
    setWindowIcon(QIcon(":/icons/dam-workbench.svg"));
    new FocusRing(this);
    addDocks();
    const Menus menus = addMenus(this);
    m_overview = new OverviewPage(workspace, menus.waysToBegin);
    m_pages->addWidget(m_overview);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions(menus.forModule);
    m_problem->setObjectName("window-problem");

    m_splitter->addWidget(m_list);
    m_splitter->addWidget(m_pages);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    m_messages->setContentsMargins(6, 4, 10, 0);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(column({m_splitter, m_messages, m_problem}));
    centralWidget()->layout()->setSpacing(0);

    reportProblems();
    connect(m_document, &Document::changed, this, &MainWindow::refreshTitle);
    connect(m_list, &ModuleList::chosen, this, &MainWindow::choose);
    connect(m_list, &ModuleList::groupChosen, this,
            [this](const QString &group) { openOverview({}, [=, this] { m_overview->showGroup(group); }); });
    connect(m_overview, &OverviewPage::opened, this, &MainWindow::choose);
    connect(m_overview, &OverviewPage::tabChanged, this, &MainWindow::placeDocks);
    connect(this, &MainWindow::pageChanged, this, &MainWindow::placeDocks);
    // The start page's buttons are about to go.
    connect(&workspace, &WorkspaceModel::added, this, [this] {
        if (m_workspace.modules().size() == 1)
            m_list->setFocus();
    });
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, [this](Module *module) {
        if (m_page && m_page->module() == module)
            showPage(nullptr);
    });
    connect(&workspace, &WorkspaceModel::moduleChanged, this, [this](Module *module) {
        if (m_page && m_page->module() == module && m_page->model() != module->model())
            showPage(module);
    });

    refreshTitle();
    m_list->setFocus();
    resizeWithinScreen(this, 1366, 740);
    resizeDocks({m_docks[0]}, {height() / 3}, Qt::Vertical);
    m_splitter->setSizes({width() / 6, width() - width() / 6});
    const QSettings settings = userSettings();
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/docks").toByteArray());
    m_splitter->restoreState(settings.value("window/list").toByteArray());
    m_docksShown = {settings.value("window/docks_to_watch", !m_docks[0]->isHidden()).toBool(),
                    settings.value("window/docks_at_work", false).toBool()};
    placeDocks();
}

// A dialog gives its module back as it goes, which is after this window's own parts have gone.
MainWindow::~MainWindow()
{
    m_workspace.disconnect(this);
}

void MainWindow::say(Tone tone, const QString &text)
{
    m_problem->addResult(tone, text);
}

void MainWindow::reportProblems()
{
    const auto complain = [this](const QString &text) { say(Tone::Bad, text); };
    connect(&m_workspace, &WorkspaceModel::problem, this, complain);
    connect(m_document, &Document::problem, this, complain);
    connect(m_document, &Document::saveFailed, this, [this](const QString &text) {
        m_problem->addResult(Tone::Bad, text, [this] { return m_document->isModified(); });
    });
    auto *held = new HeldWrites(this);
    connect(&m_workspace, &WorkspaceModel::added, this, [=, this](Module *module) {
        connect(module, &Module::writeHeld, held, [=](const HeldWrite &write) { held->add(module, write); });
        connect(module, &Module::statusChanged, this, [this, module, hasArrived = false]() mutable {
            if (module->status().state == State::Online && !std::exchange(hasArrived, true))
                offerPrepared(module);
        });
        connect(module, &Module::timedEnded, this, [=, this](const QString &text, bool hasFailed) {
            if (!m_page || m_page->module() != module)
                m_problem->addResult(
                    hasFailed ? Tone::Bad : Tone::Good, module->name() + ": " + text,
                    [module = QPointer(module)] { return module && module->status().timed.isEmpty(); });
        });
        connect(module, &Module::problem, this, [=, this](const QString &text) {
            if (!m_page || m_page->module() != module) // else its page says it
                complain(module->name() + ": " + text);
        });
    });
    addRecordingNotices(this);
    addAlarmNotices(this);
    // A warning must reach the user whichever page is open.
    connect(&m_workspace, &WorkspaceModel::recorded, this, [this](const LoggedEvent &entry) {
        if (entry.event.kind == Event::Kind::Warning)
            m_problem->addResult(
                Tone::Warning, (entry.module.isEmpty() ? QString() : entry.module + ": ") + entry.event.text,
                conditionOf(m_workspace, entry));
    });
    connect(&m_workspace, &WorkspaceModel::repaintDue, m_problem, &Banner::dropUntrue);
}

// They are never written unasked: the first module at an address may not be the one that was meant.
void MainWindow::offerPrepared(Module *module)
{
    const auto waiting = [this] {
        QList<Module *> modules = m_workspace.modules();
        modules.removeIf([](const Module *each) {
            return each->status().state != State::Online || each->config().prepared.isEmpty();
        });
        return modules;
    };
    if (module->config().prepared.isEmpty())
        return;
    m_problem->addResult(Tone::Accent, tr("A module has arrived for which settings are prepared."),
                         [waiting] { return !waiting().isEmpty(); });
    m_problem->offer(tr("Apply them…"), [this, waiting] {
        (new ManySettingsDialog(m_workspace, ManySettingsDialog::Prepared, waiting(), this))->open();
    });
}

void MainWindow::offerRestart(const QString &why, const QString &buttonText)
{
    say(Tone::Accent, why);
    m_problem->offer(buttonText, [this] {
        leaveWorkspace(true, [this] {
            m_mayClose = m_wantsRestart = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
    });
}

void MainWindow::refreshTitle()
{
    const QString &path = m_document->path();
    setWindowTitle(path.isEmpty() ? QString("DAM Workbench[*]")
                                  : QFileInfo(path).completeBaseName() + "[*] — DAM Workbench");
    setWindowModified(!path.isEmpty() && m_document->isModified());
}

void MainWindow::choose(Module *module)
{
    Module *present = m_page ? m_page->module() : nullptr;
    if (module == present)
        return;
    const QStringList losses = m_page ? m_page->unapplied() : QStringList();
    // The list goes back until the user has decided; queued, as this may run inside its own change.
    if (!losses.isEmpty())
        QMetaObject::invokeMethod(
            m_list, [this] { m_list->select(m_page ? m_page->module() : nullptr); }, Qt::QueuedConnection);
    askIfAny(this, tr("Leave this page"), losses,
             {tr("Discard the edits"), [this, next = QPointer(module)] { showPage(next); }});
}

void MainWindow::openOverview(const QString &tabKey, const std::function<void()> &then)
{
    askIfAny(this, tr("Leave this page"), m_page ? m_page->unapplied() : QStringList(),
             {tr("Discard the edits"), [=, this] {
                  setLargeTrend(false);
                  if (!tabKey.isEmpty())
                      m_overview->openTab(tabKey);
                  showPage(nullptr);
                  if (then)
                      then();
              }});
}

QList<Module *> MainWindow::pages() const
{
    return m_list->pages();
}

void MainWindow::showPage(Module *module)
{
    // Or Qt would hand the focus to the new page's first button.
    if (m_overview->isAncestorOf(focusWidget()) && module)
        m_list->setFocus();
    if (m_page) {
        m_tabKey = m_page->tabKey();
        delete std::exchange(m_page, nullptr);
    }
    if (module) {
        m_page = new ModulePage(module, m_tabKey);
        connect(m_page, &ModulePage::propertiesWanted, this, &MainWindow::editModule);
        connect(m_page, &ModulePage::guideWanted, this, &MainWindow::guide);
        connect(m_page, &ModulePage::tabChanged, this, &MainWindow::placeDocks);
        // Queued, as it ends the page that signals.
        connect(
            m_page, &ModulePage::loopCheckWanted, this,
            [this, module = QPointer(module)] {
                openOverview("loop-check", [=, this] { m_overview->checkLoopsOf(module); });
            },
            Qt::QueuedConnection);
        m_pages->setCurrentIndex(m_pages->addWidget(m_page));
    }
    m_list->select(module);
    emit pageChanged();
}

// Temperatures are there to be watched, so the first RTD module fills an empty trend.
void MainWindow::welcome(Module *module)
{
    const auto trend = [this, module] {
        for (const PointSpec *channel :
             m_workspace.traces().all().empty() ? module->model()->temperatures() : Points())
            m_workspace.traces().add(module, channel->name);
    };
    if (module->model())
        trend();
    else
        connect(
            module, &Module::configChanged, module, [module, trend] { module->model() ? trend() : void(); },
            Qt::SingleShotConnection);
    if (!m_page || m_page->unapplied().isEmpty()) {
        showPage(module);
        m_page->openTab("live");
    }
}

void MainWindow::addModule()
{
    auto *dialog = new ModuleDialog(m_workspace, nullptr, this);
    connect(dialog, &ModuleDialog::added, this, &MainWindow::welcome);
    dialog->open();
}

void MainWindow::setUpModule()
{
    auto *dialog = new SetUpDialog(m_workspace, nullptr, this);
    connect(dialog, &SetUpDialog::arrived, this, &MainWindow::welcome);
    dialog->open();
}

void MainWindow::scan()
{
    auto *dialog = new ScanDialog(m_workspace, this);
    connect(dialog, &ScanDialog::added, this, &MainWindow::welcome);
    connect(dialog, &ScanDialog::setUpWanted, this, &MainWindow::setUpModule);
    dialog->open();
}

void MainWindow::editModule()
{
    if (m_page)
        (new ModuleDialog(m_workspace, m_page->module(), this))->open();
}

void MainWindow::removeModule()
{
    if (m_page)
        removeModules({m_page->module()}, m_page->unapplied(), this);
}

void MainWindow::guide()
{
    Module *module = m_page && !m_page->module()->isLive() ? m_page->module() : nullptr;
    if (module && module->config().connection.target.isSerial())
        return (new StationGuide(m_workspace, module, this))->open();
    auto *dialog = new ReachGuide(m_workspace, module, this);
    connect(dialog, &ReachGuide::reached, this, &MainWindow::choose);
    dialog->open();
}

void MainWindow::replaceModule()
{
    Module *module = m_page ? m_page->module() : nullptr;
    if (!module)
        return;
    if (!module->model())
        emit module->problem(tr("This module's model is not known. Specify it under Properties first."));
    else if (module->model()->station)
        emit module->problem(
            tr("A station keeps no settings: set the spare's switches as under Settings, and plug it in."));
    else if (const Result<> has = checkHasEeprom(*module->model()); !has)
        emit module->problem(has.error().message);
    else if (module->config().demo)
        ask(this, tr("Practise a replacement"),
            tr("Simulate a failure of %1, and plug in a simulated spare?").arg(module->name()),
            {{tr("Continue"), [this, module] {
                  whenDone(m_workspace.demos().swapForSpare(module->config().connection.target), module,
                           [this, module](const QString &spare) {
                               (new ReplaceDialog(module, spare, this))->open();
                           });
              }}});
    else if (module->status().state == State::Online)
        emit module->problem(
            tr("The old module still answers. Remove it before giving a spare its address."));
    else
        (new ReplaceDialog(module, factoryAddress(), this))->open();
}

RecordingWindow *MainWindow::openRecording(const QString &path)
{
    return ui::openRecording(path, m_problem);
}

void MainWindow::commission()
{
    (new CommissionDialog(m_workspace, this))->open();
}

void MainWindow::audit()
{
    const QString name = QFileInfo(m_document->path()).completeBaseName();
    (new AuditDialog(m_workspace, name.isEmpty() ? "site" : name, this))->open();
}

void MainWindow::leaveWorkspace(bool quitting, const std::function<void()> &next)
{
    delete m_leaving;
    if (m_workspace.isSettled())
        return askBeforeLeaving(quitting, {}, next);
    m_leaving = new Banner(Banner::Closable);
    m_leaving->setObjectName("leaving");
    centralWidget()->layout()->addWidget(m_leaving);
    m_leaving->say(Tone::Accent, tr("Waiting for the writes in progress, before the workspace closes…"),
                   tr("Cancel the remaining writes"), [this] { m_workspace.setLocked(true); });
    const auto failures = std::make_shared<QStringList>();
    connect(&m_workspace, &WorkspaceModel::recorded, m_leaving, [this, failures](const LoggedEvent &entry) {
        const Outcome outcome = entry.event.outcome.value_or(Outcome::Verified);
        const bool cancelled = outcome == Outcome::NotSent && m_workspace.isLocked();
        if (outcome != Outcome::Verified && outcome != Outcome::Acknowledged && !cancelled)
            *failures << tr("%1: the write of %2 ended as: %3.")
                             .arg(entry.module, (entry.event.label + ' ' + entry.event.point).trimmed(),
                                  outcomeText(outcome));
        if (entry.event.condition == Event::Condition::LeftUnfinished)
            *failures << entry.module + ": " + entry.event.text;
    });
    m_workspace.whenSettled(m_leaving, [=, this] {
        // Closing the message calls the leaving off.
        const bool stays = m_leaving->text().isEmpty();
        m_leaving->clear();
        if (stays)
            return;
        // A dialog counts on its module being there, and may have work or a question of its own.
        if (QApplication::activeModalWidget())
            say(Tone::Warning, tr("The workspace was not closed, as a dialog opened meanwhile."));
        else
            askBeforeLeaving(quitting, *failures, next);
    });
}

void MainWindow::askBeforeLeaving(bool quitting, QStringList consequences, const std::function<void()> &next)
{
    if (m_page)
        consequences += m_page->unapplied();
    for (const Module *module : m_workspace.modules())
        consequences += module->leavingConsequences();
    consequences += unstoredWarning(m_workspace.modules());
    if (m_workspace.recording().isRunning())
        consequences << tr("The recording stops.");
    consequences += m_workspace.alarms().leavingConsequences();
    const QString action = quitting ? tr("Quit") : tr("Close the workspace");
    const auto leave = [this, next] {
        m_problem->clear();
        next();
    };
    askIfAny(this, action, consequences, {action, [=, this] { m_document->settle(quitting, leave); }});
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_mayClose) {
        // With nothing to ask, the answer comes before this returns.
        leaveWorkspace(true, [this] {
            m_mayClose = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
    }
    event->setAccepted(m_mayClose);
    saveLayout();
}

bool MainWindow::keepState()
{
    saveLayout();
    m_document->keepRunningState();
    return m_document->keepForNextStart() && m_document->keepUnsavedChanges();
}

void MainWindow::saveLayout()
{
    QSettings settings = userSettings();
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/list", m_splitter->saveState());
    settings.setValue("window/docks_to_watch", m_docksShown[0]);
    settings.setValue("window/docks_at_work", m_docksShown[1]);
    if (!hasLargeTrend() && areDocksShown())
        settings.setValue("window/docks", saveState());
}

} // namespace dam::ui
