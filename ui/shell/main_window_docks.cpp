#include "ui/controls/message_line.h"
#include "ui/shell/alarm_views.h"
#include "ui/shell/logs.h"
#include "ui/shell/main_window.h"
#include "ui/shell/module_page.h"
#include "ui/shell/overview_page.h"
#include "ui/trend/live_feed.h"
#include "ui/trend/soak_bar.h"
#include "ui/trend/trend_panel.h"
#include "ui/widgets/layout.h"

#include <QDockWidget>
#include <QSplitter>
#include <QStyle>
#include <QTabBar>

namespace dam::ui {

void MainWindow::addDocks()
{
    const auto dock = [this](const QString &title, const char *name, QWidget *content) {
        auto *holder = new QDockWidget(title, this);
        holder->setObjectName(name);
        holder->setWidget(new QWidget);
        holder->widget()->setLayout(column({content}));
        // The tabs name the docks, and a title bar would cost the trend its height.
        holder->setTitleBarWidget(new QWidget);
        holder->titleBarWidget()->setLayout(row({}));
        addDockWidget(Qt::BottomDockWidgetArea, holder);
        m_docks << holder;
        // Or Tab would go through the docks that are behind, unseen.
        connect(holder, &QDockWidget::visibilityChanged, content, &QWidget::setVisible);
        connect(holder, &QDockWidget::visibilityChanged, this, [this, holder](bool visible) {
            if (visible && std::ranges::none_of(m_docks, &QWidget::isHidden))
                m_frontDock = holder;
        });
        return holder;
    };
    setTabPosition(Qt::BottomDockWidgetArea, QTabWidget::North);
    setDocumentMode(true);
    auto *panel = new TrendPanel(new LiveFeed(m_workspace), soakBar(m_workspace));
    panel->moreMenu()->addAction(tr("Soak…"), panel, [this] { editSoak(m_workspace, this); });
    connect(panel, &TrendPanel::spanChosen, &m_workspace.traces(), &Traces::setSpanMs);
    connect(&m_workspace.traces(), &Traces::spanChanged, panel, &TrendPanel::setFollowedMs);
    QDockWidget *trend = dock(tr("Trend"), "trend-dock", panel);
    tabifyDockWidget(trend, dock(tr("Events"), "events-dock", eventsView(m_workspace)));
    tabifyDockWidget(trend, dock(tr("Frames"), "frames-dock", framesView(m_workspace)));
    const auto moduleOnShow = [this] { return m_page ? m_page->module() : nullptr; };
    tabifyDockWidget(trend, dock(tr("Alarms"), "alarms-dock", alarmsView(m_workspace, moduleOnShow)));
    trend->raise();
    m_frontDock = trend;
}

bool MainWindow::isWorkPage() const
{
    return m_page ? m_page->tabKey() != "live" && m_page->tabKey() != "diagnostics"
                  : m_overview && m_overview->tabKey() != "modules";
}

void MainWindow::setDocksShown(bool shown)
{
    m_docksShown.at(isWorkPage()) = shown;
    placeDocks();
}

void MainWindow::placeDocks()
{
    const bool shown = areDocksShown() || hasLargeTrend();
    if (shown != m_docks[0]->isHidden())
        return;
    QDockWidget *front = m_frontDock;
    if (!shown && front->isVisible())
        m_docksHeight =
            front->geometry().bottom() - centralWidget()->geometry().bottom() -
            style()->pixelMetric(QStyle::PM_DockWidgetSeparatorExtent, nullptr, this); // with their tabs
    for (QDockWidget *dock : std::as_const(m_docks))
        dock->setVisible(shown);
    m_frontDock = front;
    layout()->activate(); // which makes their tabs
    // Qt only moves those off the screen.
    for (QTabBar *tabs : findChildren<QTabBar *>(Qt::FindDirectChildrenOnly))
        tabs->setFocusPolicy(shown ? Qt::TabFocus : Qt::NoFocus);
    if (!shown)
        return;
    front->raise();
    resizeDocks({front}, {m_docksHeight > 0 ? m_docksHeight : height() / 3}, Qt::Vertical);
}

void MainWindow::showDock(QDockWidget *dock)
{
    hasLargeTrend() ? placeDocks() : setDocksShown(true);
    dock->raise();
    dock->widget()->layout()->itemAt(0)->widget()->show();
    QWidget *view = dock->findChild<TrendView *>();
    (view ? view : dock->findChild<Table *>())->setFocus(Qt::ShortcutFocusReason);
}

bool MainWindow::hasLargeTrend() const
{
    return m_splitter->isHidden();
}

void MainWindow::setLargeTrend(bool large)
{
    if (large == hasLargeTrend())
        return;
    // The message line stays.
    m_splitter->setVisible(!large);
    centralWidget()->setMaximumHeight(large ? m_messages->sizeHint().height() : QWIDGETSIZE_MAX);
    if (large)
        return showDock(m_docks[0]);
    resizeDocks({m_docks[0]}, {height() / 3}, Qt::Vertical);
    placeDocks();
    m_docksHeight = 0;
}

} // namespace dam::ui
