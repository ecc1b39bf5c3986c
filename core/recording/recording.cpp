#include "core/recording/recording.h"

#include "core/base/local_time.h"
#include "core/families/catalog.h"
#include "core/families/point_names.h"
#include "core/recording/changes.h"
#include "core/recording/stored_traces.h"

#include <QFileInfo>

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

Recording::Recording() : m_traces(std::make_unique<StoredTraces>(*this)) {}
Recording::~Recording() = default;

Result<std::unique_ptr<Recording>> Recording::open(const QString &path, Use use)
{
    auto file = RecordingFile::open(path, RecordingFile::Read);
    if (!file)
        return fail(file.error());
    std::unique_ptr<Recording> recording(new Recording);
    recording->m_file = std::move(*file);
    recording->m_file->run("BEGIN");
    recording->load();
    if (use == Following)
        recording->m_file->run("COMMIT");
    if (const Result<> sound = recording->m_file->statusAtOpening(); !sound)
        return fail(sound.error());
    return recording;
}

bool Recording::refresh()
{
    m_file->run("BEGIN");
    const bool described = load();
    m_file->run("COMMIT");
    return described;
}

bool Recording::load()
{
    const qint64 version = m_file->value("PRAGMA data_version").toLongLong();
    if (std::exchange(m_version, version) == version)
        return false;
    m_traces->clear();
    const bool isVersion1 = m_file->isVersion1();
    const qint64 rows =
        m_file->value(isVersion1 ? "SELECT -1 - count(*) FROM points" : "SELECT max(rowid) FROM periods")
            .toLongLong();
    const qint64 before = std::exchange(m_periods, rows);
    const bool described = before != rows;
    if (described) {
        const QList<RecordedModule> now =
            before > 0 ? m_file->withPeriodsAfter(before, m_modules) : m_file->modules();
        m_modules = m_file->status() ? now : m_modules;
    }
    for (const RecordedModule &module : std::as_const(m_modules)) {
        if (module.latest().points.isEmpty())
            continue;
        QSqlQuery ends = m_file->run(
            QString("SELECT (SELECT min(time) FROM %1), (SELECT max(time) FROM %1)").arg(module.table()));
        if (!m_file->next(ends) || ends.isNull(0))
            continue;
        const TimeSpan own{ends.value(0).toLongLong(), ends.value(1).toLongLong()};
        if (!allTime.contains(own.from) || !allTime.contains(own.to) || own.from > own.to)
            m_file->noteDamage(QObject::tr("it holds times outside the years 1970 to 9999"));
        else
            m_span = m_span ? TimeSpan{std::min(m_span->from, own.from), std::max(m_span->to, own.to)} : own;
    }
    return described;
}

const RecordedModule *Recording::module(int id) const
{
    const auto found = std::ranges::lower_bound(m_modules, id, {}, &RecordedModule::id);
    return found != m_modules.end() && found->id == id ? &*found : nullptr;
}

QList<Mark> Recording::marks(TimeSpan within, int most) const
{
    QList<Mark> found;
    // The settings of version 1 are read as descriptions.
    QSqlQuery row =
        m_file->run("SELECT time, kind, module, text FROM marks WHERE time BETWEEN ? AND ? AND kind "
                    "<> 'setting' ORDER BY time DESC, rowid DESC LIMIT ?",
                    {within.from, within.to, most});
    while (m_file->next(row))
        found.prepend({row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(),
                       row.value(3).toString()});
    return found;
}

TemperatureUnit Recording::temperatureUnit(qint64 time) const
{
    for (const RecordedModule &module : m_modules) {
        const Description then = module.at(time);
        if (then && !then->removed && std::ranges::any_of(then->points, &RecordedPoint::isTemperature))
            return then->temperatureUnit;
    }
    return TemperatureUnit::Celsius;
}

QString Recording::shortfall() const
{
    const QString name = QFileInfo(m_file->path()).fileName();
    const qint64 end = m_span.value_or(TimeSpan()).to;
    const QString ending =
        m_span ? QObject::tr("It ends at %1, and later polls may be missing.").arg(localTimeText(end))
               : QObject::tr("It holds no polls.");
    const QString marked =
        m_file->value("SELECT kind FROM marks WHERE time >= ? AND kind IN ('lost', 'salvage')", {end})
            .toString();
    if (m_file->mayLackItsEnd() || marked == "lost")
        return QObject::tr("%1 was not closed properly, and %1-wal is not in the same folder.").arg(name) +
               ' ' + ending;
    if (marked == "salvage")
        return QObject::tr("%1 was salvaged from a damaged file.").arg(name) + ' ' + ending;
    return {};
}

QStringList Recording::notes() const
{
    QStringList notes{shortfall()};
    for (const RecordedModule &module : m_modules) {
        if (!module.latest().points.isEmpty() && !findModel(module.latest().model))
            notes << QObject::tr(
                         "The model \"%1\" is missing on this computer. The recording does not need it.")
                         .arg(module.latest().model);
    }
    notes.removeDuplicates();
    notes.removeAll(QString());
    return notes;
}

Result<TrendLine> Recording::line(const RecordedModule &module, const QString &name) const
{
    return Recipe::of(name, module.latest().points).map([&](const Recipe &recipe) {
        TrendLine line = lineOf(module, recipe.result, limitHistoryOf(module),
                                temperatureUnit(m_span.value_or(allTime).to));
        line.source = recipe.formula ? nullptr : m_traces->source(module.id, recipe.places[0]);
        return line;
    });
}

QList<TrendLine> Recording::lines() const
{
    const TemperatureUnit unit = temperatureUnit(m_span.value_or(allTime).to);
    std::array<QList<TrendLine>, 3> ranks;
    for (const RecordedModule &module : m_modules) {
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
