#pragma once

#include "ui/state/file_job.h"
#include "ui/trend/derived_traces.h"
#include "ui/trend/trend_feed.h"

#include <QDeadlineTimer>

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
    std::optional<TimeSpan> soak() const override { return m_soak; }

signals:
    void problem(const dam::Error &error);

private:
    void takeDescriptions();
    void lookForMore();
    void findSoak();

    std::unique_ptr<Recording> m_recording;
    DerivedTraces m_derived;
    QList<TrendLine> m_lines;
    qsizetype m_derivedCount = 0;            // they come first, where they are seen
    QSet<std::pair<int, QString>> m_putAway; // hidden or removed by the user
    QList<Mark> m_changes;
    std::optional<TimeSpan> m_soak;
    qint64 m_soakSearchedTo = 0;
    QDeadlineTimer m_nextSoakSearch;
    FileJob m_soakSearch;
    QTimer m_look;
};

} // namespace dam::ui
