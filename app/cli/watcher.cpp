#include "app/cli/watcher.h"

#include "app/cli/module.h"
#include "core/model/text.h"
#include "core/model/watchdog.h"
#include "core/workspace/workspace_file.h"

namespace dam::cli {
namespace {

constexpr double longestDurationS = 24 * 86400; // what a timer can hold

} // namespace

std::vector<Parameter> Watcher::parameters()
{
    return {
        {"TARGET", Parameter::RequiredMany, targetParameter.help},
        {"--points", Parameter::Many, "Names or patterns (the in and out points)", "P,P"},
        {"--interval", Parameter::One, "Time between polls (200)", "MS"},
        {"--count", Parameter::One, "Stop after so many polls of each module", "N"},
        {"--duration", Parameter::One, "Stop after so many seconds", "S"},
        {"--feed-watchdog", Parameter::Flag, "Feed each watchdog at a third of its timeout. This writes"}};
}

Watcher::Watcher(const Arguments &arguments, Points (*widen)(const ModelSpec &, Points))
    : m_arguments(arguments), m_widen(widen),
      m_patterns(arguments.list("--points").join(',').split(',', Qt::SkipEmptyParts)),
      m_count(arguments.integer("--count", 1, 999'999'999, 0))
{
    const std::optional<double> seconds = arguments.number("--duration");
    if (seconds && (*seconds <= 0 || *seconds > longestDurationS))
        badArguments(QString("\"%1\" is not a value for --duration. Allowed: seconds above 0, up to %2.")
                         .arg(arguments.text("--duration"))
                         .arg(qint64(longestDurationS)));
    if (arguments.list("TARGET").size() > mostModules)
        badArguments(QString("%1 targets can be watched at most.").arg(mostModules));
    for (const QString &target : arguments.list("TARGET")) {
        ModuleConfig module = resolveModule(arguments, target);
        module.intervalMs = arguments.integer("--interval", 1, longestIntervalMs, module.intervalMs);
        if (std::ranges::none_of(m_watched, [&](const Watched &other) { return other.module == module; }))
            m_watched.push_back({module});
    }
    checkPatterns(m_patterns);

    for (int id = 0; id < int(m_watched.size()); ++id)
        start(id, m_watched[id].module.intervalMs);
    if (seconds)
        QTimer::singleShot(int(*seconds * 1000), Qt::PreciseTimer, this, [this] { m_ending.end(Done); });
    onInterrupt(this, [this] { m_ending.end(Done); });
}

void Watcher::checkPatterns(const QStringList &patterns) const
{
    std::set<const ModelSpec *> models;
    for (const Watched &watched : m_watched)
        std::ranges::copy(possibleModels(watched.module), std::inserter(models, models.end()));
    checkBeforeConnecting({models.begin(), models.end()}, patterns, checkReadable);
}

std::vector<ModuleConfig> Watcher::modules() const
{
    std::vector<ModuleConfig> modules;
    std::ranges::transform(m_watched, std::back_inserter(modules), &Watched::module);
    return modules;
}

// Among several models, each takes the patterns that it knows.
Points Watcher::askedPoints(const ModelSpec &model) const
{
    QStringList known = m_patterns;
    known.removeIf([&](const QString &pattern) { return !checkReadable(model, pattern); });
    return m_patterns.isEmpty() ? model.select(&PointSpec::isLive) : *parsePoints(model, known);
}

PollPlan Watcher::planFor(const ModelSpec &model) const
{
    PollPlan plan{m_widen ? m_widen(model, askedPoints(model)) : askedPoints(model)};
    if (m_arguments.has("--feed-watchdog"))
        plan.everySecond = model.match("watchdog.timeout_ms");
    return plan;
}

void Watcher::start(int id, int intervalMs)
{
    const ModuleConfig &module = m_watched[id].module;
    SessionOptions options = module.sessionOptions();
    options.plan = [this](const ModelSpec &model) { return planFor(model); };
    const Target &target = module.connection.target;
    const bool newLink = !m_workspace.linkTo(target);
    Session *session = m_workspace.add(id, options, intervalMs);
    if (newLink)
        traceIfAsked(m_arguments, session->link().get(), target.isSerial() ? target.serialPort : module.name);
    connect(session, &Session::polled, this, [this, id](const Batch &batch) { take(id, batch); });
    connect(session, &Session::happened, this, [this, id](const Event &event) {
        note(QString("%1 %2: %3").arg(isoTime(event.time), m_watched[id].module.name, event.text));
        emit happened(m_watched[id].module, event);
    });
    connect(session, &Session::statusChanged, this, [this, id](const Status &status) {
        if (status.state == State::Online && !std::exchange(m_watched[id].arrived, true))
            arrive(id, *status.identity);
    });
}

void Watcher::arrive(int id, const Identity &identity)
{
    const ModuleConfig &module = m_watched[id].module;
    const Result<Points> points = parsePoints(*identity.model, m_patterns);
    if (!points && (m_watched.size() == 1 || planFor(*identity.model).everyPoll.empty()))
        return stop(module.name, points.error());
    if (!m_arguments.json() || !identity.confirmed)
        noteOrigin(module, identity);
    if (m_arguments.has("--feed-watchdog") && (hasWatchdog(*identity.model) || m_watched.size() == 1))
        feed(id);
}

void Watcher::feed(int id)
{
    m_workspace.session(id)->setFeeding(true, [this, id, alive = QPointer(this)](const Result<> &result) {
        if (result || !alive || m_ending.hasEnded())
            return;
        if (exitCode(result.error().cause) == NoConnection)
            m_watched[id].feedAgain = true;
        else
            stop(m_watched[id].module.name, result.error());
    });
}

void Watcher::take(int id, const Batch &batch)
{
    if (m_ending.hasEnded())
        return;
    Watched &watched = m_watched[id];
    if (m_workspace.session(id)->status().state == State::Online && std::exchange(watched.feedAgain, false))
        feed(id);
    if (m_count > 0 && watched.polls == m_count)
        return;
    ++watched.polls;
    Batch asked = batch;
    if (m_arguments.has("--feed-watchdog") && batch.model) {
        const Points shown = planFor(*batch.model).everyPoll;
        std::erase_if(asked.readings,
                      [&](const Reading &r) { return std::ranges::count(shown, r.point) == 0; });
    }
    emit polled(watched.module, m_workspace.session(id)->status(), asked);
    if (std::ranges::all_of(m_watched, [&](const Watched &each) { return each.polls == m_count; }))
        m_ending.end(Done);
}

void Watcher::stop(const QString &subject, const Error &error)
{
    complain(subject + ": " + error.message);
    m_ending.end(exitCode(error.cause));
}

} // namespace dam::cli
