#include "ui/shell/overview_page.h"

#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "ui/shell/status_text.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

namespace dam::ui {
namespace {

constexpr int overviewRepaintMs = 200;

QString keyValues(const Module &module)
{
    const Points points = module.model() && module.ageMs() ? module.model()->keyPoints : Points();
    if (points.empty())
        return {};
    const bool bits = std::ranges::count(points, Encoding::Bool, &PointSpec::encoding) == std::ssize(points);
    QStringList parts;
    bool corrected = false;
    for (const PointSpec *point : points) {
        const Sample &sample = module.values()[*point];
        const DisplayValue shown = module.shown(*point);
        const QString label = module.config().channels.value(point->stem()).label;
        corrected |= shown.corrected;
        if (bits)
            parts << (!sample.hasValue() ? "?" : sample.value == Value(true) ? "●" : "○");
        else
            parts << (label + ' ' + (sample.quality == Quality::Good ? shown.text : "—") +
                      (shown.corrected ? "*" : ""))
                         .trimmed();
    }
    return bits ? pointList(points) + "  " + parts.join(' ')
                : parts.join("   ") + (corrected ? "   " + QObject::tr("* corrected") : "");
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
                             new Label(QObject::tr("For the ART %1. Looking never changes a module.")
                                           .arg(builtInModelsText()))}),
                     Stretch()}),
                grid});
    middle->setSpacing(20);
    return scrollingPage({Stretch(), row({Stretch(), middle, Stretch()}), Stretch()});
}

} // namespace

OverviewPage::OverviewPage(WorkspaceModel &workspace, const QList<QAction *> &waysToBegin)
    : m_workspace(workspace), m_start(startPage(waysToBegin)), m_modules(new QWidget),
      m_summary(new Label({}, Tone::Muted)),
      m_filter(lineEdit(tr("Filter the modules"), {}, tr("Filter by name, model, address or state"))),
      m_table(new Table(
          tr("Overview"),
          {{tr("Name"), 17}, {tr("State"), 19}, {tr("Model"), 19}, {tr("Target"), 17}, {tr("Values"), 0}},
          [this](int row, int column) { return cell(row, column); }))
{
    m_table->setObjectName("overview");
    m_table->setEmptyText(tr("No module matches the filter."));
    m_filter->setFixedWidth(320);
    m_modules->setLayout(
        column({row({(new Label(tr("Overview")))->bold(1.25), m_summary, Stretch(), m_filter}), m_table}));
    setLayout(column({m_start, m_modules}));
    layout()->setContentsMargins(10, 6, 10, 4);
    m_sinceRepaint.start();

    // Many modules change at once when a workspace opens, so the list is made again only at the next repaint.
    const auto outdate = [this] { m_stale = true; };
    connect(&workspace, &WorkspaceModel::added, this, outdate);
    connect(&workspace, &WorkspaceModel::moduleChanged, this, outdate);
    connect(&workspace, &WorkspaceModel::aboutToRemove, this, [this](Module *module) {
        m_listed.removeOne(module);
        m_table->setRowCount(int(m_listed.size()));
        m_stale = true;
    });
    connect(&workspace, &WorkspaceModel::repaintDue, this, [this] {
        if (std::exchange(m_stale, false))
            relist();
        if (isVisible() && m_sinceRepaint.hasExpired(overviewRepaintMs)) {
            m_sinceRepaint.start();
            m_table->viewport()->update();
        }
    });
    connect(m_filter, &QLineEdit::textChanged, this, &OverviewPage::relist);
    connect(m_table, &Table::activated, this,
            [this](const QModelIndex &index) { emit opened(m_listed[index.row()]); });
    relist();
}

void OverviewPage::relist()
{
    const QList<Module *> &all = m_workspace.modules();
    m_start->setVisible(all.isEmpty());
    m_modules->setVisible(!all.isEmpty());
    m_listed = all;
    m_listed.removeIf([this](const Module *module) {
        const QStringList about{module->name(), modelText(*module),
                                module->config().connection.target.toString(), statusLook(*module).text};
        return !about.join(' ').contains(m_filter->text(), Qt::CaseInsensitive);
    });
    m_table->setRowCount(int(m_listed.size()));
    const auto online = std::ranges::count_if(
        all, [](const Module *module) { return module->status().state == State::Online; });
    m_summary->setText(tr("%1 of %2 online").arg(online).arg(all.size()));
}

Cell OverviewPage::cell(int row, int column) const
{
    if (row >= m_listed.size())
        return {};
    const Module &module = *m_listed[row];
    switch (column) {
    case 0:
        return {module.name()};
    case 1: {
        const StatusLook look = statusLook(module);
        return {look.text + (module.status().feeding ? ", " + tr("feeding") : ""), look.tone,
                module.status().error ? module.status().error->message : QString(), look.icon};
    }
    case 2:
        return {modelText(module)};
    case 3:
        return {module.config().connection.target.toString()};
    default:
        if (module.isLive() || !module.ageMs())
            return {keyValues(module)};
        return {tr("%1 old").arg(durationText(*module.ageMs() / 1000)) + ": " + keyValues(module),
                Tone::Muted};
    }
}

} // namespace dam::ui
