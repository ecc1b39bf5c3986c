#include "ui/shell/module_table.h"

#include "core/base/text.h"
#include "ui/shell/key_values.h"
#include "ui/shell/status_text.h"

#include <QGuiApplication>
#include <QHeaderView>

namespace dam::ui {
namespace {

constexpr int overviewRepaintMs = 400;

enum OverviewColumn {
    NameColumn,
    GroupColumn,
    StateColumn,
    ValuesColumn,
    ModelColumn,
    TargetColumn,
    MacColumn,
    FirmwareColumn,
    BackupColumn
};

QString statesOf(const Module &module)
{
    QStringList states{statusLook(module).text};
    if (module.status().state == State::Online && !module.status().unstored().empty())
        states << QObject::tr("not stored");
    if (module.status().feeding)
        states << ModuleTable::tr("feeding");
    states.removeDuplicates();
    return states.join(", ");
}

int urgencyOf(const Module &module)
{
    const Tone tone = statusLook(module).tone;
    return tone == Tone::Bad ? 0 : tone == Tone::Warning ? 1 : 2;
}

} // namespace

ModuleTable::ModuleTable(ModuleScope *scope)
    : Table(tr("Overview"),
            {{tr("Name"), 8},
             {tr("Group"), 7},
             {tr("State"), 9},
             {tr("Values"), 20},
             {tr("Model"), 8},
             {tr("Target"), 8},
             {"MAC", 8},
             {tr("Firmware"), 5},
             {tr("Last backup"), 8}},
            [this](int row, int column) {
                return m_listed.value(row) ? cellOf(*m_listed[row], column) : Cell();
            }),
      m_scope(scope)
{
    setObjectName("overview");
    setEmptyText(tr("No module or tag matches."));
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorShown(true);
    horizontalHeader()->setSortIndicatorClearable(true);
    m_sinceRepaint.start();
    // A width that the user has chosen stays.
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, [this] {
        m_hasOwnWidths |= QGuiApplication::mouseButtons() != Qt::NoButton && horizontalHeader()->underMouse();
    });
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &ModuleTable::relist);
    connect(scope, &ModuleScope::changed, this, [this] { isVisible() ? relist() : void(); });
    connect(&scope->workspace(), &WorkspaceModel::repaintDue, this, [this] {
        if (isVisible() && m_sinceRepaint.hasExpired(overviewRepaintMs)) {
            m_sinceRepaint.start();
            if (m_repaints++ % 3 == 0 && !m_hasOwnWidths)
                fitColumns(40);
            viewport()->update();
        }
    });
    connect(this, &Table::activated, this, &ModuleTable::openCurrent);
}

void ModuleTable::showEvent(QShowEvent *event)
{
    relist();
    Table::showEvent(event);
}

void ModuleTable::leaveEvent(QEvent *event)
{
    relist();
    Table::leaveEvent(event);
}

QList<Module *> ModuleTable::selected() const
{
    QList<Module *> modules;
    for (const int row : selectedRows())
        modules << m_listed.value(row);
    modules.removeAll(nullptr);
    return modules;
}

void ModuleTable::openCurrent()
{
    if (Module *module = m_listed.value(std::max(0, currentIndex().row())))
        emit opened(module);
}

void ModuleTable::openNamed(const QString &name)
{
    const auto named = std::ranges::find_if(m_listed, [&](const Module *module) {
        return module && module->name().compare(name, Qt::CaseInsensitive) == 0;
    });
    if (named == m_listed.end())
        return openCurrent();
    emit opened(*named);
}

Points ModuleTable::matchingChannels(const Module &module) const
{
    Points channels =
        module.model() && !m_scope->matches(module, statesOf(module)) ? module.model()->channels() : Points();
    std::erase_if(channels, [&](const PointSpec *point) {
        return !m_scope->matches(module, module.config().tagOf(*point));
    });
    return channels;
}

