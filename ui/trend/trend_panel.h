#pragma once

#include "ui/controls/banner.h"
#include "ui/trend/compared_feed.h"
#include "ui/trend/legend.h"
#include "ui/trend/overview_strip.h"

#include <QComboBox>
#include <QMenu>
#include <QSplitter>

namespace dam::ui {

// A feed's trend: the view, the overview strip, the legend and their tools.
class TrendPanel : public QWidget
{
    Q_OBJECT

public:
    // It takes the feed over. The header stands above the picture.
    explicit TrendPanel(TrendFeed *feed, QWidget *header = nullptr);

    QMenu *moreMenu() const { return m_more; }
    const TrendView &view() const { return *m_view; }
    // How much a live trend shows as it follows.
    void setFollowedMs(qint64 ms);

signals:
    void spanChosen(int ms);

private:
    QLayout *tools();
    void fillMoreMenu();
    void compare();
    void rebuild();
    void advance();
    void show(TimeSpan span);
    void refresh();
    void fit();
    void measure(bool on);
    void askForNote();
    void savePicture();

    ComparedFeed *m_feed;
    TrendView *m_view;
    OverviewStrip *m_strip;
    Legend *m_legend;
    QSplitter *m_splitter;
    QComboBox *m_span;
    QToolButton *m_pause;
    QMenu *m_more;
    Label *m_delta;
    Banner *m_problem;
    qint64 m_followedMs = 60'000;
    qint64 m_drawnAt = 0;
    bool m_fitted = false; // a recording that grows stays whole in the picture
};

} // namespace dam::ui
