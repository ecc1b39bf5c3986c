#include "ui/panels/handover/io_list_panel.h"

#include "core/base/text.h"
#include "core/handover/io_list_files.h"
#include "ui/controls/handover_fields.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/tag_paste.h"
#include "ui/widgets/layout.h"

#include <QCheckBox>

namespace dam::ui {
namespace {

constexpr int tagColumn = 2;

IoModule ioModuleNow(const Module *module)
{
    return ioModuleOf(module->config(),
                      module->isLive()
                          ? KnownSettings{module->values(), KnownSettings::Module, 0, module->isSimulated(),
                                          module->hasLostSettings() || !module->config().prepared.isEmpty(),
                                          module->status().unstored()}
                          : settingsAtTheDesk(module->config()));
}

} // namespace

IoListPanel::IoListPanel(ModuleScope *scope)
    : m_scope(scope), m_table(new Table(tr("Tags and I/O list"),
                                        {{tr("Module"), 16},
                                         {tr("Point"), 19},
                                         {tr("Tag"), 24},
                                         {tr("Function"), 4},
                                         {tr("Start", "an address"), 5},
                                         {tr("Manual address"), 12},
                                         {tr("Type"), 14},
                                         {tr("Scaling or values"), 0}},
                                        std::bind_front(&IoListPanel::cell, this))),
      m_everyPoint(new QCheckBox(tr("Show every point"))), m_outcome(new Banner(Banner::Closable))
{
    m_table->setObjectName("io-list");
    m_table->setEmptyText(tr("No point matches."));
    m_outcome->setObjectName("io-outcome");
    m_table->setEditable(tagColumn, [this](int row, const QString &text) {
        if (const auto &[module, point] = m_entries[row];
            module && point && module->model() &&
            std::ranges::count(module->model()->channels(), point->stem(), &PointSpec::stem) > 0)
            setTag(module, *point,
                   text.left(std::max<qsizetype>(longestTag, module->config().tagOf(*point).size())));
    });
    Label *hint = new Label(tr("Copy a column of tags in a spreadsheet, select the first row here, and "
                               "paste. Double-click a tag to type it."),
                            Tone::Muted);
    setLayout(
        column({row({button(tr("Paste tags"), [this] { paste(); }), hint->inLines(1), m_everyPoint}), m_table,
                row({handoverField(scope->workspace(), &Handover::project),
                     handoverField(scope->workspace(), &Handover::person),
                     button(tr("Save the I/O list…"), [this] { save(); })}),
                m_outcome}));
    layout()->setContentsMargins(0, 6, 0, 2);

    connect(m_table, &Table::pasteWanted, this, &IoListPanel::paste);
    connect(m_everyPoint, &QCheckBox::toggled, this, &IoListPanel::relist);
    connect(scope, &ModuleScope::changed, this, [this] { isVisible() ? relist() : void(); });
    // A range or a mode may change at any time.
    connect(&scope->workspace(), &WorkspaceModel::repaintDue, this, [this] {
        if (!isVisible() || !m_sinceRead.hasExpired(1000))
            return;
        m_sinceRead.start();
        std::erase_if(m_lists, [this](const auto &each) {
            const Module *module = m_scope->workspace().moduleNumbered(each.first);
            return each.second.settings.source == KnownSettings::Module || !module || module->isLive();
        });
        m_table->viewport()->update();
    });
}

void IoListPanel::relist()
{
    m_lists.clear();
    m_sinceRead.start();
    QList<Entry> entries;
    for (Module *module : m_scope->modules()) {
        const ModelSpec *model = module->model();
        for (const PointSpec *point : !model ? Points{nullptr}
                                      : m_everyPoint->isChecked()
                                          ? model->select([](const PointSpec &) { return true; })
                                          : model->channels()) {
            if (!m_scope->isSearching() ||
                m_scope->matches(*module,
                                 point ? module->config().title(*point) + ' ' + point->where() : QString()))
                entries.append({module, point});
        }
    }
    // An open editor, or the selection, would else come to mean another row.
    if (std::exchange(m_entries, entries) != entries)
        m_table->reset();
    m_table->setRowCount(int(m_entries.size()));
}

const IoModule &IoListPanel::listOf(const Module *module) const
{
    if (!m_lists.contains(module->id()))
        m_lists[module->id()] = ioModuleNow(module);
    return m_lists[module->id()];
}

Cell IoListPanel::cell(int row, int column) const
{
    if (row >= m_entries.size() || !m_entries[row].first)
        return {};
    const auto &[module, point] = m_entries[row];
    const IoModule &list = listOf(module);
    if (column == 0)
        return {module->name()};
    if (!point || !list.config.model || list.config.model->find(point->name) != point)
        return {column == 7 ? tr("Its model is not known, so it has no points here.") : QString(),
                Tone::Warning};
    const IoPoint &io = list.points[point->index];
    if (column < 7) {
        const QStringList cells{{},
                                point->name,
                                module->config().tagOf(*point),
                                io.function == 0 ? "–" : QString::number(io.function),
                                io.start() ? QString::number(*io.start()) : "–",
                                point->where(),
                                (io.type + ' ' + io.wordOrder).trimmed()};
        return {cells[column], column == tagColumn ? Tone::Plain : Tone::Muted,
                column == 1 ? pointTip(*point) : QString()};
    }
    QString text = (io.scalingText() + io.values + ' ' + io.unit).trimmed();
    if (std::ranges::any_of(list.rewrites, [&](const Rewrite &each) {
            return std::ranges::count(each.points, io.point) > 0;
        }))
        text += (text.isEmpty() ? "" : " · ") + tr("write again after a reboot");
    return {io.gain ? text : io.note, io.gain ? Tone::Muted : Tone::Warning,
            (text + '\n' + io.note + '\n' + list.settings.sourceText()).trimmed()};
}

void IoListPanel::paste()
{
    const QList<Module *> modules = m_scope->workspace().modules();
    QList<TagPlace> places;
    for (const auto &[module, point] : m_entries.mid(m_table->selectedRows().value(0))) {
        // Its channels would be passed over, and every later tag would land in the wrong place.
        if (!module || !module->model() || !point)
            break;
        if (std::ranges::count(module->model()->channels(), point) > 0)
            places.append({modules.indexOf(module), point});
    }
    pasteTags(modules, places, m_outcome);
}

void IoListPanel::save()
{
    saveAsPdfAndCsv(
        m_outcome, tr("Save the I/O list"), m_scope->fileName(tr("IO list"), "pdf"),
        [this](const QString &path) {
            QList<IoModule> lists;
            QStringList incomplete;
            QStringList unfinished;
            QStringList unstored;
            for (const Module *module : m_scope->modules()) {
                if (!lists.emplace_back(ioModuleNow(module)).isWhole())
                    incomplete << module->name();
                if (lists.last().settings.isUnfinished)
                    unfinished << module->name();
                if (!lists.last().settings.unstored.empty())
                    unstored << module->name();
            }
            if (!incomplete.isEmpty() && !isPdfPath(path))
                emit m_scope->workspace().problem(
                    tr("The I/O list lacks points, scalings or values of %1. Connect them, or prepare "
                       "their settings.")
                        .arg(shortList(incomplete, QObject::tr(", "))));
            if (!unfinished.isEmpty() && !isPdfPath(path))
                emit m_scope->workspace().problem(
                    tr("The I/O list has the present settings of %1, without those that were lost or are "
                       "prepared. Restore or apply them, and save it again.")
                        .arg(shortList(unfinished, QObject::tr(", "))));
            if (!unstored.isEmpty() && !isPdfPath(path))
                emit m_scope->workspace().problem(tr("The I/O list has settings of %1 that a power cycle "
                                                     "undoes. Store them, and save it again.")
                                                      .arg(shortList(unstored, QObject::tr(", "))));
            return saveIoList(lists, m_scope->head(), path);
        });
}

} // namespace dam::ui
