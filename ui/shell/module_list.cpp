#include "ui/shell/module_list.h"

#include "ui/shell/status_text.h"
#include "ui/widgets/label.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace dam::ui {
namespace {

constexpr int portRole = Qt::UserRole;

} // namespace

ModuleList::ModuleList(WorkspaceModel &workspace)
{
    setAccessibleName(tr("Modules"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(12);
    setFrameShape(NoFrame);
    setIconSize({18, 18});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *overview = new QTreeWidgetItem(this, {tr("Overview")});
    overview->setIcon(0, icon("overview"));
    overview->setSizeHint(0, {0, fontMetrics().height() + 16});
    setCurrentItem(overview);

    connect(&workspace, &WorkspaceModel::added, this, &ModuleList::refresh);
    connect(&workspace, &WorkspaceModel::moduleChanged, this, &ModuleList::refresh);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, &ModuleList::drop);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        if (!m_quiet && item && item->data(0, portRole).isNull())
            emit chosen(m_items.key(item));
    });
}

void ModuleList::select(Module *module)
{
    const QScopedValueRollback quiet(m_quiet, true);
    setCurrentItem(m_items.value(module, topLevelItem(0)));
}

QTreeWidgetItem *ModuleList::parentFor(const Module &module)
{
    const QString port = module.config().connection.target.serialPort;
    if (port.isEmpty())
        return nullptr;
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (topLevelItem(i)->data(0, portRole) == port)
            return topLevelItem(i);
    }
    auto *bus = new QTreeWidgetItem(this, {module.config().demo ? tr("Simulated bus") : port});
    bus->setData(0, portRole, port);
    bus->setIcon(0, icon("bus", Tone::Muted));
    bus->setToolTip(0, plainTip(port));
    bus->setFlags(Qt::ItemIsEnabled);
    bus->setSizeHint(0, {0, fontMetrics().height() + 10});
    bus->setExpanded(true);
    return bus;
}

void ModuleList::refresh(Module *module)
{
    const QScopedValueRollback quiet(m_quiet, true);
    QTreeWidgetItem *bus = parentFor(*module);
    QTreeWidgetItem *item = m_items.value(module);
    if (!item || item->parent() != bus) {
        const bool wasCurrent = item && item == currentItem();
        drop(module);
        item = m_items[module] = bus ? new QTreeWidgetItem(bus) : new QTreeWidgetItem(this);
        item->setSizeHint(0, {0, 2 * fontMetrics().height() + 10});
        if (wasCurrent)
            setCurrentItem(item);
    }
    const StatusLook look = statusLook(*module);
    const Target &target = module->config().connection.target;
    QString detail = modelText(*module);
    if (module->status().feeding)
        detail.prepend(tr("feeding") + " · ");
    if (module->status().state != dam::State::Online || module->hasTrouble())
        detail.prepend(look.text + " · ");
    QString name = module->name().simplified();
    if (target.isSerial() && !name.endsWith(' ' + QString::number(target.station)))
        name += QString(" @%1").arg(target.station);
    item->setText(0, name + '\n' + detail);
    item->setIcon(0, look.icon);
    item->setToolTip(0, plainTip(QStringList{name, detail, target.toString()}.join('\n')));
}

void ModuleList::drop(Module *module)
{
    const QScopedValueRollback quiet(m_quiet, true);
    QTreeWidgetItem *item = m_items.take(module);
    QTreeWidgetItem *bus = item ? item->parent() : nullptr;
    delete (bus && bus->childCount() == 1 ? bus : item);
}

} // namespace dam::ui
