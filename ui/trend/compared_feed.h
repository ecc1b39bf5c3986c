#pragma once

#include "ui/trend/derived_traces.h"
#include "ui/trend/trend_feed.h"

namespace dam::ui {

// Another feed, with perhaps an earlier run laid over it. That run's lines follow the feed's own.
class ComparedFeed : public TrendFeed
{
    Q_OBJECT

public:
    // It takes the feed over.
    explicit ComparedFeed(TrendFeed *feed);
    ~ComparedFeed() override;

    // Takes its points that are on show here, each in the colour of this run's, or else its main ones.
    Result<> layOver(const QString &path, qint64 origin);
    void takeAway();
    // Where the earlier run starts, and elapsed time with it. Nothing while there is none.
    std::optional<qint64> origin() const;
    void setOrigin(qint64 origin);

    QList<TrendLine> lines() const override;
    void setLook(int line, int colour, bool hidden) override;
    TimeSpan bounds() const override { return m_feed->bounds(); }
    // With the earlier run.
    TimeSpan extent() const;
    qint64 runStart() const override { return m_feed->runStart(); }
    QList<Mark> marks(TimeSpan span) const override { return m_feed->marks(span); }
    void addNote(qint64 time, const QString &text) override { m_feed->addNote(time, text); }
    PointCatalog catalog() const override { return m_feed->catalog(); }
    void addDerived(int module, const QString &name) override { m_feed->addDerived(module, name); }
    bool canRemove(int line) const override { return line >= m_ownLines || m_feed->canRemove(line); }
    void remove(int line) override;
    bool isLive() const override { return m_feed->isLive(); }
    QString trouble(int line) const override { return line < m_ownLines ? m_feed->trouble(line) : QString(); }
    std::optional<TimeSpan> soak() const override { return m_feed->soak(); }
    void pickPoints(QWidget *parent) override { m_feed->pickPoints(parent); }

private:
    class EarlierRun;

    TrendFeed *m_feed;
    qsizetype m_ownLines;
    std::unique_ptr<EarlierRun> m_earlier;
};

} // namespace dam::ui
