#include "ui/shell/selection_actions.h"

#include "core/handover/calibration_sheet.h"
#include "core/service/backup/backup_store.h"
#include "ui/controls/handover_fields.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/dialogs/many_settings_dialog.h"
#include "ui/shell/connection_switch.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QMenu>

namespace dam::ui {
namespace {

using Selection = QList<QPointer<Module>>;

void askForGroup(const Selection &modules, QWidget *parent)
{
    auto *dialog = new QDialog(parent);
    QComboBox *group = comboBox(QObject::tr("Group"), modules.first()->workspace().groups());
    group->setEditable(true);
    group->lineEdit()->setAccessibleName(group->accessibleName());
    group->setCurrentText(modules.first()->config().group);
    frameDialog(
        dialog, QObject::tr("Group"),
        column({new Label(QObject::tr("The group of the selected modules (%1). Leave it empty for no group.")
                              .arg(modules.size())),
                group}),
        QObject::tr("Set"));
    QObject::connect(dialog, &QDialog::accepted, dialog, [=] {
        for (Module *module : modules) {
            if (module)
                module->edit([&](ModuleConfig &config) { config.group = group->currentText().simplified(); });
        }
    });
    dialog->open();
}

void backUp(const QList<Module *> &modules, Banner *outcome)
{
    const auto results = std::make_shared<QStringList>(); // a failure, or nothing
    outcome->say(Tone::Accent, QObject::tr("Reading…"));
    for (Module *module : modules) {
        module->runReadOnly(
            [](Device device) { return storeBackup(std::move(device), "asked"); }, outcome,
            [=, count = modules.size()](const Result<QString> &path) {
                *results << (path ? QString() : module->name() + ": " + path.error().message);
                if (path)
                    emit module->backedUp();
                if (results->size() < count)
                    return;
                const qsizetype saved = results->removeAll(QString());
                outcome->showResult(
                    saved == count ? Tone::Good : Tone::Bad,
                    (QStringList{QObject::tr("Modules backed up: %1 of %2.").arg(saved).arg(count)} +
                     *results)
                        .join('\n'));
            });
    }
}

void saveRecords(const QList<Module *> &modules, ModuleScope *scope, Banner *outcome)
{
    QList<ModuleConfig> configs;
    std::ranges::transform(modules, std::back_inserter(configs), &Module::config);
    chooseFileToSave(outcome, QObject::tr("Save the calibration record"), QObject::tr("PDF (*.pdf)"),
                     scope->fileName(QObject::tr("calibration"), "pdf"), [=](const QString &path) {
                         showSaved(outcome, saveCalibrationSheet(configs, scope->head(), path), {path});
                     });
}

} // namespace

void removeModules(const QList<Module *> &modules, const QStringList &alsoLost, QWidget *asker)
{
    QStringList sentences{QObject::tr("Remove %1 from the workspace, with tags, corrections, alarms and the "
                                      "results of checks? No module is changed.")
                              .arg(modules.size() == 1 ? modules.first()->name()
                                                       : QObject::tr("%1 modules").arg(modules.size()))};
    for (const Module *module : modules)
        sentences += module->leavingConsequences();
    askIfAny(asker, QObject::tr("Remove"), sentences + alsoLost,
             {QObject::tr("Remove"), [all = Selection(modules.begin(), modules.end())] {
                  for (Module *module : all) {
                      if (!module)
                          continue;
                      module->onEngine(&SupervisedModule::withdrawAlarms);
                      module->workspace().remove(module);
                  }
              }});
}

QLayout *selectionActions(ModuleTable *table, ModuleScope *scope)
{
    auto *outcome = new Banner(Banner::Closable);
    outcome->setObjectName("selection-outcome");
    Label *count = (new Label({}, Tone::Muted))->inLines(1);
    QHBoxLayout *buttons = row({outcome, count});
    auto *more = new QMenu(table);
    using Act = std::function<void(const QList<Module *> &)>;
    const auto add = [&](const char *name, const QString &text, bool hasButton, const Act &act) {
        auto *action = new QAction(text, table);
        action->setObjectName(name);
        QObject::connect(action, &QAction::triggered, table,
                         [=] { table->selected().isEmpty() ? void() : act(table->selected()); });
        table->addAction(action);
        hasButton ? buttons->addWidget(button(text, [action] { action->trigger(); }))
                  : more->addAction(action);
    };
    const auto settings = [=](ManySettingsDialog::Kind kind) {
        return [=](const QList<Module *> &modules) {
            (new ManySettingsDialog(scope->workspace(), kind, modules, table->window()))->open();
        };
    };
    add("selection-group", QObject::tr("Group…"), true, [=](const QList<Module *> &modules) {
        askForGroup({modules.begin(), modules.end()}, table->window());
    });
    add("selection-copy", QObject::tr("Copy settings…"), true, settings(ManySettingsDialog::Copy));
    add("selection-prepared", QObject::tr("Apply prepared…"), true, settings(ManySettingsDialog::Prepared));
    add("selection-store", QObject::tr("Store for power-on…"), true, settings(ManySettingsDialog::Store));
    add("selection-backup", QObject::tr("Back up now"), false,
        [=](const QList<Module *> &modules) { backUp(modules, outcome); });
    add("selection-calibration", QObject::tr("Save their calibration record…"), false,
        [=](const QList<Module *> &modules) { saveRecords(modules, scope, outcome); });
    add("selection-connect", QObject::tr("Connect"), false,
        [=](const QList<Module *> &modules) { setDisconnected(modules, false, table); });
    add("selection-disconnect", QObject::tr("Disconnect"), false,
        [=](const QList<Module *> &modules) { setDisconnected(modules, true, table); });
    add("selection-remove", QObject::tr("Remove…"), false,
        [=](const QList<Module *> &modules) { removeModules(modules, {}, table); });
    auto *moreButton = new QPushButton(QObject::tr("More"));
    moreButton->setMenu(more);
    buttons->addWidget(moreButton);
    table->setContextMenuPolicy(Qt::ActionsContextMenu);

    const auto refresh = [=] {
        const qsizetype selected = table->selectedRows().size();
        count->setText(selected == 0 ? QObject::tr("Select modules to act on them: Ctrl+A for all.")
                                     : QObject::tr("Selected: %1").arg(selected));
        for (int i = 2; i < buttons->count(); ++i)
            buttons->itemAt(i)->widget()->setEnabled(selected > 0);
    };
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, count, refresh);
    refresh();
    return buttons;
}

} // namespace dam::ui
