#include "app/cli/watcher.h"

#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/output.h"
#include "core/base/platform/platform.h"
#include "core/model/point_text.h"
#include "core/workspace/recorded_points.h"

#include <QFileInfo>
#include <set>

namespace dam::cli {
namespace {

constexpr double longestDurationS = 36'500.0 * 86400;
constexpr qint64 longestTimerMs = 86'400'000;

// Among several models, each takes the patterns that it knows.
Points askedPoints(const QStringList &patterns, const ModelSpec &model)
{
    Points points = patterns.isEmpty() ? model.select(&PointSpec::isLive) : Points();
    for (const QString &pattern : patterns) {
        for (const PointSpec *point :
             checkValueName(model, pattern) ? pointsBehind(model, pattern) : Points()) {
            if (std::ranges::count(points, point) == 0)
                points.push_back(point);
        }
    }
    return points;
}

QStringList targetsFrom(const Arguments &arguments, const WorkspaceData &workspace)
{
    if (arguments.has("TARGET"))
        return arguments.list("TARGET");
    QStringList names;
    for (const ModuleConfig &module : workspace.modules) {
        if (module.demo || module.disconnected)
            note(module.name + (module.demo ? " is left out, as only the window simulates it."
                                            : " is left out, as the workspace has it disconnected."));
        else
            names << module.name;
    }
    if (names.isEmpty())
        badArguments(arguments.has("--workspace") ? "The workspace has no module to record."
                                                  : "Name a TARGET, or a workspace with --workspace FILE.");
    return names;
}

void offerToPutBack(const ModuleConfig &module, const Assignments &lost)
{
    QStringList writes;
    for (const auto &[point, value] : lost)
        writes << point->name + '=' + valueText(*point, value);
    if (module.connection.unit != Connection().unit)
        writes << "--unit" << QString::number(module.connection.unit);
    if (module.modelConfirmed)
        writes << "--model" << module.model->name;
    note(QString("To restore them: damctl write %1 %2")
             .arg(module.connection.target.toString(), writes.join(' ')));
}

} // namespace

std::vector<Parameter> Watcher::parameters()
{
    return {{"TARGET", Parameter::RequiredMany, targetParameter.help},
            {"--points", Parameter::Many, "Names or patterns (the in and out points)", "P,P"},
            {"--interval", Parameter::One, "Time between polls (200)", "MS"},
            {"--count", Parameter::One, "Stop after this many polls of each module", "N"},
            {"--duration", Parameter::One, "Stop after this many seconds", "S"},
            {"--feed-watchdog", Parameter::Flag, "Feed each watchdog at a third of its timeout. This writes"},
            {"--on-alarm", Parameter::One, "Run this program when any alarm is raised or clears", "PROGRAM"},
            {"--allow-program", Parameter::Many, "Let the workspace's alarms run this program", "PROGRAM"}};
}

Watcher::Watcher(const Arguments &arguments, const WatchRules &rules)
    : m_arguments(arguments), m_patterns(splitPointList(arguments.list("--points").join(','))),
      m_count(arguments.integer("--count", 1, 999'999'999, 0)), m_seconds(arguments.number("--duration")),
      m_engine(arguments)
{
    if (m_seconds && (*m_seconds <= 0 || *m_seconds > longestDurationS))
        badArguments(QString("\"%1\" is not a value for --duration. Allowed: seconds above 0, up to %2.")
                         .arg(arguments.text("--duration"))
                         .arg(qint64(longestDurationS)));
    if (arguments.list("TARGET").size() > mostModules)
        badArguments(QString("%1 targets can be watched at most.").arg(mostModules));
    const WorkspaceData workspace = workspaceFrom(arguments);
    for (const QString &target : targetsFrom(arguments, workspace)) {
        ModuleConfig module = resolveModule(arguments, workspace, target);
        module.intervalMs = arguments.integer("--interval", 1, longestIntervalMs, module.intervalMs);
        if (std::ranges::none_of(m_watched, [&](const Watched &other) { return other.module == module; }))
            m_watched.push_back({module});
    }
    checkPatterns(m_patterns, rules.records ? checkValueName : checkReadable);
    takeRules(rules, workspace);
    takePrograms();
}

// A band stands for a module that never answers too, so that it cannot pass by its absence.
QList<Band> Watcher::bandsByModule(const QList<Band> &bands, const WorkspaceData &workspace) const
{
    QList<Band> all;
    for (const Band &band : bands) {
        checkPatterns({band.of.point}, checkValueName);
        const qsizetype before = all.size();
        const ModuleConfig *named = workspace.find(band.of.module);
        std::map<const ModelSpec *, bool> hasIt;
        const auto isOf = [&](const ModelSpec *model) {
            if (!hasIt.contains(model))
                hasIt[model] = !namesFor(*model, band.of.point).isEmpty();
            return hasIt[model];
        };
        for (int id = 0; id < int(m_watched.size()); ++id) {
            const ModuleConfig &module = m_watched[id].module;
            if ((band.of.module.isEmpty() || module.name == (named ? named->name : band.of.module)) &&
                std::ranges::any_of(possibleModels(module), isOf))
                all.append({{band.of.point, band.of.module, id}, band.limits});
        }
        if (all.size() == before)
            badArguments(QString("No module of this command is called \"%1\" and has %2.")
                             .arg(band.of.module, band.of.point));
    }
    return all;
}

void Watcher::takeRules(const WatchRules &rules, const WorkspaceData &workspace)
{
    QHash<QString, int> ids;
    for (int id = 0; id < int(m_watched.size()); ++id)
        ids[m_watched[id].module.name] = id;
    for (const AlarmRule &rule : workspace.alarms) {
        if (ids.contains(rule.module))
            m_watched[ids[rule.module]].alarms << rule;
    }
    for (const Band &band : bandsByModule(rules.limits, workspace)) {
        for (AlarmRule rule : alarmsFor(band)) {
            rule.waits = m_arguments.has("--wait-until-inside");
            m_watched[band.of.moduleId].alarms << rule;
        }
    }
    if (!rules.records)
        return;
    const auto isWatched = [&](const Band &band) { return ids.contains(band.of.module); };
    if (rules.soak.isSet() || std::ranges::all_of(workspace.soak.bands, isWatched)) {
        m_soak = rules.soak.isSet() ? rules.soak : workspace.soak;
        m_soak.bands = bandsByModule(m_soak.bands, workspace);
        // A soak's probes are recorded, whatever else is chosen.
        for (const Band &band : m_patterns.isEmpty() ? QList<Band>() : m_soak.bands)
            m_patterns << band.of.point;
        m_patterns.removeDuplicates();
    } else if (std::ranges::any_of(workspace.soak.bands, isWatched)) {
        complain("warning: the workspace's soak is left out, as it has probes on other modules too.");
    }
}

QList<ModuleConfig> Watcher::modules() const
{
    QList<ModuleConfig> all;
    std::ranges::transform(m_watched, std::back_inserter(all), &Watched::module);
    return all;
}

void Watcher::takePrograms()
{
    QStringList allowed;
    for (const QString &program : m_arguments.list("--allow-program") + m_arguments.list("--on-alarm"))
        must(checkAlarmProgram(allowed.emplace_back(QFileInfo(program).absoluteFilePath())));
    QStringList barred;
    for (Watched &watched : m_watched) {
        if (m_arguments.has("--on-alarm") && watched.alarms.isEmpty())
            watched.alarms.append(AlarmRule{.kind = AlarmRule::Offline});
        for (AlarmRule &rule : watched.alarms) {
            if (!rule.program.isEmpty() && !allowed.contains(rule.program))
                barred << std::exchange(rule.program, {});
            if (rule.program.isEmpty() && m_arguments.has("--on-alarm"))
                rule.program = allowed.last();
        }
    }
    barred.removeDuplicates();
    for (const QString &program : std::as_const(barred))
        complain(QString("warning: the workspace's alarms name the program %1, which is not run. If you "
                         "trust it, give its path to --allow-program.")
                     .arg(program));
    m_engine.run([allowed](Engine &engine) { engine.allowPrograms(allowed); });
}

void Watcher::endAfter(qint64 ms)
{
    const qint64 step = std::min(ms, longestTimerMs);
    QTimer::singleShot(int(step), Qt::PreciseTimer, this,
                       [=, this] { step == ms ? end(Done) : endAfter(ms - step); });
}

void Watcher::checkPatterns(const QStringList &patterns,
                            const std::function<Result<>(const ModelSpec &, const QString &)> &check) const
{
    std::set<const ModelSpec *> models;
    for (const Watched &watched : m_watched)
        std::ranges::copy(possibleModels(watched.module), std::inserter(models, models.end()));
    checkBeforeConnecting({models.begin(), models.end()}, patterns, check);
}

Task<int> Watcher::run()
{
    putInBackground();
    m_engine.printAllEvents(true);
    m_engine.listen(&Engine::statusChanged, this, std::bind_front(&Watcher::takeStatus, this));
    m_engine.listen(&Engine::polled, this, std::bind_front(&Watcher::takeBatch, this));
    m_engine.listen(&Engine::feedingRefused, this, [this](int id, const Error &error) {
        // Among several modules, one with no watchdog is simply not fed.
        if (error.cause != Cause::BadInput || m_watched.size() == 1)
            stop(m_watched[id].module.name, error);
    });
    const Supervision supervision{.points = std::bind_front(askedPoints, m_patterns),
                                  .pollLimit = m_count,
                                  .feeds = m_arguments.has("--feed-watchdog")};
    m_engine.run([supervision, all = m_watched, soak = m_soak](Engine &engine) {
        for (int id = 0; id < int(all.size()); ++id) {
            engine.addModule(id, all[id].module, supervision);
            engine.setAlarms(id, all[id].alarms);
            engine.connectModule(id);
        }
        engine.setSoak(soak);
    });
    if (m_seconds)
        endAfter(qint64(*m_seconds * 1000));
    onEndRequest(this, [this] { end(Done); });

    const int code = co_await m_ending.wait();
    Task<Nothing> cancelling = m_engine.run([](Engine &engine) { engine.cancel(); });
    co_await cancelling;
    m_engine.printAllEvents(false);
    bool failedToFeed = m_fedLate;
    for (const Watched &watched : m_watched) {
        if (code != Done || !supervision.feeds || !watched.status.identity || watched.wasFed ||
            !watched.status.identity->model->watchdog)
            continue;
        complain(watched.module.name + ": The watchdog was never fed, as its timeout could not be read.");
        failedToFeed = true;
    }
    co_return failedToFeed ? std::max<int>(code, Stopped) : code;
}

void Watcher::takeStatus(int id, const ModuleStatus &status)
{
    Watched &watched = m_watched[id];
    const ModuleStatus before = std::exchange(watched.status, status);
    watched.module.learn(status.basis);
    watched.wasFed |= status.feeding;
    // An outage is no error, so a lapse is judged at its end. That comes with the run's end at the latest.
    if (status.feedIsLate)
        watched.offlineInLapse |= status.state == State::Offline;
    else if (before.feedIsLate)
        m_fedLate |= !std::exchange(watched.offlineInLapse, false);
    if (status.lostSettings.size() > before.lostSettings.size())
        offerToPutBack(watched.module, status.lostSettings);
    if (status.state == State::Online && !std::exchange(watched.arrived, true))
        arrive(watched);
}

void Watcher::arrive(const Watched &watched)
{
    const Identity &identity = *watched.status.identity;
    for (const Band &band : std::as_const(m_soak.bands)) {
        if (&m_watched[band.of.moduleId] != &watched || (band.of.module.isEmpty() && m_watched.size() > 1))
            continue;
        if (const Result<> known = checkValueName(*identity.model, band.of.point); !known)
            return stop(watched.module.name, known.error());
    }
    for (const QString &pattern : std::as_const(m_patterns)) {
        const Result<> known = checkValueName(*identity.model, pattern);
        if (!known && (m_watched.size() == 1 || askedPoints(m_patterns, *identity.model).empty()))
            return stop(watched.module.name, known.error());
    }
    if (!m_arguments.json() || !identity.confirmed)
        noteOrigin(watched.module, identity);
}

void Watcher::takeBatch(int id, Batch batch)
{
    Watched &watched = m_watched[id];
    if (batch.model && !watched.pointsAsked)
        watched.pointsAsked = askedPoints(m_patterns, *batch.model).size();
    batch.readings.resize(watched.pointsAsked.value_or(0)); // those that a recording needs follow them
    ++watched.polls;
    emit polled(watched.module, watched.status, batch);
    if (std::ranges::all_of(m_watched, [&](const Watched &each) { return each.polls == m_count; }))
        end(Done);
}

void Watcher::stop(const QString &subject, const Error &error)
{
    if (!hasEnded())
        complain(subject + ": " + error.message);
    end(exitCode(error.cause));
}

} // namespace dam::cli
