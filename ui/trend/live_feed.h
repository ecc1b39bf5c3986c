#pragma once

#include "ui/state/workspace_model.h"
#include "ui/trend/trend_feed.h"

namespace dam::ui {

// With no source. It has the limits of its alarms and the band of the soak.
TrendLine liveLine(const Module &module, const QString &name);
QList<TrendLine> liveLines(WorkspaceModel &workspace);

class LiveFeed : public TrendFeed
{
    Q_OBJECT

public:
    explicit LiveFeed(WorkspaceModel &workspace);

    QList<TrendLine> lines() const override { return liveLines(m_workspace); }
    void setLook(int line, int colour, bool hidden) override;
    TimeSpan bounds() const override;
    qint64 runStart() const override;
    QList<Mark> marks(TimeSpan span) const override;
    void addNote(qint64 time, const QString &text) override;
    PointCatalog catalog() const override { return catalogOf(m_workspace); }
    void addDerived(int module, const QString &name) override;
    bool canRemove(int /*line*/) const override { return true; }
    std::optional<TimeSpan> soak() const override;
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
