#include "ui/dialogs/many_settings_dialog.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QCheckBox>

namespace dam::ui {
namespace {

bool hasSettingsToCopy(const Module *module)
{
    return module->model() &&
           std::ranges::count(module->model()->points, dam::Kind::Setting, &PointSpec::kind) > 0;
}

Snapshot preparedState(const ModuleConfig &config)
{
    Snapshot settings(*config.model);
    for (const Assignment &setting : config.preparedSettings())
        settings.assume(setting);
    return settings;
}

} // namespace

ManySettingsDialog::ManySettingsDialog(WorkspaceModel &workspace, Kind kind, const QList<Module *> &chosen,
                                       QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_kind(kind), m_chosen(chosen),
      m_source(comboBox(tr("Copy from"))), m_list(new CheckList(tr("Modules"))),
      m_watchdog(new QCheckBox(tr("Enable the watchdog if the source has it enabled"))),
      m_table(new Table(
          tr("Preview"),
          {{tr("Setting"), 26}, {kind == Store ? tr("Stored") : tr("Now"), 18}, {tr("Afterwards"), 0}},
          std::bind_front(&ManySettingsDialog::cell, this))),
      m_summary(new Banner(Banner::Stays, 3)), m_write(button(tr("Write"), [this] { write(); }))
{
    m_table->setObjectName("preview");
    m_table->setEmptyText(tr("Tick the modules on the left."));
    m_summary->setObjectName("many-summary");
    m_write->setObjectName("many-write");
    reserveWidth(m_write, {tr("Unlock and write")});
    m_list->setFixedWidth(fontMetrics().averageCharWidth() * 30);
    for (const Module *module : workspace.modules()) {
        if (hasSettingsToCopy(module))
            m_source->addItem(module->name(), module->id());
    }
    m_source->setCurrentIndex(std::max(0, chosen.isEmpty() ? 0 : m_source->findData(chosen.first()->id())));
    const auto tickAll = [this](Qt::CheckState state) {
        for (int row = 0; row < m_list->count() && m_list->isEnabled(); ++row)
            m_list->item(row)->setCheckState(state);
    };
    auto *copyRow = new QWidget;
    copyRow->setLayout(row({new Label(m_source->accessibleName()), m_source, m_watchdog, Stretch()}));
    QPushButton *discard = button(tr("Discard them…"), [this] { discardPrepared(); });
    frameTask(this,
              QStringList{tr("Copy settings"), tr("Apply prepared settings"), tr("Store for power-on")}[kind],
              column({copyRow,
                      row({column({m_list, row({button(tr("All"), [=] { tickAll(Qt::Checked); }),
                                                button(tr("None"), [=] { tickAll(Qt::Unchecked); })})}),
                           m_table}),
                      m_summary}),
              {discard, m_write});
    copyRow->setVisible(kind == Copy);
    discard->setVisible(kind == Prepared);
    resizeWithinScreen(this, 940, 560);

    m_planSoon.setSingleShot(true);
    connect(&m_planSoon, &QTimer::timeout, this, &ManySettingsDialog::plan);
    connect(this, &QDialog::finished, this, &ManySettingsDialog::lockAgain);
    connect(m_list, &QListWidget::itemChanged, &m_planSoon, qOverload<>(&QTimer::start));
    connect(m_watchdog, &QCheckBox::toggled, this, &ManySettingsDialog::planAnew);
    connect(m_source, &QComboBox::currentIndexChanged, this, &ManySettingsDialog::listModules);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, [this] { QDialog::reject(); });
    listModules();
}

Module *ManySettingsDialog::source() const
{
    return m_workspace.moduleNumbered(m_source->currentData().toInt());
}

void ManySettingsDialog::listModules()
{
    m_listed = m_workspace.modules();
    m_listed.removeIf([this](const Module *module) {
        if (m_kind == Copy)
            return !source() || module == source() || !isSameModel(module->model(), source()->model());
        return !module->model() || (m_kind == Prepared ? module->config().prepared.isEmpty()
                                                       : module->model()->storedBlocks().empty());
    });
    m_list->clear();
    for (Module *module : std::as_const(m_listed))
        m_list->add(module->name(), m_chosen.contains(module));
    m_watchdog->setEnabled(source() && source()->model()->watchdog);
    planAnew();
}

void ManySettingsDialog::planAnew()
{
    m_jobs.clear();
    plan();
}

void ManySettingsDialog::lockAgain()
{
    if (m_lockAgain)
        std::exchange(m_lockAgain, {})();
}

std::unique_ptr<SettingsJob> ManySettingsDialog::jobFor(Module *module) const
{
    if (m_kind == Store)
        return std::make_unique<SettingsJob>(module);
    if (m_kind == Prepared)
        return std::make_unique<SettingsJob>(module, preparedState(module->config()), true, Identity());
    return std::make_unique<SettingsJob>(
        module, source()->isLive() ? source()->values() : preparedState(source()->config()),
        m_watchdog->isChecked(), source()->status().identity.value_or(Identity()));
}

void ManySettingsDialog::plan()
{
    m_planSoon.stop();
    m_rows.clear();
    m_table->setRowCount(0);
    auto earlier = std::exchange(m_jobs, {});
    // Values from before an outage must not pass for a module's settings.
    if (m_kind == Copy && source() && !source()->isLive() && source()->config().prepared.isEmpty()) {
        m_write->setEnabled(false);
        return m_summary->say(Tone::Bad,
                              tr("%1 is not online, and has no prepared settings.").arg(source()->name()));
    }
    for (const int row : m_list->checkedRows()) {
        const auto kept = std::ranges::find_if(earlier, [&](const auto &job) {
            return job && job->module() == m_listed[row] && job->state() <= SettingsJob::Ready;
        });
        connect(m_jobs.emplace_back(kept == earlier.end() ? jobFor(m_listed[row]) : std::move(*kept)).get(),
                &SettingsJob::changed, this, &ManySettingsDialog::refresh, Qt::UniqueConnection);
    }
    refresh();
}

qsizetype ManySettingsDialog::count(SettingsJob::State state) const
{
    return std::ranges::count(m_jobs, state, &SettingsJob::state);
}

void ManySettingsDialog::refresh()
{
    m_rows.clear();
    QStringList notes;
    qsizetype changes = 0;
    for (const auto &job : m_jobs) {
        for (qsizetype line = -1; line < job->lines().size(); ++line)
            m_rows.append({job.get(), line});
        changes += job->lines().size();
        if (job->state() != SettingsJob::Done && !job->note().isEmpty() && job->module())
            notes << job->module()->name() + ": " + job->note();
    }
    m_table->setRowCount(int(m_rows.size()));

    const bool isWriting = count(SettingsJob::Writing) > 0;
    const qsizetype done = count(SettingsJob::Done);
    if (!isWriting && count(SettingsJob::Ready) == 0)
        lockAgain();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_list, m_source->parentWidget()})
        widget->setEnabled(!isWriting);
    const bool isLocked = std::ranges::any_of(
        m_jobs, [](const auto &job) { return job->needsUnlocking() && job->module()->isLocked(); });
    m_write->setText(isLocked ? tr("Unlock and write") : tr("Write"));
    m_write->setEnabled(count(SettingsJob::Ready) > 0 && count(SettingsJob::Reading) == 0 && !isWriting);
    if (m_jobs.empty())
        m_summary->say(Tone::Muted, m_listed.isEmpty()
                                        ? tr("The workspace has no module to which this applies.")
                                        : QString());
    else if (isWriting || count(SettingsJob::Reading) > 0)
        m_summary->say(Tone::Accent, isWriting ? tr("Writing…") : tr("Reading…"));
    else if (done + count(SettingsJob::Failed) > 0)
        m_summary->showResult(
            done == std::ssize(m_jobs) ? Tone::Good : Tone::Bad,
            (QStringList{tr("Modules done: %1 of %2.").arg(done).arg(m_jobs.size())} + notes).join('\n'));
    else
        m_summary->say(notes.isEmpty() ? Tone::Accent : Tone::Warning,
                       (QStringList{tr("Modules: %1. Changes: %2. Each module is backed up first. Addresses, "
                                       "outputs, counts and tags stay as they are.")
                                        .arg(count(SettingsJob::Ready))
                                        .arg(changes)} +
                        notes)
                           .join('\n'));
}

