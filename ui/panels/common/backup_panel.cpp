#include "ui/panels/common/backup_panel.h"

#include "core/families/watchdog.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_file.h"
#include "ui/controls/result_view.h"
#include "ui/controls/write_lock.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/files.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>

namespace dam::ui {

BackupPanel::BackupPanel(Module *module)
    : m_module(module), m_fresh(module, [this] { compare(); }),
      m_network(new QCheckBox(tr("With its address"))),
      m_watchdog(new QCheckBox(tr("Enable the watchdog if it was on"))),
      m_restore(button(tr("Restore…"), [this] { propose(); })), m_outcome(new Banner(Banner::Closable))
{
    m_list = new Table(tr("Backups and modules"), {{tr("Compare with"), 19}, {tr("Source"), 0}},
                       [this](int line, int place) {
                           const Source &source = m_sources[line];
                           return Cell{place == 0 ? source.title : source.detail,
                                       place == 0 ? Tone::Plain : Tone::Muted, source.path};
                       });
    m_table = new Table(
        tr("Differences"),
        {{tr("Setting"), 0}, {tr("This module"), 15}, {tr("Other value"), 15}, {tr("On restore"), 20}},
        [this](int line, int place) { return differenceCell(line, place); });
    m_verdict = (new Label)->inLines(2);
    m_verdict->setObjectName("comparison");
    m_list->setSelectionMode(Table::SingleSelection);
    m_list->setEmptyText(tr(
        "A backup is taken automatically when the module first answers, and before and after each change."));
    m_list->setObjectName("backups");
    m_table->setObjectName("differences");
    m_restore->setObjectName("restore");
    showWriteLock(m_restore, module);
    m_network->setObjectName("restore-network");
    m_outcome->setObjectName("backup-outcome");
    const QString filter = tr("Backups (*.json)");
    m_save = button(tr("Save a backup as…"), [this, filter] {
        chooseFileToSave(this, tr("Save a backup"), filter, m_module->name() + ".json",
                         [this](const QString &path) { saveAs(path); });
    });
    QPushButton *open = button(tr("Open a backup…"), [this, filter] {
        chooseFileToOpen(this, tr("Open a backup"), filter,
                         [this](const QString &path) { compareWithFile(path); });
    });
    QHBoxLayout *halves = row({});
    halves->addLayout(column({m_list, row({m_save, open, Stretch()})}), 2);
    halves->addLayout(column({m_table, m_verdict, row({m_network, m_watchdog, Stretch(), m_restore})}), 3);
    setLayout(column({m_outcome, halves}));
    layout()->setContentsMargins(0, 6, 0, 2);
    if (!module->model()->watchdog)
        m_watchdog->hide();

    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BackupPanel::choose);
    connect(module, &Module::backedUp, this, &BackupPanel::relist);
    new OnShow(this, [this] {
        m_fresh.withdraw();
        relist();
    });
    bindRefresh(module, this, [this] { refresh(); });
}

void BackupPanel::relist()
{
    const QModelIndexList selected = m_list->selectionModel()->selectedRows();
    const Source before = selected.isEmpty() ? Source() : m_sources[selected[0].row()];
    m_list->setRowCount(0);
    m_sources.clear();
    for (const QString &path : std::as_const(m_files))
        m_sources.append({QFileInfo(path).fileName(), tr("A file"), path});
    for (const StoredBackup &backup : storedBackups(m_module->backupFolder()))
        m_sources.append({backup.timeText(), backup.reasonText(), backup.path});
    for (Module *other : m_module->workspace().modules()) {
        if (other != m_module && isSameModel(other->model(), m_module->model()))
            m_sources.append({other->name(), tr("Another module"), {}, other});
    }
    m_list->setRowCount(int(m_sources.size()));
    const auto same = std::ranges::find_if(
        m_sources, [&](const Source &s) { return s.path == before.path && s.module == before.module; });
    m_list->selectRow(same == m_sources.end() ? 0 : int(same - m_sources.begin()));
}

void BackupPanel::compareWithFile(const QString &path)
{
    m_outcome->clear();
    m_files.removeAll(path);
    m_files.prepend(path);
    m_list->clearSelection();
    relist();
}

void BackupPanel::choose()
{
    const QModelIndexList selected = m_list->selectionModel()->selectedRows();
    const Source source = selected.isEmpty() ? Source() : m_sources[selected[0].row()];
    // A read from before the chosen backup was taken would show the module's past as a difference.
    m_fresh.withdraw();
    m_backup.reset();
    m_other.reset();
    if (source.module)
        m_other = std::make_unique<FreshBackup>(source.module, [this] { compare(); });
    if (!source.path.isEmpty()) {
        const Result<Backup> backup = loadBackup(source.path);
        const auto fits = backup.and_then(
            [this](const Backup &found) { return compareSettings(m_module->values(), found.settings); });
        if (fits)
            m_backup = *backup;
        else
            m_outcome->showResult(Tone::Bad, fits.error().message);
    }
    compare();
}

