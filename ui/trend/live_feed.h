#pragma once

#include "ui/state/workspace_model.h"
#include "ui/trend/trend_feed.h"

namespace dam::ui {

class LiveFeed : public TrendFeed
{
    Q_OBJECT

public:
    explicit LiveFeed(WorkspaceModel &workspace);

    QList<TrendLine> lines() const override;
    void setLook(int line, int colour, bool hidden) override;
    TimeSpan bounds() const override;
    QList<Mark> marks(TimeSpan span) const override;
    void addNote(qint64 time, const QString &text) override;
    bool isLive() const override { return true; }
    QString trouble(int line) const override;
    void pickPoints(QWidget *parent) override;
    void remove(int line) override;

private:
    Trace &traceAt(int line) const { return *std::next(m_workspace.traces().all().begin(), line); }

    WorkspaceModel &m_workspace;
    std::deque<Mark> m_marks;
};

} // namespace dam::ui
