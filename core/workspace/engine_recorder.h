#pragma once

#include "core/recording/forward/background_forwarder.h"
#include "core/recording/recorder.h"
#include "core/workspace/supervised_module.h"

namespace dam {

struct RecordingPlan {
    QString path; // a folder, if it has a filing
    Filing filing;
    std::optional<Historian> server;
};

// One recording of the engine's modules. A poll brings its own description; this tells the recorder of those
// that change between polls, so that it knows of a module that is silent or gone.
class EngineRecorder
{
public:
    explicit EngineRecorder(const RecordingPlan &plan);

    Recorder &recorder() { return m_recorder; }
    void take(int id, const Poll &poll);
    void review(const std::map<int, std::shared_ptr<SupervisedModule>> &modules);

    RecordingPlan plan;
    bool mayForward = false; // it is open, and no earlier forwarder is still ending
    std::unique_ptr<BackgroundForwarder> forwarder;

private:
    Recorder m_recorder;
    Descriptions m_told;
};

} // namespace dam
