#pragma once

#include "core/recording/recorder.h"
#include "core/workspace/supervised_module.h"

namespace dam {

// One recording of the engine's modules. It tells the recorder what each point means, before its first poll
// and whenever that changes.
class EngineRecorder
{
public:
    explicit EngineRecorder(const QString &path) : m_recorder(path) {}

    Recorder &recorder() { return m_recorder; }
    void take(int id, const SupervisedModule &module, const Batch &batch);
    // Its name, a label or a scale may have changed.
    void outdate(int id);
    // A run with no rules of its own leaves those of the run that it carries on.
    void setAlarms(const QList<AlarmRule> &rules);

private:
    struct Described {
        const ModelSpec *model = nullptr; // the reading that the rest is about
        bool isCurrent = false;
        // A recording holds one correction for each point. One that is outdated midway stays in the file, or
        // the readings before that would change their meaning; the warning is there as a mark.
        CorrectionBasis basis;
        QHash<const PointSpec *, QString> counterUnits;
    };

    Recorder m_recorder;
    std::map<int, Described> m_modules;
    QList<AlarmRule> m_rules;
};

} // namespace dam
