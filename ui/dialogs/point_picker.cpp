#include "ui/dialogs/point_picker.h"

#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

namespace dam::ui {

PointPicker::PointPicker(WorkspaceModel &workspace, QWidget *parent) : QDialog(parent), m_workspace(workspace)
{
    m_table = new Table(
        tr("Points"), {{tr("Module"), 20}, {tr("Point"), 22}, {tr("Meaning"), 0}},
        [this](int row, int column) {
            const auto &[module, point] = m_listed[row];
            const bool trended = m_workspace.traces().contains(module, point->name);
            return Cell{QStringList{module->name(), module->config().title(*point), point->label}[column],
                        trended ? Tone::Muted : Tone::Plain};
        });
    m_table->setEmptyText(tr("No point matches. A module's points are listed once it has answered."));
    QLineEdit *search = lineEdit(tr("Search"), {}, tr("Search by module, point or tag"));
    connect(search, &QLineEdit::textChanged, this, &PointPicker::filter);
    connect(m_table, &Table::doubleClicked, this, &PointPicker::accept);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, &QDialog::reject);
    frameDialog(this, tr("Add points to the trend"), column({search, m_table}), tr("Add"));
    resizeWithinScreen(this, 620, 440);
    filter({});
}

void PointPicker::filter(const QString &text)
{
    m_table->setRowCount(0);
    m_listed.clear();
    const QStringList words = text.split(' ', Qt::SkipEmptyParts);
    for (Module *module : m_workspace.modules()) {
        for (const PointSpec *point :
             module->model() ? module->model()->select(Traces::canTrend) : Points()) {
            const QString about = module->name() + ' ' + module->config().title(*point) + ' ' + point->label;
            if (std::ranges::all_of(
                    words, [&](const QString &word) { return about.contains(word, Qt::CaseInsensitive); }))
                m_listed.append({module, point});
        }
    }
    m_table->setRowCount(int(m_listed.size()));
    m_table->selectRow(0);
}

void PointPicker::accept()
{
    for (const QModelIndex &index : m_table->selectionModel()->selectedRows())
        m_workspace.traces().add(m_listed[index.row()].first, m_listed[index.row()].second->name);
    QDialog::accept();
}

} // namespace dam::ui
