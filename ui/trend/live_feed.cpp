#include "ui/trend/live_feed.h"

#include "core/workspace/recorded_points.h"
#include "ui/dialogs/point_picker.h"

#include <QDateTime>

namespace dam::ui {
namespace {

constexpr size_t mostLiveMarks = 2000;

} // namespace

LiveFeed::LiveFeed(WorkspaceModel &workspace) : m_workspace(workspace)
{
    connect(&workspace, &WorkspaceModel::edited, this, &LiveFeed::linesChanged);
    connect(&workspace, &WorkspaceModel::repaintDue, this, &LiveFeed::advanced);
    connect(&workspace, &WorkspaceModel::marked, this, [this](const Mark &mark) {
        if (m_marks.size() == mostLiveMarks)
            m_marks.pop_front();
        m_marks.push_back(mark);
    });
}

QList<TrendLine> LiveFeed::lines() const
{
    QList<TrendLine> all;
    for (const Trace &trace : m_workspace.traces().all()) {
        const RecordedPoint shown = shownAs(trace.module->config(), *trace.point, trace.unit);
        all.append({&trace.series, shown.title(), trace.module->name(), shown.unit, shown.decimals,
                    shown.digital, shown.corrected, shown.gain, shown.offset, trace.colour, trace.hidden});
    }
    return all;
}

void LiveFeed::setLook(int line, int colour, bool hidden)
{
    traceAt(line).colour = colour;
    traceAt(line).hidden = hidden;
    emit m_workspace.traces().listChanged();
}

TimeSpan LiveFeed::bounds() const
{
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    TimeSpan all{now - 1000, now};
    for (const Trace &trace : m_workspace.traces().all())
        all.from = trace.series.size() > 0 ? std::min(all.from, trace.series.at(0).time) : all.from;
    return all;
}

QList<Mark> LiveFeed::marks(TimeSpan span) const
{
    QList<Mark> within;
    std::ranges::copy_if(m_marks, std::back_inserter(within),
                         [&](const Mark &m) { return m.time >= span.from && m.time <= span.to; });
    return within;
}

void LiveFeed::addNote(qint64 time, const QString &text)
{
    m_workspace.addNote({time, "note", {}, text});
}

QString LiveFeed::trouble(int line) const
{
    const Trace &trace = traceAt(line);
    const Quality quality = trace.module->values()[*trace.point].quality;
    return !trace.module->isLive()     ? tr("offline")
           : quality == Quality::Limit ? tr("at limit")
           : quality != Quality::Good  ? tr("invalid")
                                       : QString();
}

void LiveFeed::pickPoints(QWidget *parent)
{
    (new PointPicker(m_workspace, parent))->open();
}

void LiveFeed::remove(int line)
{
    m_workspace.traces().remove(traceAt(line).module, traceAt(line).point);
}

} // namespace dam::ui
