#include "ui/panels/common/eeprom_panel.h"

#include "core/base/json_file.h"
#include "core/service/calibration/calibration.h"
#include "core/service/eeprom/eeprom.h"
#include "ui/controls/result_view.h"
#include "ui/controls/write_lock.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

#include <QHeaderView>

namespace dam::ui {
namespace {

QString fileTitle(const ModelSpec &model, int file)
{
    const bool stores = std::ranges::any_of(
        model.storedBlocks(), [&](const StoredBlock &block) { return eepromFile(block.at) == file; });
    return file == 0   ? QObject::tr("File 0: factory")
           : file == 1 ? QObject::tr("File 1: network")
           : stores    ? QObject::tr("File %1: power-on").arg(file)
                       : QObject::tr("File %1").arg(file);
}

} // namespace

EepromPanel::EepromPanel(Module *module)
    : m_module(module), m_editor(new HexEditor), m_fields(new QTableWidget(0, 3)),
      m_files(comboBox(tr("EEPROM file"))), m_unlock(new QCheckBox(tr("Unlock file 0"))),
      m_progress(new QProgressBar), m_cancel(button(tr("Cancel"), [this] { cancel(); })),
      m_write(button(tr("Write…"), [this] { propose(); })), m_tools(new QWidget),
      m_changed((new Label)->inLines(1)), m_activity(new QStackedWidget),
      m_outcome(new Banner(Banner::Closable))
{
    for (int file = 0; file < eepromFileCount; ++file)
        m_files->addItem(fileTitle(*module->model(), file));
    m_files->setCurrentIndex(m_file);
    m_files->setObjectName("eeprom-file");
    m_unlock->setObjectName("eeprom-unlock");
    m_write->setObjectName("eeprom-write");
    m_outcome->setObjectName("eeprom-outcome");
    m_progress->setAccessibleName(tr("Progress"));
    m_changed->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_activity->addWidget(m_changed);
    m_activity->addWidget(m_progress);
    m_activity->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    showWriteLock(m_write, module);
    setTip(m_unlock, tr("File 0 holds this module's identity and calibration."));
    m_fields->setAccessibleName(tr("Known fields"));
    m_fields->setHorizontalHeaderLabels({tr("Known field"), tr("Byte"), tr("Value")});
    m_fields->setTabKeyNavigation(false);
    m_fields->setCornerButtonEnabled(false);
    m_fields->setWordWrap(false);
    m_fields->setMinimumSize(fontMetrics().horizontalAdvance('0') * 36, 140);
    m_editor->setMinimumHeight(140);
    m_fields->verticalHeader()->hide();
    m_fields->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_fields->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_fields->horizontalHeader()->setStretchLastSection(true);
    m_tools->setLayout(tools());
    setLayout(column({scrollingPage(
        {m_outcome, stackable(row({m_tools, row({m_activity, keepingRoom(m_cancel), m_write})})),
         stackable(row({m_editor, m_fields}))})}));

    connect(m_files, &QComboBox::activated, this, &EepromPanel::open);
    connect(m_unlock, &QCheckBox::toggled, this, &EepromPanel::refresh);
    connect(m_editor, &HexEditor::edited, this, &EepromPanel::showFields);
    connect(m_editor, &HexEditor::editRefused, this, [this] {
        m_outcome->showResult(Tone::Warning, tr("File 0 is locked. Tick \"Unlock file 0\" to edit it."),
                              m_module, [this] { return m_file == 0 && !m_unlock->isChecked(); });
    });
    connect(m_fields, &QTableWidget::cellChanged, this, &EepromPanel::editField, Qt::QueuedConnection);
    connect(m_fields, &QTableWidget::cellClicked, this,
            [this](int line) { m_editor->goTo(m_editor->fields()[line].offset); });
    setBusy(false);
    bindRefresh(module, this, [this] { refresh(); });
    whenLive(module, this, [this] {
        if (m_editor->changedCount() == 0 && !m_busy)
            read(m_file);
    });
}

QLayout *EepromPanel::tools()
{
    QLineEdit *place = lineEdit(tr("Go to byte"), {}, tr("Go to: 0x80"));
    place->setObjectName("eeprom-goto");
    place->setFixedWidth(fontMetrics().horizontalAdvance(place->placeholderText()) + 20);
    connect(place, &QLineEdit::returnPressed, this, [this, place] {
        const Result<int> offset = parseOffset(place->text());
        if (const Result<> fits =
                offset.and_then([&](int byte) { return checkEepromRange(m_file, byte, 1); });
            !fits)
            return m_outcome->showResult(Tone::Bad, fits.error().message);
        m_editor->goTo(*offset);
        m_editor->setFocus();
    });
    QUndoStack *history = &m_editor->history();
    QPushButton *undo = button(tr("Undo"), [history] { history->undo(); });
    undo->setObjectName("eeprom-undo");
    undo->setEnabled(false);
    connect(history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    const QString filter = tr("Binary files (*.bin)");
    QPushButton *load = button(tr("Import…"), [this, filter] {
        chooseFileToOpen(this, tr("Import bytes"), filter, [this](const QString &path) { importFile(path); });
    });
    QPushButton *save = button(tr("Export…"), [this, filter] {
        chooseFileToSave(this, tr("Export this file"), filter,
                         QString("%1-file%2.bin").arg(m_module->name(), QString::number(m_file)),
                         [this](const QString &path) {
                             if (const Result<> saved = writeFile(path, m_editor->bytes()); !saved)
                                 m_outcome->showResult(Tone::Bad, saved.error().message);
                         });
    });
    connect(m_editor, &HexEditor::edited, this, [=, this] {
        for (QWidget *tool : std::initializer_list<QWidget *>{place, load, save})
            tool->setEnabled(!m_editor->bytes().isEmpty());
    });
    emit m_editor->edited();
    return row({m_files, button(tr("Read again"), [this] { open(m_file); }), place, undo, load, save,
                keepingRoom(m_unlock)});
}

void EepromPanel::open(int file)
{
    m_files->setCurrentIndex(m_file);
    const QString edits = property(unappliedProperty).toString();
    askIfAny(this, tr("Read the file"), edits.isEmpty() ? QStringList() : QStringList{edits},
             {tr("Discard the edits"), [this, file] {
                  m_outcome->clear();
                  read(file);
              }});
}

void EepromPanel::read(int file)
{
    if (std::exchange(m_file, file) != file)
        m_unlock->setChecked(false);
    m_files->setCurrentIndex(file);
    m_editor->load({}, {});
    setBusy(true);
    m_progress->setRange(0, eepromFileSize);
    const auto progress = callbackHere(this, [this](int bytes) { m_progress->setValue(bytes); });
    m_module->runReadOnly(
        [file, progress](const Device &device) {
            return readEeprom(device.endpoint, file, 0, eepromFileSize, progress);
        },
        this,
        [this](const Result<QByteArray> &bytes) {
            setBusy(false);
            if (bytes && m_module->status().identity)
                m_editor->load(*bytes, eepromFields(*m_module->status().identity, m_file,
                                                    areFactorsHighFirst(m_module->values())));
            else if (!bytes)
                m_outcome->showResult(Tone::Warning, bytes.error().cause == Cause::Closed
                                                         ? tr("Cancelled.")
                                                         : bytes.error().message);
        },
        m_stop.get_token());
}

void EepromPanel::cancel()
{
    m_stop.request_stop();
}

void EepromPanel::showFields()
{
    const QSignalBlocker quiet(m_fields);
    const QList<EepromField> &fields = m_editor->fields();
    m_fields->setRowCount(int(fields.size()));
    for (int line = 0; line < fields.size(); ++line) {
        const EepromField &field = fields[line];
        const QStringList texts{field.name, hexText(field.offset),
                                field.text(m_editor->bytes().mid(field.offset, field.size))};
        // Fields that share a register have the colour of the first.
        const auto first = std::ranges::find(fields, field.offset, &EepromField::offset);
        for (int place = 0; place < texts.size(); ++place) {
            auto *item = new QTableWidgetItem(texts[place]);
            item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                           (place == 2 && field.parse ? Qt::ItemIsEditable : Qt::NoItemFlags));
            item->setToolTip(plainTip(field.parse ? tr("Double-click the value to edit it.") : texts[2]));
            if (place == 0)
                item->setBackground(HexEditor::fieldColour(int(first - fields.begin())));
            else if (!field.parse)
                item->setForeground(colour(Tone::Muted));
            m_fields->setItem(line, place, item);
        }
    }
    refresh();
}

void EepromPanel::editField(int row)
{
    if (row >= m_editor->fields().size())
        return;
    const EepromField field = m_editor->fields()[row];
    const Result<QByteArray> bytes =
        field.parse(m_editor->bytes().mid(field.offset, field.size), m_fields->item(row, 2)->text());
    m_outcome->showResult(Tone::Bad, bytes ? QString() : bytes.error().message);
    if (bytes)
        m_editor->replace(field.offset, *bytes);
    showFields();
}

void EepromPanel::importFile(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path, 1);
    if (const Result<> fits =
            bytes.and_then([&](const QByteArray &all) { return checkEepromRange(m_file, 0, all.size()); });
        !fits)
        return m_outcome->showResult(Tone::Bad, fits.error().message);
    m_editor->replace(0, *bytes);
}

