#include "ui/dialogs/replace_dialog.h"

#include "core/families/watchdog.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/backup_store.h"
#include "core/service/backup/replace.h"
#include "core/service/network/network_rules.h"
#include "ui/controls/result_view.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/text_view.h"

#include <QFileInfo>
#include <QFormLayout>

namespace dam::ui {

ReplaceDialog::ReplaceDialog(Module *dead, const QString &spare, QWidget *parent)
    : QDialog(parent), m_workspace(dead->workspace()), m_module(dead), m_dead(dead->config()),
      m_task(m_workspace.engine(), this), m_adapter(new AdapterBox(m_workspace)), m_form(new QWidget),
      m_backup(comboBox(tr("Backup"))), m_fields(new AddressFields),
      m_spare(lineEdit(tr("The spare's address"), spare)),
      m_watchdog(new QCheckBox(tr("Enable the watchdog if it was on"))),
      m_check(button(tr("Check the spare"), [this] { check(false); })), m_details(textView(tr("Details"))),
      m_state(new Banner(Banner::Stays, 5))
{
    m_spare->setObjectName("spare");
    m_check->setObjectName("check-spare");
    m_state->setObjectName("replace-state");
    m_backup->setPlaceholderText(tr("This computer has none; open a file"));
    const QList<StoredBackup> backups = storedBackups(dead->backupFolder());
    for (const StoredBackup &backup : backups)
        m_backup->addItem(backup.timeText() + " · " + backup.reasonText(), backup.path);
    m_backup->setCurrentIndex(int(likeliestBackup(backups, m_dead.connection.target)));
    QPushButton *open = button(tr("Open a file…"), [this] {
        chooseFileToOpen(this, tr("Open a backup"), tr("Backups (*.json)"), [this](const QString &path) {
            m_backup->addItem(QFileInfo(path).fileName(), path);
            m_backup->setCurrentIndex(m_backup->count() - 1);
        });
    });
    QHBoxLayout *source = row({m_backup, open});
    source->setStretch(0, 1);
    auto *form = new QFormLayout(m_form);
    form->setContentsMargins({});
    form->addRow(tr("Backup"), source);
    form->addRow(tr("The spare gets"), m_fields);
    form->addRow(tr("The spare's address"), row({m_spare, m_check}));
    form->addRow(QString(), m_watchdog);
    form->setRowVisible(m_watchdog, m_dead.model->watchdog.has_value());
    frameTask(this, tr("Replace %1").arg(m_dead.name), column({m_adapter, m_form, m_details, m_state}), {});
    resizeWithinScreen(this, 780, 640);

    connect(m_backup, &QComboBox::currentIndexChanged, this, &ReplaceDialog::takeBackup);
    connect(m_fields, &AddressFields::changed, this, &ReplaceDialog::startOver);
    connect(m_spare, &QLineEdit::textChanged, this, &ReplaceDialog::startOver);
    connect(m_watchdog, &QCheckBox::toggled, this, &ReplaceDialog::startOver);
    connect(&m_task, &BackgroundTask::runningChanged, this,
            [this] { m_form->setEnabled(!m_task.isRunning()); });
    takeBackup();
}

ReplaceDialog::~ReplaceDialog()
{
    m_task.stop();
    if (m_module && m_onlyWaiting)
        m_module->record(Event::now(
            Event::Kind::Warning,
            tr("The spare is written. Power-cycle it, then compare its settings on the Backup tab.")));
    if (m_module)
        m_module->setSuspended(false);
}

void ReplaceDialog::reject()
{
    m_task.isRunning() && !m_onlyWaiting ? m_task.stop() : QDialog::reject();
}

Result<RestoreOptions> ReplaceDialog::optionsOfBackup() const
{
    if (m_backup->currentIndex() < 0)
        return fail(
            Cause::BadInput,
            tr("A spare gets its settings from a backup. Open a backup of a %1.").arg(m_dead.model->name));
    return loadBackup(m_backup->currentData().toString()).and_then([this](const Backup &backup) {
        return replacementOptions(backup, m_dead.connection.target, m_watchdog->isChecked());
    });
}

Result<RestoreOptions> ReplaceDialog::options() const
{
    return optionsOfBackup().and_then([this](RestoreOptions wanted) {
        return m_fields->block(true).map([&](const NetworkBlock &typed) {
            wanted.network = typed;
            return wanted;
        });
    });
}

void ReplaceDialog::takeBackup()
{
    m_fields->propose(optionsOfBackup().value_or(RestoreOptions()).network);
}

// A plan holds only for the choices that it was made from.
void ReplaceDialog::startOver()
{
    m_adapter->stopAsking();
    m_adapter->setNeeds({factoryPlace(m_spare->text())});
    m_details->clear();
    m_state->say(Tone::Accent,
                 tr("Remove the failed module, plug in a spare %1, and check it. Checking writes nothing.")
                     .arg(m_dead.model->name));
}

Tell ReplaceDialog::telling(const QString &lead, const QString &actionText,
                            const std::function<void()> &action)
{
    m_state->say(Tone::Accent, lead, actionText, action);
    return callbackHere(this, [=, this](const QString &why) {
        m_state->say(Tone::Accent, (lead + '\n' + why).trimmed(), actionText, action);
    });
}

void ReplaceDialog::check(bool isKnownFree)
{
    const Result<Target> target = parseTarget(m_spare->text());
    Result<RestoreOptions> wanted =
        target.and_then([this](const Target &place) { return m_workspace.checkUnused(place, m_module); })
            .and_then([this] { return options(); });
    if (!wanted)
        return m_state->showResult(Tone::Bad, wanted.error().message);
    const Target future{ipv4Text(wanted->network->ip), m_dead.connection.target.port};
    if (const QStringList taken = m_workspace.data().addressWarning(future, m_dead.name); !taken.isEmpty())
        return m_state->showResult(Tone::Bad, taken.first());
    // Its session would take the spare's only connection as soon as the spare has its address.
    m_module->setSuspended(true);
    wanted->check = {isKnownFree, m_dead.mac, telling(tr("Checking…"))};
    const Connection spare{
        *target, m_dead.connection.unit, m_dead.connection.timeoutMs, {}, m_dead.connection.assume};
    const DeadModule dead{m_dead.connection.target, m_dead.model, m_dead.modelConfirmed, m_dead.mac};
    m_task.runReadOnly(std::bind_front(planReplacement, spare, dead, *wanted),
                       [this, spare](const Result<RestorePlan> &plan) {
                           if (plan)
                               return propose(spare, *plan);
                           m_state->showResult(Tone::Bad, plan.error().message);
                           if (plan.error().cause == Cause::InDoubt)
                               m_state->offer(tr("The address is free"), [this] { check(true); });
                       });
}

void ReplaceDialog::propose(const Connection &spare, const RestorePlan &plan)
{
    m_details->setPlainText(
        (QStringList{
             tr("The spare is %1. After a backup of it, this will change:").arg(plan.module.describe()),
             changeLines(plan.changes).join('\n')} +
         plan.warnings)
            .join("\n\n"));
    m_state->say(
        Tone::Warning,
        (backupAgeWarning(plan.options.source, m_dead.connection.target) << spareWarning()).join('\n'),
        m_workspace.isLocked() ? tr("Unlock writes and replace") : tr("Replace"), [=, this] {
            m_workspace.setLocked(false);
            m_adapter->expect(*plan.network, [=, this] { write(spare, plan); });
        });
}

bool ReplaceDialog::tell(const Result<ProcedureResult> &report)
{
    if (report)
        m_details->appendPlainText('\n' + (outcomeLines(report->changes) + report->notes).join('\n'));
    const bool worked = report && !report->failure();
    if (!worked)
        m_state->showResult(Tone::Bad, report ? report->failure()->error->message + ' ' +
                                                    tr("Check the spare again to finish the job.")
                                              : report.error().message);
    return worked;
}

void ReplaceDialog::write(const Connection &spare, const RestorePlan &plan)
{
    m_state->say(Tone::Accent, tr("Writing…"));
    m_task.runWriting(m_dead.name, std::bind_front(applyRestoreAt, spare, plan),
                      [=, this](const Result<ProcedureResult> &report) {
                          if (!tell(report))
                              return;
                          ModuleConfig config = m_module->config();
                          config.mac = plan.module.mac();
                          config.disconnected = false;
                          // Behind a forwarded port the module's own address is not ours.
                          if (plan.network->canFollow)
                              config.connection.target = plan.network->newTarget;
                          if (const Result<> updated = m_workspace.update(m_module, config); !updated)
                              m_details->appendPlainText(updated.error().message);
                          m_details->appendPlainText(notCarriedOver(*m_dead.model));
                          // One that moved at once has its power cycle still to come.
                          Connection present = spare;
                          present.target = report->movedTo.value_or(spare.target);
                          awaitPowerCycle(present, plan);
                      });
}

void ReplaceDialog::awaitPowerCycle(const Connection &spare, const RestorePlan &plan)
{
    const Tell why =
        telling(tr("Power-cycle the spare now. Waiting for it at %1, to compare its settings again…")
                    .arg(plan.network->newTarget.toString()),
                m_dead.demo ? tr("Power-cycle the simulated spare") : QString(),
                [this, spare] { m_workspace.demos().powerCycle(spare.target); });
    m_onlyWaiting = true;
    m_task.runWriting(m_dead.name, std::bind_front(followPowerCycle, spare, plan, std::nullopt, why),
                      [this](const Result<ProcedureResult> &report) {
                          m_onlyWaiting = false;
                          if (!tell(report))
                              return;
                          m_form->setEnabled(false);
                          m_state->showResult(Tone::Good,
                                              (QStringList{tr("%1 is replaced.").arg(m_dead.name)} +
                                               report->notes + QStringList{notCarriedOver(*m_dead.model)})
                                                  .join('\n'));
                      });
}

} // namespace dam::ui
