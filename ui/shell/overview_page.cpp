#include "ui/shell/overview_page.h"

#include "core/families/catalog.h"

#include "ui/panels/handover/io_list_panel.h"
#include "ui/panels/handover/loop_check_panel.h"
#include "ui/shell/selection_actions.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {
namespace {

QStringList overviewTabKeys()
{
    return {"modules", "io-list", "loop-check"};
}

QWidget *startPage(const QList<QAction *> &ways)
{
    auto *logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/dam-workbench.svg").pixmap(64, 64));
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(10);
    for (QAction *way : ways) {
        QPushButton *choice = button(way->text(), [way] { way->trigger(); });
        choice->setMinimumHeight(34);
        choice->setObjectName("start:" + way->objectName());
        const int line = grid->count() / 2;
        grid->addWidget(choice, line, 0);
        grid->addWidget(new Label(way->toolTip(), Tone::Muted), line, 1);
    }
    QVBoxLayout *middle =
        column({row({logo,
                     column({(new Label("DAM Workbench"))->bold(1.8),
                             new Label(QObject::tr("For the ART %1. Viewing never changes a module.")
                                           .arg(builtInModelsText()))}),
                     Stretch()}),
                grid});
    middle->setSpacing(20);
    return scrollingPage({Stretch(), row({Stretch(), middle, Stretch()}), Stretch()});
}

} // namespace

OverviewPage::OverviewPage(WorkspaceModel &workspace, const QList<QAction *> &waysToBegin)
    : m_scope(new ModuleScope(workspace, this)), m_start(startPage(waysToBegin)), m_modules(new QWidget),
      m_summary((new Label({}, Tone::Muted))->inLines(1)), m_group(comboBox(tr("Group"))),
      m_search(lineEdit(tr("Find"), {}, tr("Find a module or a tag (Ctrl+F)"))), m_tabs(new QTabWidget),
      m_table(new ModuleTable(m_scope)), m_loopCheck(new LoopCheckPanel(m_scope))
{
    m_group->setObjectName("overview-group");
    m_group->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_group->setMinimumContentsLength(14);
    m_search->setFixedWidth(280);
    auto *modules = new QWidget;
    modules->setLayout(column({m_table, selectionActions(m_table, m_scope)}));
    modules->layout()->setContentsMargins(0, 6, 0, 2);
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setAccessibleName(tr("Pages of the overview"));
    m_tabs->addTab(modules, tr("Modules"));
    m_tabs->addTab(new IoListPanel(m_scope), tr("Tags and I/O list"));
    m_tabs->addTab(m_loopCheck, tr("Loop check"));
    m_modules->setLayout(
        column({row({(new Label(tr("Overview")))->bold(1.25), m_summary, m_group, m_search}), m_tabs}));
    setLayout(column({m_start, m_modules}));
    layout()->setContentsMargins(10, 6, 10, 0);

    connect(m_scope, &ModuleScope::changed, this, &OverviewPage::refresh);
    connect(m_group, &QComboBox::activated, this,
            [this] { m_scope->setGroup(m_group->currentData().toString()); });
    connect(m_search, &QLineEdit::textChanged, m_scope, &ModuleScope::setSearch);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        m_table->isVisible() ? m_table->openNamed(m_search->text().simplified())
                             : m_tabs->currentWidget()->findChild<Table *>()->setFocus();
    });
    connect(m_table, &ModuleTable::opened, this, &OverviewPage::opened);
    connect(m_tabs, &QTabWidget::currentChanged, this, &OverviewPage::tabChanged);
    refresh();
}

void OverviewPage::refresh()
{
    const WorkspaceModel &workspace = m_scope->workspace();
    m_start->setVisible(workspace.modules().isEmpty());
    m_modules->setVisible(!workspace.modules().isEmpty());

    const QStringList groups = QStringList{QString()} + workspace.groups();
    if (m_group->property("groups") != groups) {
        m_group->setProperty("groups", groups);
        m_group->clear();
        for (const QString &group : groups)
            m_group->addItem(group.isEmpty() ? tr("All groups") : group, group);
        m_group->setEnabled(groups.size() > 1);
    }
    if (!groups.contains(m_scope->head().group))
        m_scope->setGroup({});
    m_group->setCurrentIndex(int(groups.indexOf(m_scope->head().group)));

    const QList<Module *> all = m_scope->modules();
    const auto online = std::ranges::count_if(
        all, [](const Module *module) { return module->status().state == State::Online; });
    m_summary->setText(tr("%1 of %2 online").arg(online).arg(all.size()) +
                       (m_scope->isSearching() && !m_scope->head().group.isEmpty()
                            ? " · " + tr("Only this group is searched")
                            : QString()));
}

QString OverviewPage::tabKey() const
{
    return overviewTabKeys()[m_tabs->currentIndex()];
}

void OverviewPage::openTab(const QString &key)
{
    m_tabs->setCurrentIndex(int(overviewTabKeys().indexOf(key)));
}

void OverviewPage::stepTab(int step)
{
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + m_tabs->count()) % m_tabs->count());
    m_tabs->tabBar()->setFocus(Qt::TabFocusReason);
}

void OverviewPage::showGroup(const QString &group)
{
    m_scope->setGroup(group);
}

void OverviewPage::find()
{
    m_search->setFocus(Qt::ShortcutFocusReason);
    m_search->selectAll();
}

void OverviewPage::checkLoopsOf(const Module *module)
{
    m_search->clear();
    if (!m_scope->modules().contains(module))
        m_scope->setGroup({});
    openTab("loop-check");
    m_loopCheck->goTo(module);
}

} // namespace dam::ui
