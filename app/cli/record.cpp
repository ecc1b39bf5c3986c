#include "app/cli/module.h"
#include "app/cli/recording_arguments.h"
#include "app/cli/watcher.h"
#include "core/history/recorder.h"
#include "core/model/text.h"
#include "core/workspace/watching.h"
#include "core/workspace/workspace_file.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

// Feeds a recorder with a watcher's polls, events and alarms.
class RecordingRun
{
public:
    RecordingRun(const Arguments &arguments, Recorder *recorder, Watcher *watcher)
        : m_recorder(recorder), m_watcher(watcher), m_limits(limitsFrom(arguments))
    {
        const WorkspaceData workspace = arguments.has("--workspace")
                                            ? must(loadWorkspace(arguments.text("--workspace")))
                                            : WorkspaceData();
        for (const ModuleConfig &module : watcher->modules()) {
            std::ranges::copy_if(workspace.alarms, std::back_inserter(m_rules),
                                 [&](const AlarmRule &rule) { return rule.module == module.name; });
            for (AlarmRule limit : std::as_const(m_limits)) {
                limit.module = module.name;
                if (std::ranges::any_of(possibleModels(module), [&](const ModelSpec *model) {
                        return !model->match(limit.point).empty();
                    }))
                    m_unanswered << limit;
            }
        }
        storeRules();
        m_elapsed.start();
    }

    qint64 polls() const { return m_polls; }

    void take(const ModuleConfig &module, const Status &status, const Batch &batch)
    {
        const int key = m_keys.value(module.name, int(m_keys.size()));
        if (status.state == State::Online && !m_keys.contains(module.name))
            describe(key, module, batch);
        if (m_keys.contains(module.name))
            m_recorder->append(key, status.identity, batch);
        m_states.resize(m_rules.size());
        for (int i = 0; i < m_rules.size(); ++i) {
            const auto event = m_rules[i].module == module.name
                                   ? checkAlarm(m_rules[i], m_states[i], module, status.state, batch)
                                   : std::nullopt;
            if (event) {
                note(QString("%1 %2: %3").arg(isoTime(event->time), module.name, event->text));
                m_recorder->addMark(markOf(module.name, *event));
            }
        }
        ++m_polls;
        if (const qint64 second = m_elapsed.elapsed() / 1000; std::exchange(m_second, second) != second)
            showProgress(QString("Recording for %1: %2 polls. Ctrl-C stops.")
                             .arg(durationText(m_second))
                             .arg(m_polls));
    }

private:
    void describe(int key, const ModuleConfig &module, const Batch &batch)
    {
        m_keys[module.name] = key;
        const Points points = m_watcher->askedPoints(*batch.model);
        m_recorder->describe(key, recordedModule(module, *batch.model, points, batch.readings));
        m_unanswered.removeIf([&](const AlarmRule &limit) { return limit.module == module.name; });
        for (const AlarmRule &limit : std::as_const(m_limits)) {
            for (const PointSpec *point : batch.model->match(limit.point))
                m_rules.append({module.name, point->name, limit.kind, limit.limit});
        }
        if (!m_limits.isEmpty())
            storeRules();
    }

    // A run with no rules of its own leaves those of the run that it carries on.
    void storeRules()
    {
        if (!m_rules.isEmpty() || !m_limits.isEmpty())
            m_recorder->setAlarms(m_rules + m_unanswered);
    }

    Recorder *m_recorder;
    Watcher *m_watcher;
    QList<AlarmRule> m_limits;
    QList<AlarmRule> m_rules;
    QList<AlarmRule> m_unanswered; // so that a module that never answers cannot pass by its absence
    std::vector<AlarmState> m_states;
    QHash<QString, int> m_keys;
    QElapsedTimer m_elapsed;
    qint64 m_second = -1;
    qint64 m_polls = 0;
};

Task<int> runRecord(Arguments arguments)
{
    const QString path = outputFrom(arguments, "FILE");
    QStringList limited;
    std::ranges::transform(limitsFrom(arguments), std::back_inserter(limited), &AlarmRule::point);
    Watcher watcher(arguments, withCompanions);
    watcher.checkPatterns(limited);
    Recorder recorder(path);
    RecordingRun run(arguments, &recorder, &watcher);
    QObject::connect(&watcher, &Watcher::polled, &recorder,
                     [&](const ModuleConfig &module, const Status &status, const Batch &batch) {
                         run.take(module, status, batch);
                     });
    QObject::connect(&watcher, &Watcher::happened, &recorder,
                     [&](const ModuleConfig &module, const Event &event) {
                         recorder.addMark(markOf(module.name, event));
                     });
    QObject::connect(&recorder, &Recorder::failed, &watcher, [&] { watcher.ending().end(Stopped); });
    const int code = co_await watcher.ending().wait();
    must(recorder.finish());
    if (arguments.json())
        printJson(QJsonObject{{"file", path}, {"polls", run.polls()}});
    else
        note(QString("Recorded %1 polls in %2.").arg(run.polls()).arg(path));
    co_return code;
}

} // namespace

Command recordCommand()
{
    std::vector<Parameter> parameters = Watcher::parameters();
    parameters.push_back({"--output", Parameter::One, "The recording to make, or to carry on in", "FILE"});
    parameters.push_back(limitParameter);
    return {"record", "Record modules to a file, or carry on in one", parameters,
            "  damctl record 10.0.0.6 --output soak.damrec --interval 1000 --limit 'ch*=80..90'", runRecord};
}

} // namespace dam::cli