QString BackupPanel::whyNotCompared() const
{
    if (!m_backup && !m_other)
        return tr("Choose a backup or a module on the left.");
    if (!m_module->isLive())
        return tr("Not compared: this module is not online.");
    if (m_other && !(m_other->module() && m_other->module()->isLive()))
        return tr("That module is not online.");
    const QString problem = m_other && m_fresh.problem().isEmpty() ? m_other->problem() : m_fresh.problem();
    return problem.isEmpty() ? tr("Reading…") : tr("Not compared. %1").arg(problem);
}

Cell BackupPanel::differenceCell(int line, int place) const
{
    const BackupDifference &difference = m_differences[line];
    const PointSpec *point = difference.point;
    const Tone tone = difference.isNote ? Tone::Muted : Tone::Plain;
    if (place == 0) {
        const QString title = point ? m_module->config().title(*point) : difference.label;
        return {difference.isNote ? tr("Note: %1").arg(title) : title, tone};
    }
    if (place == 3)
        return {difference.restoredText(), tone};
    const Value &value = place == 1 ? difference.here : difference.there;
    const QString &text = place == 1 ? difference.hereText : difference.thereText;
    return {point && point->kind == Kind::Setting && value != Value()
                ? m_module->config().settingText(*point, value, m_module->values())
                : text,
            tone};
}

void BackupPanel::compare()
{
    m_differences.clear();
    if (!m_fresh.backup() || !chosen()) {
        m_verdict->clear();
        m_table->setEmptyText(whyNotCompared());
    } else if (const Result<Comparison> comparison = compareBackups(*m_fresh.backup(), *chosen())) {
        m_differences = comparison->differences;
        const QString time = QDateTime::fromMSecsSinceEpoch(m_fresh.backup()->time).toString("HH:mm:ss");
        QStringList sentences{tr("Read at %1.").arg(time), comparison->verdict(), comparison->moduleNote()};
        sentences.removeAll(QString());
        m_verdict->set((sentences + comparison->notCompared).join(' '),
                       comparison->notCompared.isEmpty() ? Tone::Plain : Tone::Warning);
        m_table->setEmptyText(comparison->verdict());
    } else {
        m_verdict->clear();
        m_table->setEmptyText(comparison.error().message);
    }
    m_table->setRowCount(int(m_differences.size()));
    enableButtons();
}

void BackupPanel::refresh()
{
    if (isVisible() && (m_backup || m_other))
        m_fresh.keepFresh();
    if (isVisible() && m_other)
        m_other->keepFresh();
    if (!m_fresh.backup() || !chosen())
        m_table->setEmptyText(whyNotCompared());
    enableButtons();
}

void BackupPanel::enableButtons()
{
    m_network->setEnabled(m_backup && m_backup->identity.storedNetwork);
    m_restore->setEnabled(chosen() && isSameModel(chosen()->identity.model, m_module->model()) &&
                          m_module->isLive());
    m_save->setEnabled(m_module->isLive());
}

void BackupPanel::saveAs(const QString &path)
{
    m_outcome->say(Tone::Accent, tr("Reading…"));
    m_module->runReadOnly(
        [](Device device) { return takeBackup(std::move(device)); }, this,
        [this, path](const Result<Backup> &backup) {
            const Result<> saved =
                backup.and_then([&](const Backup &taken) { return saveBackup(path, taken); });
            m_outcome->showResult(saved ? Tone::Good : Tone::Bad,
                                  saved ? tr("Saved in %1.").arg(QDir::toNativeSeparators(path))
                                        : saved.error().message);
        });
}

void BackupPanel::propose()
{
    if (!chosen() || !m_module->mayWrite())
        return;
    const RestoreOptions options{
        chosen()->settings,
        m_network->isEnabled() && m_network->isChecked() ? m_backup->identity.storedNetwork : std::nullopt,
        m_watchdog->isChecked(), chosen()->identity};
    const auto write = [this](const RestorePlan &plan) {
        m_module->runWriting(
            [plan](Device device) { return applyRestore(std::move(device), plan); }, this,
            [this](const Result<ProcedureResult> &report) { showReport(m_outcome, report, m_module); });
    };
    m_module->runReadOnly([options](Device device) { return planRestore(std::move(device), options); }, this,
                          [this, write](const Result<RestorePlan> &plan) {
                              m_outcome->showResult(Tone::Bad, plan ? QString() : plan.error().message);
                              if (plan)
                                  confirmChanges(m_module, m_outcome, tr("Restore"), plan->changes,
                                                 plan->warnings, [write, plan] { write(*plan); });
                          });
}

} // namespace dam::ui
