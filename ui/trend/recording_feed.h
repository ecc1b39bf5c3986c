#pragma once

#include "ui/trend/derived_traces.h"
#include "ui/trend/trend_feed.h"

namespace dam::ui {

// A recording, which it follows if that is still growing.
class RecordingFeed : public TrendFeed
{
    Q_OBJECT

public:
    explicit RecordingFeed(std::unique_ptr<Recording> recording);

    const Recording &recording() const { return *m_recording; }

    // All that has had a rule, on show or not, unless the user has hidden it.
    QList<PointChoice> ruledPoints() const;

    QList<TrendLine> lines() const override { return m_lines; }
    void setLook(int line, int colour, bool hidden) override;
    TimeSpan bounds() const override { return m_recording->span().value_or(TimeSpan()); }
    QList<Mark> marks(TimeSpan span) const override;
    void addNote(qint64 time, const QString &text) override;
    PointCatalog catalog() const override;
    void addDerived(int module, const QString &name) override;
    bool canRemove(int line) const override;
    void remove(int line) override;

signals:
    void problem(const dam::Error &error);

private:
    void takeDescriptions();
    void lookForMore();

    std::unique_ptr<Recording> m_recording;
    DerivedTraces m_derived;
    QList<TrendLine> m_lines;
    qsizetype m_derivedCount = 0;            // they come first, where they are seen
    QSet<std::pair<int, QString>> m_putAway; // hidden or removed by the user
    QList<Mark> m_changes;
    QTimer m_look;
};

} // namespace dam::ui
