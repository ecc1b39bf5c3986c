#include "core/recording/recording.h"

#include "core/families/catalog.h"
#include "core/families/point_names.h"
#include "core/recording/changes.h"
#include "core/recording/stored_traces.h"

#include <QDir>

namespace dam {
namespace {

constexpr int linesShownAtFirst = 12;

using LimitHistory = QHash<QString, std::pair<QList<TimedLimits>, QList<TimedLimits>>>;

// By point, its limits and its band.
LimitHistory limitHistoryOf(const RecordedModule &module)
{
    LimitHistory history;
    for (const auto &[span, description] : module.during(allTime)) {
        QMap<QString, Limits> limits = alarmLimits(*description, module.latest().points);
        const QMap<QString, Limits> bands = soakLimits(*description, module.latest().points);
        for (const auto &[name, band] : bands.asKeyValueRange()) {
            appendLimits(history[name].second, {span, band});
            limits[name].narrow({{}, description->soak.ceiling});
        }
        for (const auto &[name, each] : limits.asKeyValueRange())
            appendLimits(history[name].first, {span, each});
    }
    return history;
}

TrendLine lineOf(const RecordedModule &module, const RecordedPoint &point, const LimitHistory &history,
                 TemperatureUnit unit)
{
    TrendLine line = point.line(unit);
    line.module = module.latest().name;
    line.moduleId = module.id;
    std::tie(line.limits, line.band) = history.value(point.name);
    return line;
}

} // namespace

int prominence(const RecordedPoint &point)
{
    return !point.unit.isEmpty() ? 0 : namesChannel(point.pointName()) ? 1 : 2;
}

Recording::Recording(const QString &path, Use use)
    : m_parts(path, use == Frozen), m_traces(std::make_unique<StoredTraces>(*this))
{
}
Recording::~Recording() = default;

Result<std::unique_ptr<Recording>> Recording::open(const QString &path, Use use)
{
    std::unique_ptr<Recording> recording(new Recording(path, use));
    recording->refresh();
    if (const Result<> sound = recording->status(); !sound)
        return fail(sound.error());
    return recording;
}

bool Recording::refresh()
{
    const RecordingParts::Change change = m_parts.load();
    if (change != RecordingParts::Nothing)
        m_traces->clear();
    return change == RecordingParts::Described;
}

QString Recording::name() const
{
    return QFileInfo(QDir(path()).absolutePath()).fileName();
}

const RecordedModule *Recording::module(int id) const
{
    const auto found = std::ranges::lower_bound(modules(), id, {}, &RecordedModule::id);
    return found != modules().end() && found->id == id ? &*found : nullptr;
}

TemperatureUnit Recording::temperatureUnit(qint64 time) const
{
    for (const RecordedModule &module : modules()) {
        const Description then = module.at(time);
        if (then && !then->removed && std::ranges::any_of(then->points, &RecordedPoint::isTemperature))
            return then->temperatureUnit;
    }
    return TemperatureUnit::Celsius;
}

QStringList Recording::notes() const
{
    QStringList notes = m_parts.doubts(allTime);
    for (const RecordedModule &module : modules()) {
        if (!module.latest().points.isEmpty() && !findModel(module.latest().model))
            notes << QObject::tr(
                         "The model \"%1\" is missing on this computer. The recording does not need it.")
                         .arg(module.latest().model);
    }
    notes.removeDuplicates();

    return notes;
}

Result<TrendLine> Recording::line(const RecordedModule &module, const QString &name) const
{
    return Recipe::of(name, module.latest().points).map([&](const Recipe &recipe) {
        TrendLine line = lineOf(module, recipe.result, limitHistoryOf(module),
                                temperatureUnit(span().value_or(allTime).to));
        line.source = recipe.formula ? nullptr : m_traces->source(module.id, recipe.places[0]);
        return line;
    });
}

QList<TrendLine> Recording::lines() const
{
    const TemperatureUnit unit = temperatureUnit(span().value_or(allTime).to);
    std::array<QList<TrendLine>, 3> ranks;
    for (const RecordedModule &module : modules()) {
        const LimitHistory history = limitHistoryOf(module);
        const QList<RecordedPoint> &points = module.latest().points;
        for (int place = 0; place < points.size(); ++place) {
            if (!points[place].text)
                ranks.at(prominence(points[place]))
                    .emplace_back(lineOf(module, points[place], history, unit))
                    .source = m_traces->source(module.id, place);
        }
    }
    QList<TrendLine> all;
    for (const QList<TrendLine> &rank : ranks) {
        const bool isMain = all.isEmpty();
        for (TrendLine line : rank) {
            line.colour = int(all.size());
            line.hidden = !isMain || all.size() >= linesShownAtFirst;
            all << line;
        }
    }
    return all;
}

} // namespace dam