Cell ManySettingsDialog::cell(int row, int column) const
{
    const auto &[job, line] = m_rows[row];
    if (line >= 0) {
        const SettingsJob::Line &change = job->lines()[line];
        return {QStringList{"    " + change.setting, change.before, change.after}[column]};
    }
    const SettingsJob::State state = job->state();
    const Tone tone = state == SettingsJob::Done                                         ? Tone::Good
                      : state == SettingsJob::Failed || state == SettingsJob::Impossible ? Tone::Bad
                                                                                         : Tone::Accent;
    const QString note = state == SettingsJob::Reading                     ? tr("Reading…")
                         : job->note().isEmpty() && job->lines().isEmpty() ? tr("Nothing differs.")
                                                                           : job->note();
    return {QStringList{job->module() ? job->module()->name() : QString(), {}, note}[column], tone};
}

void ManySettingsDialog::write()
{
    if (m_planSoon.isActive())
        return plan();
    if (std::ranges::any_of(
            m_jobs, [](const auto &job) { return job->needsUnlocking() && job->module()->isLocked(); })) {
        m_lockAgain = [this, only = QPointer(m_workspace.onlyUnlocked())] {
            only ? m_workspace.unlockOnly(only) : m_workspace.setLocked(true);
        };
        m_workspace.setLocked(false);
    }
    for (const auto &job : m_jobs)
        job->start();
}

void ManySettingsDialog::discardPrepared()
{
    ask(this, windowTitle(), tr("Remove the prepared settings of the ticked modules from the workspace?"),
        {{tr("Discard"), [this] {
              for (const int row : m_list->checkedRows())
                  m_listed[row]->edit([](ModuleConfig &config) { config.prepared.clear(); });
              reject();
          }}});
}

void ManySettingsDialog::reject()
{
    askIfAny(this, windowTitle(),
             count(SettingsJob::Writing) > 0
                 ? QStringList{tr("Modules are still being written, and would be left half done.")}
                 : QStringList(),
             {tr("Stop"), [this] { QDialog::reject(); }});
}

} // namespace dam::ui
