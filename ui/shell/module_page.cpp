#include "ui/shell/module_page.h"

#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "ui/controls/write_lock.h"
#include "ui/shell/apply_bar.h"
#include "ui/shell/connection_switch.h"
#include "ui/shell/status_text.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

#include "ui/controls/timed_start.h"
#include "ui/controls/unapplied.h"
#include "ui/dialogs/many_settings_dialog.h"
#include "ui/dialogs/wiring_dialog.h"
#include <QTabBar>

namespace dam::ui {

ModulePage::ModulePage(Module *module, const QString &tabKey)
    : m_module(module), m_model(module->model()), m_condition(new Banner), m_wantedTab(tabKey)
{
    m_condition->setObjectName("condition");
    QVBoxLayout *layout = column({header()});
    layout->setContentsMargins(10, 6, 10, 0);
    layout->setSpacing(4);
    setLayout(layout);
    bindRefresh(module, this, [this] { refreshCondition(); });

    connect(&module->workspace(), &WorkspaceModel::lockChanged, this, &ModulePage::refreshCondition);

    reportProblems();
    if (!m_model) {
        layout->addStretch();
        return;
    }

    m_draft = new Draft(module, this);
    m_tabs = new QTabWidget;
    m_applyBar = new ApplyBar(m_draft, m_tabs->tabBar());
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setAccessibleName(tr("Pages of the module"));
    m_tabs->setCornerWidget(tools());
    m_tabSpecs = tabsOf(*m_model);
    for (const Tab &tab : std::as_const(m_tabSpecs)) {
        auto *holder = new QWidget;
        holder->setLayout(column({}));
        m_tabs->addTab(holder, tab.title);
    }
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_applyBar);
    openTab(tabKey);
    showTab(m_tabs->currentIndex());
    connect(m_tabs, &QTabWidget::currentChanged, this, &ModulePage::showTab);
}

void ModulePage::reportProblems()
{
    auto *problems = new Banner(Banner::Closable);
    auto *locked = new Banner(Banner::Closable);
    for (Banner *banner : {problems, locked}) {
        banner->setObjectName("notice");
        layout()->addWidget(banner);
    }
    WorkspaceModel &workspace = m_module->workspace();
    connect(m_module, &Module::problem, problems,
            [problems](const QString &text) { problems->addResult(Tone::Bad, text); });
    connect(m_module, &Module::timedEnded, problems, [this, problems](const QString &text, bool hasFailed) {
        problems->addResult(hasFailed ? Tone::Bad : Tone::Good, text,
                            [this] { return m_module->status().timed.isEmpty(); });
    });
    connect(&workspace, &WorkspaceModel::repaintDue, problems, &Banner::dropUntrue);
    connect(m_module, &Module::blockedByLock, locked, [locked, &workspace] {
        locked->showResult(Tone::Warning, tr("Writes are locked, so nothing was sent.") + " (Ctrl+L)");
        locked->offer(tr("Unlock writes"), [&workspace] { workspace.setLocked(false); });
    });
    connect(&workspace, &WorkspaceModel::lockChanged, locked, &Banner::clear);
}

// The module's condition has a place of its own here, so that no other message can hide it.
QLayout *ModulePage::header()
{
    Label *name = (new Label)->bold(1.25)->eliding();
    Label *facts = (new Label({}, Tone::Muted))->eliding();
    auto *dot = new QLabel;
    Label *state = (new Label)->inLines(1);
    facts->setObjectName("module-facts");
    state->setObjectName("module-state");
    QPushButton *connection = button({}, [this] { switchConnection(m_module, this); });
    connection->setObjectName("module-connection");
    reserveWidth(connection, {tr("Connect"), tr("Disconnect")});
    bindRefresh(m_module, name, [=, this] {
        connection->setText(m_module->config().disconnected ? tr("Connect") : tr("Disconnect"));
        const StatusLook look = statusLook(*m_module);
        QString text = look.text;
        if (m_module->isLive() && look.tone == Tone::Good)
            text += " · " + tr("%1 ms").arg(std::max(1.0, m_module->counts().lastMs), 0, 'f', 0);
        name->setText(m_module->name());
        facts->setText(modelText(*m_module) + " · " + m_module->config().connection.target.toString());
        dot->setPixmap(look.icon.pixmap(QSize(16, 16), devicePixelRatio()));
        state->set(text, look.tone);
    });
    auto *who = new QWidget;
    who->setLayout(column({row({name, dot, state}), facts}));
    who->layout()->setSpacing(0);
    who->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    who->setMinimumWidth(fontMetrics().averageCharWidth() * 45);
    QHBoxLayout *parts =
        row({who, m_condition, connection, button(tr("Properties…"), [this] { emit propertiesWanted(); })});
    parts->setStretch(0, 1);
    parts->setStretch(1, 3);
    return parts;
}

QWidget *ModulePage::tools()
{
    QToolButton *wiring =
        flatButton(tr("Wiring…"), [this] { (new WiringDialog(*m_model, window()))->open(); });
    wiring->setEnabled(WiringDialog::knows(*m_model));
    auto *all = new QWidget;
    all->setLayout(row({wiring, flatButton(tr("Loop check"), [this] { emit loopCheckWanted(); }),
                        moduleLockButton(m_module)}));
    all->layout()->setSpacing(2);
    return all;
}

