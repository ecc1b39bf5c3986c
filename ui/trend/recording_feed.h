#pragma once

#include "core/recording/recording.h"
#include "ui/trend/trend_feed.h"

#include <QTimer>

namespace dam::ui {

// A recording, which it follows if that is still growing.
class RecordingFeed : public TrendFeed
{
    Q_OBJECT

public:
    explicit RecordingFeed(std::unique_ptr<Recording> recording);

    const Recording &recording() const { return *m_recording; }

    QList<TrendLine> lines() const override { return m_lines; }
    void setLook(int line, int colour, bool hidden) override;
    TimeSpan bounds() const override { return m_bounds; }
    QList<Mark> marks(TimeSpan span) const override;
    void addNote(qint64 time, const QString &text) override;

signals:
    void problem(const QString &text);

private:
    void lookForMore();

    std::unique_ptr<Recording> m_recording;
    QList<TrendLine> m_lines;
    TimeSpan m_bounds;
    QTimer m_look;
};

} // namespace dam::ui
