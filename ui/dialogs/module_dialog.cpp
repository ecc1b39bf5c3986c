#include "ui/dialogs/module_dialog.h"

#include "core/families/catalog.h"
#include "ui/controls/dip_editor.h"
#include "ui/controls/place_boxes.h"
#include "ui/dialogs/bus_change.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

namespace dam::ui {

ModuleDialog::ModuleDialog(WorkspaceModel &workspace, Module *module, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_module(module),
      m_config(module ? module->config() : ModuleConfig()), m_form(new QFormLayout), m_kind(new QTabBar),
      m_port(portBox()), m_stationRow(new QWidget), m_serial(new SerialForm(m_config.connection.serial)),
      m_problem(new Banner)
{
    const Connection &connection = m_config.connection;
    const Target &target = connection.target;
    m_kind->setAccessibleName(tr("Kind of connection"));
    m_kind->addTab(tr("Ethernet"));
    m_kind->addTab(tr("RS-485 (%1)").arg(stationModel().name));
    m_kind->setCurrentIndex(target.isSerial());
    m_kind->setExpanding(false);
    m_address = lineEdit(tr("Address"), target.host.isEmpty() ? QString() : target.toString(),
                         tr("HOST[:PORT]; a new module is at 192.168.2.80"));
    m_model = comboBox(tr("Model"), {tr("Auto-detect")});
    for (const ModelSpec *model : allModels()) {
        if (model->protocol == Protocol::ModbusTcp)
            m_model->addItem(model->name + ": " + model->summary, model->name);
    }
    m_model->setCurrentIndex(
        m_config.model && m_config.modelConfirmed ? std::max(0, m_model->findData(m_config.model->name)) : 0);
    if (!m_config.missingModel.isEmpty()) {
        m_model->addItem(tr("%1 (missing)").arg(m_config.missingModel));
        m_model->setCurrentIndex(m_model->count() - 1);
    }
    m_unit = spinBox(tr("Unit id"), 0, 255, connection.unit);
    m_port->setCurrentText(target.serialPort);
    m_station = spinBox(tr("Station"), 0, 255, target.station);
    m_stationRow->setLayout(
        row({m_station, button(tr("Enter the switch positions…"), [this] { readSwitches(); }), Stretch()}));
    m_name = lineEdit(tr("Name"), m_config.name, tr("Optional"));
    m_group = comboBox(tr("Group"), workspace.groups());
    m_group->setEditable(true);
    m_group->lineEdit()->setAccessibleName(m_group->accessibleName());
    m_group->setCurrentText(m_config.group);
    m_group->lineEdit()->setPlaceholderText(tr("Optional, such as a cabinet"));
    m_interval =
        spinBox(tr("Poll every"), shortestIntervalMs, longestIntervalMs, m_config.intervalMs, ' ' + tr("ms"));
    m_timeout = spinBox(tr("Timeout"), 1, longestTimeoutMs, connection.timeoutMs, ' ' + tr("ms"));
    m_address->setObjectName("address");
    m_model->setObjectName("model");
    m_name->setObjectName("name");
    m_station->setObjectName("station");
    m_problem->setObjectName("problem");

    for (QWidget *widget : std::initializer_list<QWidget *>{m_address, m_model, m_port})
        m_form->addRow(widget->accessibleName(), widget);
    m_form->addRow(tr("Station"), m_stationRow);
    m_form->addRow(tr("Bus"), m_serial);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_name, m_group, m_interval, m_timeout, m_unit})
        m_form->addRow(widget->accessibleName(), widget);
    frameDialog(this, module ? tr("Module properties") : tr("Add a module"),
                column({m_kind, m_form, m_problem, Stretch()}), module ? tr("Save") : tr("Add"));
    setMinimumWidth(520);
    // A simulated module's place is the simulator's to choose.
    for (QWidget *widget : std::initializer_list<QWidget *>{m_kind, m_address, m_model, m_port})
        widget->setEnabled(!m_config.demo);

    connect(m_kind, &QTabBar::currentChanged, this, &ModuleDialog::showRows);
    connect(m_port, &QComboBox::currentTextChanged, this, [this] {
        if (const auto inUse = m_workspace.busSettings({.serialPort = pickedOrTyped(m_port)}))
            m_serial->setSettings(*inUse);
    });
    showRows();
    if (module && module->isLive()) {
        m_name->setFocus();
        m_name->selectAll();
    }
}