void ModulePage::refreshCondition()
{
    const ModuleStatus &status = m_module->status();
    const std::optional<qint64> ageMs = m_module->ageMs();
    const QString age =
        ageMs ? tr("The values shown are %1 old.").arg(durationText(*ageMs / 1000)) : QString();
    bool writes = false;
    if (const std::optional<Target> &target = m_module->expectedAt()) {
        m_condition->say(Tone::Accent,
                         (tr("Power-cycle the module. Waiting for it at %1…").arg(target->toString()) + ' ' +
                          (m_module->isLive() ? QString() : age) + ' ' + m_module->whyNotArrived())
                             .simplified(),
                         tr("Stop waiting"), [this] { m_module->stopExpecting(); });
    } else if (m_module->config().disconnected) {
        m_condition->say(
            Tone::Muted,
            (tr("Disconnected, so that a PLC or another program can connect to the module.") + ' ' + age)
                .trimmed());
    } else if (const QString &missing = m_module->config().missingModel; !missing.isEmpty()) {
        m_condition->say(Tone::Bad, missingModelText(missing), tr("Choose the model…"),
                         [this] { emit propertiesWanted(); });
    } else if (status.error) {
        const QString text = (age + ' ' + status.error->message).trimmed();
        const Cause cause = status.error->cause;
        // With no link, a stop would leave an output that is switched as it is for good.
        const bool isResting =
            !status.timed.isEmpty() && std::ranges::none_of(status.timed, &TimedProgress::isSwitched);
        if (cause == Cause::OtherModule)
            m_condition->say(Tone::Bad, text, tr("Use this module"), [this] { m_module->restart(); });
        else if (cause == Cause::Foreign || cause == Cause::WrongModel)
            m_condition->say(Tone::Bad, text, tr("Choose the model…"), [this] { emit propertiesWanted(); });
        else if (isResting)
            m_condition->say(Tone::Bad, text, tr("Stop the timed output"), [this] { m_module->stopTimed(); });
        else if (status.state == State::Stale)
            m_condition->say(Tone::Warning, text);
        else
            m_condition->say(Tone::Bad, text, tr("Troubleshoot…"), [this] { emit guideWanted(); });
    } else if (status.state == State::Connecting) {
        m_condition->say(Tone::Muted,
                         m_model && !ageMs ? QString() : (tr("Connecting…") + ' ' + age).trimmed());
    } else if (!m_module->isLive() && ageMs) {
        m_condition->say(Tone::Warning, tr("Waiting for the module's answer.") + ' ' + age);
    } else if (!status.identity->confirmed) {
        m_condition->say(Tone::Warning,
                         tr("The module does not report its model. Its addresses suggest a %1; nothing is "
                            "written until you confirm that.")
                             .arg(status.identity->model->name),
                         tr("Confirm the model…"), [this] { confirmModel(); });
    } else if (!status.timed.isEmpty()) {
        m_condition->say(Tone::Accent, tr("Timed output: %1").arg(timedText(*m_module)), tr("Stop"),
                         [this] { m_module->stopTimed(); });
    } else if (m_module->hasLostSettings()) {
        m_condition->say(Tone::Warning,
                         tr("The module has lost settings: %1.").arg(lostSettingsText(status.lostSettings)),
                         tr("Restore them…"), [this] { offerLostSettings(); });
        writes = true;
    } else if (const qsizetype prepared = m_module->config().prepared.size(); prepared > 0) {
        m_condition->say(
            Tone::Warning,
            tr("Settings that were prepared for this module are not applied yet (%1).").arg(prepared),
            tr("Apply them…"), [this] {
                (new ManySettingsDialog(m_module->workspace(), ManySettingsDialog::Prepared, {m_module},
                                        window()))
                    ->open();
            });
    } else {
        m_condition->clear();
    }
    setLooksLocked(m_condition->actionButton(), writes && m_module->isLocked());
}

void ModulePage::offerLostSettings()
{
    const auto listed = [this] {
        constexpr size_t mostLines = 16;
        const Assignments &lost = m_module->status().lostSettings;
        return lostSettingsText(lost, lost.size() > mostLines ? "; " : "\n");
    };
    if (!m_module->hasLostSettings())
        return;
    // An answer counts only for the list that was shown.
    const auto ifUnchanged = [this, listed, shown = listed()](const std::function<void()> &act) {
        return [=, this] { listed() == shown ? act() : offerLostSettings(); };
    };
    ask(this, tr("Lost settings"),
        tr("These settings changed while the module was offline, most likely in a power cycle:") + "\n\n" +
            listed(),
        {{tr("Restore them"), ifUnchanged([this] { m_module->write({m_module->status().lostSettings}); })},
         {tr("Keep the present ones"), ifUnchanged([this] { m_module->dismissLostSettings(); })}});
}

void ModulePage::confirmModel()
{
    ask(this, tr("Confirm the model"), tr("Does the module's own label say %1?").arg(m_module->model()->name),
        {{tr("Yes, it does"), [this] {
              ModuleConfig config = m_module->config();
              config.modelConfirmed = true;
              m_module->setConfig(config);
          }}});
}

QString ModulePage::tabKey() const
{
    return m_tabs ? m_tabSpecs[m_tabs->currentIndex()].key : m_wantedTab;
}

void ModulePage::openTab(const QString &key)
{
    const auto tab = std::ranges::find(m_tabSpecs, key, &Tab::key);
    if (tab != m_tabSpecs.end())
        m_tabs->setCurrentIndex(int(tab - m_tabSpecs.begin()));
}

void ModulePage::stepTab(int step)
{
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + m_tabs->count()) % m_tabs->count());
    m_tabs->tabBar()->setFocus(Qt::TabFocusReason);
}

void ModulePage::showTab(int index)
{
    QLayout *holder = m_tabs->widget(index)->layout();
    if (holder->isEmpty())
        holder->addWidget(m_tabSpecs[index].make(m_draft));
    m_draft->forgetSuccess();
    m_applyBar->follow(m_tabs->widget(index));
    emit tabChanged();
}

QStringList ModulePage::unapplied() const
{
    return m_draft ? unappliedEdits(*m_draft) : QStringList();
}

} // namespace dam::ui
