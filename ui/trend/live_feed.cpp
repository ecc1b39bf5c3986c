#include "ui/trend/live_feed.h"

#include "core/workspace/recorded_points.h"
#include "ui/dialogs/point_picker.h"

#include <QDateTime>

namespace dam::ui {
namespace {

constexpr size_t mostLiveMarks = 2000;

TrendLine lineFor(const Module &module, RecordedPoint point)
{
    // A new label need not wait for a poll.
    point.label = describeValue(module.config(), point.name, module.values()).value_or(point).label;
    TrendLine line = point.line(module.config().temperatureUnit);
    line.module = module.name();
    line.moduleId = module.id();
    Limits limits;
    for (const Alarm &alarm : module.workspace().alarms().all()) {
        if (alarm.module == &module && alarm.rule.point == point.name)
            limits.narrow(alarm.rule.limits());
    }
    const Soak &soak = module.workspace().soak().rule();
    for (const Band &band : soak.bands) {
        if (band.of.moduleId == module.id() && band.of.point == point.name) {
            line.band.append({allTime, band.limits});
            limits.narrow({{}, soak.ceiling});
        }
    }
    line.limits = {{allTime, limits}};
    return line;
}

} // namespace

TrendLine liveLine(const Module &module, const QString &name)
{
    return lineFor(module,
                   describeValue(module.config(), name, module.values()).value_or(RecordedPoint{name}));
}

QList<TrendLine> liveLines(WorkspaceModel &workspace)
{
    QList<TrendLine> all;
    for (const Trace &trace : workspace.traces().all()) {
        TrendLine &line = all.emplace_back(lineFor(*trace.module, trace.meaning));
        line.source = &trace.series;
        line.colour = trace.colour;
        line.hidden = trace.hidden;
    }
    return all;
}

LiveFeed::LiveFeed(WorkspaceModel &workspace) : m_workspace(workspace)
{
    connect(&workspace, &WorkspaceModel::edited, this, &LiveFeed::linesChanged);
    connect(&workspace.traces(), &Traces::meaningChanged, this, &LiveFeed::linesChanged);
    connect(&workspace, &WorkspaceModel::repaintDue, this, &LiveFeed::advanced);
    connect(&workspace, &WorkspaceModel::marked, this, [this](const Mark &mark) {
        if (m_marks.size() == mostLiveMarks)
            m_marks.pop_front();
        m_marks.push_back(mark);
    });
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
    return !trace.module->isLive()                                     ? tr("offline")
           : trace.quality == limitQuality                             ? tr("at limit")
           : trace.quality == earlyQuality || trace.series.size() == 0 ? tr("not yet")
           : trace.quality != goodQuality                              ? tr("invalid")
                                                                       : QString();
}

qint64 LiveFeed::runStart() const
{
    const LiveRecording &recording = m_workspace.recording();
    return recording.isRunning() ? QDateTime::currentMSecsSinceEpoch() - recording.elapsedMs()
                                 : bounds().from;
}

std::optional<TimeSpan> LiveFeed::soak() const
{
    const SoakProgress &progress = m_workspace.soak().progress();
    return progress.isReached() ? progress.longest : progress.running;
}

void LiveFeed::addDerived(int module, const QString &name)
{
    if (Module *found = m_workspace.moduleNumbered(module))
        m_workspace.traces().add(found, name);
}

void LiveFeed::pickPoints(QWidget *parent)
{
    (new PointPicker(m_workspace, parent))->open();
}

void LiveFeed::remove(int line)
{
    m_workspace.traces().remove(traceAt(line).module, QString(traceAt(line).name()));
}

} // namespace dam::ui
