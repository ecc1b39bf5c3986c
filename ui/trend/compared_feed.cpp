#include "ui/trend/compared_feed.h"

#include <QFileInfo>

namespace dam::ui {
namespace {

// It has no values outside its run.
class ShiftedSource : public TraceSource
{
public:
    ShiftedSource(const TraceSource *source, const qint64 *shift, qint64 end)
        : m_source(source), m_shift(shift), m_end(end)
    {
    }

    std::optional<TimedValue> valueAt(qint64 time) const override
    {
        const std::optional<TimedValue> own =
            time - *m_shift > m_end ? std::nullopt : m_source->valueAt(time - *m_shift);
        return own ? std::optional(TimedValue{own->time + *m_shift, own->value}) : std::nullopt;
    }

    Extent extent(qint64 from, qint64 to) const override
    {
        return m_source->extent(from - *m_shift, to - *m_shift);
    }

    std::vector<Bucket> buckets(qint64 from, qint64 to, int columns) const override
    {
        std::vector<Bucket> all = m_source->buckets(from - *m_shift, to - *m_shift, columns);
        for (Bucket &bucket : all) {
            bucket.first.time += *m_shift;
            bucket.last.time += *m_shift;
        }
        return all;
    }

private:
    const TraceSource *m_source;
    const qint64 *m_shift;
    qint64 m_end;
};

// By its name, or else the first that has the point.
const RecordedModule *counterpartOf(const TrendLine &line, const Recording &recording)
{
    const RecordedModule *found = nullptr;
    for (const RecordedModule &module : recording.modules()) {
        if ((!found || module.latest().name == line.module) && Recipe::of(line.point, module.latest().points))
            found = &module;
    }
    return found;
}

} // namespace

class ComparedFeed::EarlierRun
{
public:
    explicit EarlierRun(std::unique_ptr<Recording> opened)
        : recording(std::move(opened)), derived(*recording), span(*recording->span())
    {
    }

    void addCounterpart(const TrendLine &own)
    {
        const RecordedModule *module = own.hidden ? nullptr : counterpartOf(own, *recording);
        const auto isIt = [&](const TrendLine &line) {
            return line.moduleId == module->id && line.point == own.point;
        };
        if (!module || std::ranges::any_of(lines, isIt))
            return;
        TrendLine line = *derived.line(module->id, own.point);
        // In the temperature unit of this run.
        const RecordedPoint point = Recipe::of(own.point, module->latest().points)->result;
        for (const TemperatureUnit unit :
             {TemperatureUnit::Celsius, TemperatureUnit::Fahrenheit, TemperatureUnit::Kelvin}) {
            if (point.line(unit).unit == own.unit)
                std::tie(line.unit, line.gain, line.offset) = std::tuple(own.unit, own.gain, own.offset);
        }
        line.colour = own.colour;
        add(line);
    }

    void add(TrendLine line)
    {
        line.source = &m_sources.emplace_back(line.source, &shift, span.to);
        line.module += " · " + QFileInfo(recording->path()).completeBaseName();
        line.isEarlierRun = true;
        line.limits = line.band = {};
        lines << line;
    }

    std::unique_ptr<Recording> recording;
    DerivedTraces derived;
    TimeSpan span;
    qint64 shift = 0;
    QList<TrendLine> lines;

private:
    std::list<ShiftedSource> m_sources;
};

ComparedFeed::ComparedFeed(TrendFeed *feed) : m_feed(feed), m_ownLines(feed->lines().size())
{
    feed->setParent(this);
    connect(feed, &TrendFeed::advanced, this, &TrendFeed::advanced);
    connect(feed, &TrendFeed::linesChanged, this, [this] {
        m_ownLines = m_feed->lines().size();
        emit linesChanged();
    });
}

ComparedFeed::~ComparedFeed() = default;

Result<> ComparedFeed::layOver(const QString &path, qint64 origin)
{
    auto recording = Recording::open(path);
    if (!recording)
        return fail(recording.error());
    if (!(*recording)->span())
        return fail(Cause::BadInput, tr("%1 holds no polls.").arg(path));
    auto run = std::make_unique<EarlierRun>(std::move(*recording));
    for (const TrendLine &own : m_feed->lines())
        run->addCounterpart(own);
    for (const TrendLine &line : run->lines.isEmpty() ? run->recording->lines() : QList<TrendLine>()) {
        if (!line.hidden)
            run->add(line);
    }
    connect(&run->derived, &DerivedTraces::advanced, this, &TrendFeed::advanced);
    const std::unique_ptr<EarlierRun> replaced = std::exchange(m_earlier, std::move(run));
    setOrigin(origin);
    return {};
}

void ComparedFeed::takeAway()
{
    const std::unique_ptr<EarlierRun> leaving = std::exchange(m_earlier, {});
    emit linesChanged();
}

std::optional<qint64> ComparedFeed::origin() const
{
    return m_earlier ? std::optional(m_earlier->span.from + m_earlier->shift) : std::nullopt;
}

void ComparedFeed::setOrigin(qint64 origin)
{
    m_earlier->shift = origin - m_earlier->span.from;
    emit linesChanged();
}

TimeSpan ComparedFeed::extent() const
{
    const TimeSpan own = bounds();
    return !m_earlier ? own
                      : TimeSpan{std::min(own.from, *origin()),
                                 std::max(own.to, m_earlier->span.to + m_earlier->shift)};
}

QList<TrendLine> ComparedFeed::lines() const
{
    return m_feed->lines() + (m_earlier ? m_earlier->lines : QList<TrendLine>());
}

void ComparedFeed::setLook(int line, int colour, bool hidden)
{
    if (line < m_ownLines)
        return m_feed->setLook(line, colour, hidden);
    m_earlier->lines[line - m_ownLines].colour = colour;
    m_earlier->lines[line - m_ownLines].hidden = hidden;
    emit linesChanged();
}

void ComparedFeed::remove(int line)
{
    if (line < m_ownLines)
        return m_feed->remove(line);
    m_earlier->lines.removeAt(line - m_ownLines);
    m_earlier->lines.isEmpty() ? takeAway() : emit linesChanged();
}

} // namespace dam::ui
