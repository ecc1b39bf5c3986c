#include "ui/shell/module_list.h"

#include "ui/shell/status_text.h"
#include "ui/widgets/label.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace dam::ui {
namespace {

constexpr int headingRole = Qt::UserRole;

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
        if (!m_quiet && item && item->data(0, headingRole).isNull())
            emit chosen(m_items.key(item));
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem *item) {
        if (item->data(0, headingRole).toString().startsWith("group "))
            emit groupChosen(item->text(0));
    });
}

void ModuleList::resizeEvent(QResizeEvent *event)
{
    QTreeWidget::resizeEvent(event);
    scrollToItem(currentItem());
}

void ModuleList::select(Module *module)
{
    const QScopedValueRollback quiet(m_quiet, true);
    setCurrentItem(m_items.value(module, topLevelItem(0)));
}

QList<Module *> ModuleList::pages()
{
    QList<Module *> modules;
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item)
        modules << m_items.key(*item);
    return modules;
}

QTreeWidgetItem *ModuleList::parentFor(const Module &module)
{
    const ModuleConfig &config = module.config();
    const QString &port = config.connection.target.serialPort;
    const bool isGroup = !config.group.isEmpty();
    if (!isGroup && port.isEmpty())
        return nullptr;
    const QString key = isGroup ? "group " + config.group : "port " + port;
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (topLevelItem(i)->data(0, headingRole) == key)
            return topLevelItem(i);
    }
    auto *heading = new QTreeWidgetItem(this, {isGroup       ? config.group
                                               : config.demo ? tr("Simulated bus")
                                                             : port});
    heading->setData(0, headingRole, key);
    heading->setIcon(0, icon(isGroup ? "group" : "bus", Tone::Muted));
    heading->setToolTip(0, plainTip(isGroup ? config.group : port));
    heading->setFlags(Qt::ItemIsEnabled);
    heading->setSizeHint(0, {0, fontMetrics().height() + 10});
    heading->setExpanded(true);
    return heading;
}

void ModuleList::refresh(Module *module)
{
    const QScopedValueRollback quiet(m_quiet, true);
    QTreeWidgetItem *heading = parentFor(*module);
    QTreeWidgetItem *item = m_items.value(module);
    if (!item || item->parent() != heading) {
        const bool wasCurrent = item && item == currentItem();
        drop(module);
        item = m_items[module] = heading ? new QTreeWidgetItem(heading) : new QTreeWidgetItem(this);
        item->setSizeHint(0, {0, 2 * fontMetrics().height() + 10});
        if (wasCurrent)
            setCurrentItem(item);
    }
    const StatusLook look = statusLook(*module);
    const Target &target = module->config().connection.target;
    QString detail = modelText(*module);
    if (module->status().feeding)
        detail.prepend(tr("feeding") + " · ");
    if (look.tone != Tone::Good)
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
    QTreeWidgetItem *heading = item ? item->parent() : nullptr;
    delete (heading && heading->childCount() == 1 ? heading : item);
}

} // namespace dam::ui