void EepromPanel::propose()
{
    if (!m_module->mayWrite())
        return;
    const EepromEdit edit{m_file, 0, m_editor->bytes(), m_unlock->isChecked(), m_editor->loaded()};
    m_module->runReadOnly([edit](Device device) { return planEepromWrite(std::move(device), edit); }, this,
                          [this](const Result<EepromPlan> &plan) {
                              m_outcome->showResult(Tone::Bad, plan ? QString() : plan.error().message);
                              if (plan)
                                  confirmChanges(m_module, m_outcome, tr("Write EEPROM"), plan->changes,
                                                 plan->warnings, [this, plan] { write(*plan); });
                          });
}

void EepromPanel::write(const EepromPlan &plan)
{
    setBusy(true);
    m_module->runWriting(
        [plan](Device device) { return applyEepromWrite(std::move(device), plan); }, this,
        [this](const Result<ProcedureResult> &report) {
            setBusy(false);
            showReport(m_outcome, report, m_module, [this] { return m_editor->changedCount() == 0; });
            // After a failure the edits stay, so that writing again finishes the job.
            if (report && !report->failure())
                report->movedTo ? m_editor->load(QByteArray(m_editor->bytes()), QList(m_editor->fields()))
                                : read(m_file);
        },
        m_stop.get_token());
}

void EepromPanel::setBusy(bool busy)
{
    m_busy = busy;
    m_stop = {};
    m_progress->setRange(0, 0);
    m_activity->setCurrentIndex(busy ? 1 : 0);
    m_cancel->setVisible(busy);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_tools, m_editor, m_fields})
        widget->setEnabled(!busy);
    refresh();
}

void EepromPanel::refresh()
{
    const int changed = m_editor->changedCount();
    m_editor->setEditable(m_file != 0 || m_unlock->isChecked());
    m_unlock->setVisible(m_file == 0);
    if (!m_module->isLive())
        m_changed->set(m_editor->bytes().isEmpty() ? tr("It is read when the module is online.")
                                                   : tr("As last read."),
                       Tone::Muted);
    else
        m_changed->set(changed > 0 && !m_busy ? tr("Bytes changed: %1").arg(changed) : QString(),
                       Tone::Accent);
    m_write->setEnabled(changed > 0 && !m_busy && m_module->isLive());
    setProperty(unappliedProperty,
                changed > 0 ? tr("Edits to EEPROM file %1 are not written, and will be lost.").arg(m_file)
                            : QVariant());
}

} // namespace dam::ui