void ModuleDialog::showRows()
{
    for (QWidget *widget : std::initializer_list<QWidget *>{m_address, m_model, m_unit})
        m_form->setRowVisible(widget, !isSerial());
    for (QWidget *widget : std::initializer_list<QWidget *>{m_port, m_stationRow, m_serial})
        m_form->setRowVisible(widget, isSerial());
    m_problem->clear();
    (isSerial() ? static_cast<QWidget *>(m_port) : m_address)->setFocus();
}

void ModuleDialog::readSwitches()
{
    auto *dialog = new QDialog(this);
    auto *dip = new DipEditor({m_station->value(), m_serial->settings().baud});
    QPushButton *use = frameDialog(dialog, tr("Click the switches to match the module"), column({dip}),
                                   tr("Use these settings"));
    const auto refresh = [use, dip] { use->setEnabled(dip->setting().has_value()); };
    connect(dip, &DipEditor::changed, use, refresh);
    refresh();
    connect(dialog, &QDialog::accepted, this, [this, dip] {
        const SerialSettings present = m_serial->settings();
        m_serial->setSettings(present.withLineOf(dip->appliedTo(present)));
        m_station->setValue(dip->setting()->station);
    });
    dialog->open();
}

Result<ModuleConfig> ModuleDialog::config() const
{
    const Result<Target> target =
        parseTarget(isSerial() ? pickedOrTyped(m_port) + '@' + m_station->cleanText() : m_address->text());
    if (!target)
        return fail(target.error());
    if (target->isSerial() != isSerial())
        return fail(Cause::BadInput, tr("That is a serial target. Choose RS-485 above."));
    ModuleConfig config = m_module ? m_module->config() : m_config;
    const bool wasSerial = config.connection.target.isSerial();
    config.name = m_name->text().trimmed();
    config.group = m_group->currentText().simplified();
    config.connection = {*target, m_unit->value(), m_timeout->value(),
                         isSerial() ? m_serial->settings() : SerialSettings(), config.connection.assume};
    config.intervalMs = m_interval->value();
    if (config.name.isEmpty() && m_module)
        config.name = m_module->name();
    if (!config.missingModel.isEmpty() && !isSerial() && m_model->currentIndex() == m_model->count() - 1)
        return config;
    config.missingModel.clear();
    const bool wasConfirmed =
        std::exchange(config.modelConfirmed, !isSerial() && m_model->currentIndex() > 0);
    if (isSerial() || config.modelConfirmed)
        config.model = isSerial() ? &stationModel() : *findModel(m_model->currentData().toString());
    else if (wasConfirmed || wasSerial ||
             (m_module && m_module->status().error && m_module->status().error->cause == Cause::WrongModel))
        config.model = nullptr;
    config.applyAssumptions();
    return config;
}

void ModuleDialog::accept()
{
    const Result<ModuleConfig> wanted = config();
    if (!wanted)
        return m_problem->say(Tone::Bad, wanted.error().message);
    if (!m_module) {
        const Result<Module *> module = m_workspace.add(*wanted);
        if (!module)
            return m_problem->say(Tone::Bad, module.error().message);
        emit added(*module);
        return QDialog::accept();
    }
    const bool endsFeeding = m_module->status().feeding && !wanted->connectsLike(m_module->config());
    QStringList warnings = (endsFeeding ? m_module->leavingConsequences() : QStringList()) +
                           busChangeWarnings(*m_module, wanted->connection);
    if (!wanted->prepared.isEmpty() && m_module->model() && !isSameModel(wanted->model, m_module->model()))
        warnings << tr("The settings that were prepared for a %1 are removed.").arg(m_module->model()->name);
    askIfAny(this, windowTitle(), warnings,
             {tr("Save"), [this, wanted] {
                  if (const Result<> updated = m_module ? m_workspace.update(m_module, *wanted) : Result<>();
                      !updated)
                      return m_problem->say(Tone::Bad, updated.error().message);
                  QDialog::accept();
              }});
}

} // namespace dam::ui
