#include "ui/dialogs/set_up_dialog.h"

#include "core/service/backup/replace.h"
#include "core/service/network/network_rules.h"
#include "ui/controls/result_view.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/state/settings.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>

namespace dam::ui {

SetUpDialog::SetUpDialog(WorkspaceModel &workspace, Module *lost, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_lost(lost), m_task(workspace.engine(), this),
      m_adapter(new AdapterBox(workspace)), m_factory(lineEdit(tr("Factory address"), factoryAddress())),
      m_find(button({}, [this] { m_stage == Finding ? m_task.stop() : find(); })),
      m_fields(new AddressFields), m_name(lineEdit(tr("Name"), {}, tr("Optional"))),
      m_write(button({}, [this] { check(false); })), m_state(new Banner(Banner::Stays, 7))
{
    m_factory->setObjectName("set-up-at");
    m_find->setObjectName("set-up-find");
    m_name->setObjectName("name");
    m_write->setObjectName("set-up-write");
    m_state->setObjectName("set-up-state");
    reserveWidth(m_find, {tr("Add the address and find it…"), tr("Find the module"), tr("Stop")});
    reserveWidth(m_write, {tr("Unlock writes and write"), tr("Write")});
    auto *form = new QFormLayout;
    form->addRow(m_factory->accessibleName(), row({m_factory, m_find}));
    form->addRow(tr("New address"), m_fields);
    form->addRow(m_name->accessibleName(), row({m_name, m_write}));
    frameTask(this, tr("Set up a new module"), column({m_adapter, form, m_state, Stretch()}), {});
    resizeWithinScreen(this, 780, 340);

    connect(m_adapter, &AdapterBox::changed, this, &SetUpDialog::refresh);
    connect(m_factory, &QLineEdit::textChanged, this, &SetUpDialog::startOver);
    // A warning or an offer holds only for what was typed when it came.
    const auto edited = [this] { m_stage == Proposing ? m_state->say(Tone::Accent, m_proposal) : void(); };
    connect(m_fields, &AddressFields::changed, this, edited);
    connect(m_name, &QLineEdit::textEdited, this, edited);
    startOver();
    m_find->setFocus();
}

SetUpDialog::~SetUpDialog()
{
    m_task.stop();
    if (m_entry && m_stage == AwaitingPowerCycle)
        m_entry->record(
            Event::warning(tr("Its new address is written. It answers there after a power cycle.")));
    hold(nullptr);
}

void SetUpDialog::reject()
{
    m_adapter->stopAsking();
    m_stage == Writing ? m_task.stop() : QDialog::reject();
}

void SetUpDialog::enter(Stage stage)
{
    m_stage = stage;
    refresh();
}

void SetUpDialog::refresh()
{
    const bool isFree = (m_stage == Idle || m_stage == Proposing) && !m_adapter->isAsking();
    const bool needsAddress = m_stage == Idle && m_adapter->lacksAddress();
    m_find->setText(m_stage == Finding ? tr("Stop")
                    : needsAddress     ? tr("Add the address and find it…")
                                       : tr("Find the module"));
    m_find->setEnabled(isFree || m_stage == Finding);
    m_factory->setEnabled(isFree);
    m_write->setText(m_workspace.isLocked() ? tr("Unlock writes and write") : tr("Write"));
    for (QWidget *widget : std::initializer_list<QWidget *>{m_fields, m_name, m_write})
        widget->setEnabled(m_stage == Proposing && isFree);
}

void SetUpDialog::startOver()
{
    hold(nullptr);
    m_adapter->setNeeds({factoryPlace(m_factory->text())});
    m_state->say(Tone::Accent,
                 tr("Connect one new module, power it on, and find it. Finding writes nothing."));
    enter(Idle);
}

// The guide that has opened this dialog holds the lost module itself.
void SetUpDialog::hold(Module *entry)
{
    if (const QPointer<Module> before = std::exchange(m_entry, entry);
        before && before != entry && before != m_lost)
        before->setSuspended(false);
    if (entry)
        entry->setSuspended(true);
}

Tell SetUpDialog::telling(const QString &lead)
{
    m_state->say(Tone::Accent, lead);
    return callbackHere(this, [this, lead, stage = m_stage](const QString &why) {
        if (m_stage == stage)
            m_state->say(Tone::Accent, (lead + '\n' + why).trimmed());
    });
}

void SetUpDialog::find()
{
    startOver();
    const Result<Target> target = parseTarget(m_factory->text());
    if (!target)
        return m_state->say(Tone::Bad, target.error().message);
    // It may have been added under the factory address already.
    Module *entry = m_workspace.moduleAt(*target);
    if (const Result<> free =
            m_workspace.checkUnused(*target, entry && !entry->status().feeding ? entry : nullptr);
        !free)
        return m_state->say(Tone::Bad, free.error().message);
    setFactoryAddress(m_factory->text().trimmed());
    const Module *like = entry ? entry : m_lost.data();
    m_at = like ? like->config().connection : Connection();
    m_at.target = *target;
    m_adapter->lacksAddress() ? m_adapter->getRights([this] { search(); }) : search();
}

void SetUpDialog::search()
{
    hold(m_workspace.moduleAt(m_at.target));
    QList<quint32> inUse;
    for (const Module *module : m_workspace.modules())
        inUse << placeOf(module->config().connection.target).ip;
    enter(Finding);
    const Tell tell = telling(tr("Waiting for a module at %1…").arg(m_at.target.toString()));
    m_task.runReadOnly(std::bind_front(findFreshModule, m_at, m_adapter->adapter(), inUse, tell),
                       [this](const Result<FreshModule> &fresh) {
                           if (fresh)
                               return propose(*fresh);
                           startOver();
                           if (fresh.error().cause != Cause::Closed)
                               m_state->showResult(Tone::Bad, fresh.error().message);
                       });
}

void SetUpDialog::propose(const FreshModule &fresh)
{
    m_identity = fresh.identity;
    if (Module *known = m_workspace.moduleWith(m_identity.mac()); known && !known->isLive())
        hold(known);
    else if (m_lost && m_lost->config().mac.isEmpty())
        hold(m_lost);
    const std::optional<NetworkBlock> former =
        m_entry ? formerNetwork(m_identity, m_entry->config().connection.target, m_at.target) : std::nullopt;
    QStringList lines{tr("Found %1.").arg(m_identity.describe())};
    if (m_identity.isInferred())
        lines << tr("The module does not report its model. Continue only if its label says %1.")
                     .arg(m_identity.model->name);
    if (m_entry && !m_entry->config().mac.isEmpty() && m_entry->config().mac != m_identity.mac())
        lines << tr("It takes the place of \"%1\" in the workspace, which was the MAC %2.")
                     .arg(m_entry->name(), m_entry->config().mac);
    if (former)
        lines << tr("It is \"%1\", and these are the settings that it had.").arg(m_entry->name());
    else if (fresh.proposed)
        lines << tr("The address is a suggestion from the adapter's subnet. Make sure that no DHCP server "
                    "assigns it, and that no device that is now switched off uses it.");
    else
        lines << tr("Enter the module's new address.");
    lines << tr("Writing takes a backup, and then changes only these three settings.");
    m_proposal = (QStringList{lines.join(' ')} + fresh.warnings).join('\n');
    enter(Proposing);
    m_fields->propose(former ? former : fresh.proposed);
    m_name->setText(m_entry && !m_entry->config().isNamedForItsAddress() ? m_entry->name() : QString());
    (former || fresh.proposed ? static_cast<QWidget *>(m_write) : m_fields)->setFocus();
}

Result<ModuleConfig> SetUpDialog::configAt(const Target &target) const
{
    ModuleConfig config = m_entry ? m_entry->config() : ModuleConfig{.connection = m_at};
    config.name =
        m_name->text().trimmed().isEmpty() ? ModuleConfig::nameFor(target) : m_name->text().trimmed();
    config.connection.target = target;
    config.model = m_identity.model;
    config.modelConfirmed |= m_identity.isInferred();
    config.mac = m_identity.mac();
    config.disconnected = false;
    return m_workspace.checkFits(config, m_entry).map([&] { return config; });
}

void SetUpDialog::check(bool isKnownFree)
{
    const Result<NetworkBlock> wanted = m_fields->block(isLoopback(m_at.target));
    const Result<ModuleConfig> config = wanted.and_then([this](const NetworkBlock &block) {
        return configAt({ipv4Text(block.ip), block.modbusPort.value_or(m_at.target.port)});
    });
    if (!config)
        return m_state->say(Tone::Bad, config.error().message);
    m_workspace.setLocked(false);
    enter(Writing);
    const RestoreOptions options{
        .network = *wanted,
        .check = {.isKnownFree = isKnownFree, .tell = telling(tr("Checking that the address is free…"))}};
    m_task.runReadOnly(std::bind_front(planSetUp, m_at, m_identity, options),
                       [this](const Result<RestorePlan> &plan) {
                           if (plan && plan->warnings.isEmpty())
                               return agree(*plan);
                           enter(Proposing);
                           if (plan)
                               return m_state->say(Tone::Warning, plan->warnings.join('\n'),
                                                   tr("Write anyway"), [=, this] { agree(*plan); });
                           m_state->showResult(Tone::Bad, plan.error().message);
                           if (plan.error().cause == Cause::InDoubt)
                               m_state->offer(tr("The address is free"), [this] { check(true); });
                       });
}

void SetUpDialog::agree(const RestorePlan &plan)
{
    enter(Proposing);
    m_state->say(Tone::Accent, m_proposal);
    m_adapter->expect(*plan.network, [=, this] { write(plan); });
}

void SetUpDialog::write(const RestorePlan &plan)
{
    const Result<ModuleConfig> config =
        configAt(plan.network->canFollow ? plan.network->newTarget : m_at.target);
    if (!config)
        return m_state->say(Tone::Bad, config.error().message);
    enter(Writing);
    m_state->say(Tone::Accent, tr("Writing…"));
    m_task.runWriting(
        config->name, std::bind_front(applyRestoreAt, m_at, plan),
        [=, this](const Result<ProcedureResult> &report) {
            if (!report || report->failure()) {
                enter(Proposing);
                return showReport(m_state, report);
            }
            const Result<Module *> entry =
                m_entry ? m_workspace.update(m_entry, *config).map([this] { return m_entry.data(); })
                        : m_workspace.add(*config);
            hold(entry.value_or(nullptr));
            plan.changes.isEmpty() || report->movedTo ? finish(plan) : awaitPowerCycle(plan);
        });
}

void SetUpDialog::awaitPowerCycle(const RestorePlan &plan)
{
    enter(AwaitingPowerCycle);
    const Tell tell = telling(tr("Written and read back. Power-cycle the module now. Waiting for it at %1…")
                                  .arg(plan.network->newTarget.toString()));
    m_task.runWriting({}, std::bind_front(followPowerCycle, m_at, plan, std::nullopt, tell),
                      [=, this](const Result<ProcedureResult> &report) {
                          if (report)
                              return finish(plan);
                          startOver();
                          m_state->showResult(Tone::Bad, report.error().message);
                      });
}

void SetUpDialog::finish(const RestorePlan &plan)
{
    const QPointer<Module> entry = m_entry;
    const bool goesOffline = m_adapter->reachesOnlyForNow(plan.network->after.ip);
    QStringList lines{tr("The module answers at %1, and the workspace has that address.")
                          .arg(plan.network->newTarget.toString())};
    if (goesOffline)
        lines << tr(
            "This computer has no address of its own in that subnet, so the module goes offline when you "
            "close this dialog.");
    else
        m_adapter->release();
    startOver();
    m_adapter->setNeeds({placeOf(plan.network->newTarget)});
    m_state->showResult(goesOffline ? Tone::Warning : Tone::Good, lines.join('\n'));
    if (entry)
        emit arrived(entry);
}

} // namespace dam::ui
