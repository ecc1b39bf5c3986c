#pragma once

#include "app/cli/console.h"
#include "core/workspace/module_config.h"
#include "core/workspace/workspace.h"

namespace dam::cli {

// Polls the modules of a command line until its count, its duration or Ctrl-C.
class Watcher : public QObject
{
    Q_OBJECT

public:
    static std::vector<Parameter> parameters();

    // Throws a Failure for bad arguments, before anything is sent.
    // `widen` may add points to poll beside those asked for.
    explicit Watcher(const Arguments &arguments, Points (*widen)(const ModelSpec &, Points) = nullptr);

    // Likewise, for patterns that no watched module can have.
    void checkPatterns(const QStringList &patterns) const;
    std::vector<ModuleConfig> modules() const;
    Points askedPoints(const ModelSpec &model) const;

    // Gives the exit code.
    Ending &ending() { return m_ending; }

signals:
    void polled(const dam::ModuleConfig &module, const dam::Status &status, const dam::Batch &batch);
    void happened(const dam::ModuleConfig &module, const dam::Event &event);

private:
    struct Watched {
        ModuleConfig module;
        int polls = 0;
        bool arrived = false;
        bool feedAgain = false; // the start of feeding got no answer
    };

    PollPlan planFor(const ModelSpec &model) const;
    void start(int id, int intervalMs);
    void arrive(int id, const Identity &identity);
    void feed(int id);
    void take(int id, const Batch &batch);
    void stop(const QString &subject, const Error &error);

    Arguments m_arguments;
    Points (*m_widen)(const ModelSpec &, Points);
    QStringList m_patterns;
    int m_count = 0; // for each module; 0 for no end
    std::vector<Watched> m_watched;
    Ending m_ending;
    Workspace m_workspace;
};

} // namespace dam::cli
