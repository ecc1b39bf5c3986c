#include "ui/trend/recording_feed.h"

#include "core/recording/changes.h"
#include "core/recording/recording_writer.h"
#include "core/report/analysis.h"
#include "core/report/trace_canvas.h"

namespace dam::ui {
namespace {

constexpr int mostMarksDrawn = 1000;
constexpr int mostRuledLinesAdded = 8;
constexpr int mostLinesWithRules = 32;

std::pair<int, QString> keyOf(const TrendLine &line)
{
    return {line.moduleId, line.point};
}

} // namespace

RecordingFeed::RecordingFeed(std::unique_ptr<Recording> recording)
    : m_recording(std::move(recording)), m_derived(*m_recording)
{
    connect(&m_derived, &DerivedTraces::advanced, this, &RecordingFeed::advanced);
    connect(&m_look, &QTimer::timeout, this, &RecordingFeed::lookForMore);
    m_look.start(1000);
    takeDescriptions();
    findSoak();
}

// It reads every poll, so in a growing recording it rests nine times as long as it worked.
void RecordingFeed::findSoak()
{
    if (!m_nextSoakSearch.hasExpired() || m_soakSearchedTo == bounds().to ||
        !recordedSoak(*m_recording, bounds()))
        return;
    m_soakSearchedTo = bounds().to;
    m_nextSoakSearch = QDeadlineTimer::Forever;
    QElapsedTimer since;
    since.start();
    const auto held = std::make_shared<std::optional<TimeSpan>>();
    m_soakSearch.start(
        [held, path = m_recording->path()](const Progress &progress) {
            return Recording::open(path, Recording::Frozen)
                .and_then([&](const auto &frozen) { return analyse(*frozen, {}, progress); })
                .map([&](const Findings &findings) {
                    *held = findings.soak.value_or(SoakFindings()).held;
                    return QString();
                });
        },
        [this, held, since](const Result<QString> &) {
            m_soak = *held;
            m_nextSoakSearch.setRemainingTime(9 * since.elapsed());
            emit advanced();
        });
}

// Lines keep their looks. At first those with a rule are on show, derived ones too, or else the main ones.
void RecordingFeed::takeDescriptions()
{
    const QList<TrendLine> before = std::exchange(m_lines, {});
    QHash<std::pair<int, QString>, const TrendLine *> known;
    for (const TrendLine &line : before)
        known[keyOf(line)] = &line;
    for (const TrendLine &line : before.first(m_derivedCount)) {
        if (const Result<TrendLine> again = m_derived.line(line.moduleId, line.point))
            m_lines << *again;
    }
    m_changes.clear();
    const TemperatureUnit unit = m_recording->temperatureUnit(bounds().to);
    for (const RecordedModule &module : m_recording->modules())
        m_changes += changesOf(module, {bounds().from, allTime.to}, unit);
    for (const PointChoice &ruled : ruledPoints()) {
        if (m_lines.size() >= mostRuledLinesAdded || known.contains({ruled.moduleId, ruled.point}) ||
            m_recording->module(ruled.moduleId)->latest().placeOf(ruled.point) >= 0)
            continue;
        if (const Result<TrendLine> line = m_derived.line(ruled.moduleId, ruled.point))
            m_lines << *line;
    }
    m_derivedCount = m_lines.size();
    m_lines += m_recording->lines();
    const auto hasRule = [](const TrendLine &line) { return !line.limits.isEmpty() || !line.band.isEmpty(); };
    const bool showsRuled = std::ranges::any_of(m_lines, hasRule);
    int ruled = 0;
    for (qsizetype i = 0; i < m_lines.size(); ++i) {
        TrendLine &line = m_lines[i];
        if (const TrendLine *old = known.value(keyOf(line)))
            std::tie(line.colour, line.hidden) = std::pair(old->colour, old->hidden);
        else if (i < m_derivedCount)
            line.colour = traceColourCount - 1 - int(i % traceColourCount);
        else if (showsRuled && hasRule(line))
            std::tie(line.colour, line.hidden) = std::pair(ruled, ruled >= mostLinesWithRules);
        else if (showsRuled)
            line.hidden = true;
        ruled += i >= m_derivedCount && hasRule(line) ? 1 : 0;
    }
}

QList<PointChoice> RecordingFeed::ruledPoints() const
{
    QList<PointChoice> points;
    for (const RecordedModule &module : m_recording->modules()) {
        QStringList names;
        for (const Period &period : module.periods)
            names += alarmLimits(*period.description, module.latest().points).keys() +
                     soakLimits(*period.description, module.latest().points).keys();
        names.removeDuplicates();
        for (const QString &name : std::as_const(names)) {
            if (!m_putAway.contains({module.id, name}))
                points.append({name, module.latest().name, module.id});
        }
    }
    return points;
}

void RecordingFeed::lookForMore()
{
    const TimeSpan before = bounds();
    if (m_recording->refresh()) {
        takeDescriptions();
        emit linesChanged();
    }
    if (const Result<> sound = m_recording->status(); !sound) {
        m_look.stop();
        emit problem(sound.error());
    } else if (bounds() != before) {
        m_derived.catchUp();
        emit advanced();
    }
    findSoak();
}

void RecordingFeed::setLook(int line, int colour, bool hidden)
{
    m_lines[line].colour = colour;
    m_lines[line].hidden = hidden;
    hidden ? void(m_putAway.insert(keyOf(m_lines[line]))) : void(m_putAway.remove(keyOf(m_lines[line])));
    emit linesChanged();
}

QList<Mark> RecordingFeed::marks(TimeSpan span) const
{
    QList<Mark> all = m_recording->marks(span, mostMarksDrawn);
    for (const Mark &change : m_changes) {
        if (span.contains(change.time) && all.size() < 2LL * mostMarksDrawn)
            all << change;
    }
    return all;
}

void RecordingFeed::addNote(qint64 time, const QString &text)
{
    if (const Result<> added = addNoteTo(m_recording->parts().pathAt(time), time, text); !added)
        emit problem(added.error());
    emit advanced();
}

PointCatalog RecordingFeed::catalog() const
{
    PointCatalog catalog{{},
                         [this](int id) {
                             return m_recording->module(id) ? m_recording->module(id)->latest().points
                                                            : QList<RecordedPoint>();
                         },
                         m_lines.value(0).moduleId};
    for (const RecordedModule &module : m_recording->modules()) {
        if (!module.latest().points.isEmpty())
            catalog.modules.append({module.id, module.latest().name});
    }
    return catalog;
}

void RecordingFeed::addDerived(int module, const QString &name)
{
    const auto known = std::ranges::find(m_lines, std::pair(module, name), keyOf);
    if (known != m_lines.end())
        return setLook(int(known - m_lines.begin()), known->colour, false);
    if (Result<TrendLine> line = m_derived.line(module, name)) {
        line->colour = traceColourCount - 1 - int(m_derivedCount % traceColourCount);
        m_lines.insert(m_derivedCount++, *line);
        emit linesChanged();
    }
}

bool RecordingFeed::canRemove(int line) const
{
    return line < m_derivedCount;
}

void RecordingFeed::remove(int line)
{
    const TrendLine removed = m_lines.takeAt(line);
    --m_derivedCount;
    m_putAway << keyOf(removed);
    emit linesChanged();
    m_derived.remove(removed.moduleId, removed.point);
}

} // namespace dam::ui
