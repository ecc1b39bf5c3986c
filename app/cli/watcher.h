#pragma once

#include "app/cli/command_engine.h"

namespace dam::cli {

// Has the engine poll the modules of a command line until its count, its duration or Ctrl-C.
class Watcher : public QObject
{
    Q_OBJECT

public:
    static std::vector<Parameter> parameters();

    // Throws a Failure for bad arguments. `limits` are alarms for every module, beside the workspace's.
    explicit Watcher(const Arguments &arguments, const QList<AlarmRule> &limits = {});

    CommandEngine &engine() { return m_engine; }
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
        int polls = 0;
        bool arrived = false;
        bool wasFed = false;
        bool offlineInLapse = false;
    };

    void checkPatterns(const QStringList &patterns) const;
    void takeStatus(int id, const ModuleStatus &status);
    void takeBatch(int id, Batch batch);
    void arrive(const Watched &watched);
    void stop(const QString &subject, const Error &error);

    Arguments m_arguments;
    QStringList m_patterns;
    int m_count = 0; // for each module; 0 for no end
    std::optional<double> m_seconds;
    std::vector<Watched> m_watched;
    bool m_fedLate = false; // while the module was there to be fed
    Promise<int> m_ending;
    CommandEngine m_engine;
};

} // namespace dam::cli