void ModuleTable::sort(QList<Module *> *modules) const
{
    const int column = horizontalHeader()->sortIndicatorSection();
    std::ranges::stable_sort(*modules, {}, [](const Module *module) { return urgencyOf(*module); });
    if (column < 0)
        return;
    const QCollator collator = nameOrder();
    QHash<const Module *, QString> keys;
    for (const Module *module : std::as_const(*modules))
        keys[module] = (column == StateColumn    ? QString::number(urgencyOf(*module))
                        : column == BackupColumn ? QString::number(module->lastBackupTime().value_or(0)) + ' '
                                                 : QString()) +
                       cellOf(*module, column).text;
    const int sign = horizontalHeader()->sortIndicatorOrder() == Qt::AscendingOrder ? 1 : -1;
    std::ranges::stable_sort(*modules, [&](const Module *one, const Module *other) {
        return sign * collator.compare(keys[one], keys[other]) < 0;
    });
}

void ModuleTable::relist()
{
    QList<Module *> modules = m_scope->modules();
    modules.removeIf([this](const Module *module) {
        return m_scope->isSearching() && !m_scope->matches(*module, statesOf(*module)) &&
               matchingChannels(*module).empty();
    });
    setColumnHidden(GroupColumn, m_scope->workspace().groups().isEmpty());
    // No row moves under the pointer.
    if (viewport()->underMouse() && modules.size() == m_listed.size() &&
        std::ranges::all_of(modules, [this](Module *each) { return m_listed.contains(each); }))
        return;
    sort(&modules);
    if (!std::ranges::equal(modules, m_listed, {}, {}, &QPointer<Module>::data)) {
        const QList<Module *> chosen = selected();
        const Module *current = m_listed.value(currentIndex().row());
        m_listed = {modules.begin(), modules.end()};
        setRowCount(int(modules.size()));
        QItemSelection rows;
        for (const Module *module : chosen)
            rows.select(model()->index(int(modules.indexOf(module)), 0),
                        model()->index(int(modules.indexOf(module)), 0));
        selectionModel()->setCurrentIndex(model()->index(int(modules.indexOf(current)), 0),
                                          QItemSelectionModel::NoUpdate);
        selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

Cell ModuleTable::cellOf(const Module &module, int column) const
{
    const ModuleConfig &config = module.config();
    switch (column) {
    case NameColumn:
        return {module.name()};
    case GroupColumn:
        return {config.group};
    case StateColumn: {
        const StatusLook look = statusLook(module);
        return {statesOf(module), look.tone, look.detail, look.icon};
    }
    case ValuesColumn: {
        const Points found = matchingChannels(module);
        const QString text = found.empty() ? keyValues(module) : channelLines(module, found).join("   ");
        const QString age = module.isLive() || !module.ageMs()
                                ? QString()
                                : tr("%1 old").arg(durationText(*module.ageMs() / 1000)) + ": ";
        return {age + text, module.isLive() ? Tone::Plain : Tone::Muted,
                age +
                    channelLines(module, module.model() ? module.model()->channels() : Points()).join('\n')};
    }
    case ModelColumn:
        return {modelText(module)};
    case TargetColumn:
        return {config.demo && config.connection.target.isSerial()
                    ? QString("@%1").arg(config.connection.target.station)
                    : config.connection.target.toString()};
    case MacColumn:
        return {config.mac};
    case FirmwareColumn:
        return {module.status().identity ? module.status().identity->version.firmware : QString()};
    default: {
        const QDateTime time =
            module.lastBackupTime() ? QDateTime::fromMSecsSinceEpoch(*module.lastBackupTime()) : QDateTime();
        return {time.toString(time.date() == QDate::currentDate() ? "HH:mm" : "yyyy-MM-dd"), Tone::Plain,
                time.toString("yyyy-MM-dd HH:mm:ss")};
    }
    }
}

} // namespace dam::ui
