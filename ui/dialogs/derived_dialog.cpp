#include "ui/dialogs/derived_dialog.h"

#include "core/families/point_names.h"
#include "core/workspace/recorded_points.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"

#include <QFormLayout>

namespace dam::ui {

PointCatalog catalogOf(const WorkspaceModel &workspace)
{
    PointCatalog catalog{.pointsOf = [&workspace](int id) {
        QList<RecordedPoint> points;
        const Module *module = workspace.moduleNumbered(id);
        for (const PointSpec *point :
             module && module->model() ? module->model()->select(Traces::canTrend) : Points()) {
            if (const Result<RecordedPoint> known =
                    describeValue(module->config(), point->name, module->values()))
                points << *known;
        }
        return points;
    }};
    for (const Module *module : workspace.modules()) {
        catalog.modules.append({module->id(), module->name()});
        if (catalog.likeliest == 0 && module->model() && module->model()->analog)
            catalog.likeliest = module->id();
    }
    return catalog;
}

DerivedDialog::DerivedDialog(PointCatalog catalog, QWidget *parent)
    : QDialog(parent), m_catalog(std::move(catalog)), m_module(comboBox(tr("Module"))),
      m_kind(comboBox(tr("Value"), {tr("Spread: the highest minus the lowest"), tr("Mean"),
                                    tr("Difference: the first minus the second"),
                                    tr("Total of a count, across rollovers and resets"),
                                    tr("Rate per second"), tr("Rate per minute"), tr("Rate per hour")})),
      m_list(new CheckList(tr("Points"))), m_outcome((new Label)->inLines(2))
{
    m_module->setObjectName("derived-module");
    m_kind->setObjectName("derived-kind");
    m_list->setObjectName("derived-points");
    m_outcome->setObjectName("derived-outcome");
    for (const auto &[id, name] : std::as_const(m_catalog.modules))
        m_module->addItem(name, id);
    m_module->setCurrentIndex(std::max(m_module->findData(m_catalog.likeliest), 0));
    auto *form = new QFormLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_module, m_kind, m_list})
        form->addRow(widget->accessibleName(), widget);
    m_add = frameDialog(this, tr("Add a derived value"), column({form, m_outcome}), tr("Add"));
    connect(m_module, &QComboBox::currentIndexChanged, this, &DerivedDialog::listPoints);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &DerivedDialog::check);
    connect(m_list, &QListWidget::itemChanged, this, &DerivedDialog::check);
    connect(this, &QDialog::accepted, this,
            [this] { emit chosen(m_module->currentData().toInt(), formula().name()); });
    resizeWithinScreen(this, 500, 400);
    listPoints();
}

void DerivedDialog::listPoints()
{
    m_list->clear();
    m_points = m_catalog.pointsOf(m_module->currentData().toInt());
    m_points.removeIf(
        [](const RecordedPoint &point) { return point.text || point.digital || namesRawNumber(point.name); });
    for (const RecordedPoint &point : std::as_const(m_points))
        m_list->add(point.caption(), false);
    check();
}

Formula DerivedDialog::formula() const
{
    Formula formula{Formula::Kind(m_kind->currentIndex())};
    for (const int row : m_list->checkedRows())
        formula.operands << m_points[row].name;
    return formula;
}

void DerivedDialog::check()
{
    const Formula wanted = formula();
    const Result<Recipe> recipe = wanted.operands.isEmpty() ? fail(Cause::BadInput, tr("Tick its points."))
                                  : !wanted.combines() && wanted.operands.size() > 1
                                      ? fail(Cause::BadInput, QObject::tr("It needs one point."))
                                      : Recipe::of(wanted.name(), m_points);
    m_add->setEnabled(recipe.has_value());
    m_outcome->set(recipe ? tr("It is called %1.").arg(wanted.name()) : recipe.error().message, Tone::Muted);
}

} // namespace dam::ui
