#pragma once

#include "app/cli/command_engine.h"
#include "core/workspace/workspace_file.h"

namespace dam::cli {

struct WatchRules {
    QList<Band> limits;   // alarms, beside the workspace's
    Soak soak;            // in place of the workspace's
    bool records = false; // so a derived value among the points stands for those that it needs
};

// Has the engine poll the modules of a command line until its count, its duration or Ctrl-C.
class Watcher : public QObject
{
    Q_OBJECT

public:
    static std::vector<Parameter> parameters();

    // Throws a Failure for bad arguments.
    explicit Watcher(const Arguments &arguments, const WatchRules &rules = {});

    CommandEngine &engine() { return m_engine; }
    QList<ModuleConfig> modules() const;
    // Nothing is sent before this. It gives the exit code, once the last poll has been passed on.
    Task<int> run();
    void end(int code) { m_ending.set(code); }
    bool hasEnded() const { return m_ending.isSet(); }

signals:
    // The batch holds the points that were asked for.
    void polled(const dam::ModuleConfig &module, const dam::Status &status, const dam::Batch &batch);

private:
    struct Watched {
        ModuleConfig module;
        QList<AlarmRule> alarms;
        ModuleStatus status;
        std::optional<size_t> pointsAsked; // once its model is known
        qint64 polls = 0;
        bool arrived = false;
        bool wasFed = false;
        bool offlineInLapse = false;
    };

    void checkPatterns(const QStringList &patterns,
                       const std::function<Result<>(const ModelSpec &, const QString &)> &check) const;
    QList<Band> bandsByModule(const QList<Band> &bands, const WorkspaceData &workspace) const;
    void takeRules(const WatchRules &rules, const WorkspaceData &workspace);
    void takePrograms();
    void endAfter(qint64 ms);
    void takeStatus(int id, const ModuleStatus &status);
    void takeBatch(int id, Batch batch);
    void arrive(const Watched &watched);
    void stop(const QString &subject, const Error &error);

    Arguments m_arguments;
    QStringList m_patterns;
    int m_count = 0; // for each module; 0 for no end
    std::optional<double> m_seconds;
    std::vector<Watched> m_watched;
    Soak m_soak;
    bool m_fedLate = false; // while the module was there to be fed
    Promise<int> m_ending;
    CommandEngine m_engine;
};

} // namespace dam::cli
