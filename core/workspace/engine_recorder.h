#pragma once

#include "core/recording/recorder.h"
#include "core/workspace/supervised_module.h"

namespace dam {

// One recording of the engine's modules. A poll brings its own description; this tells the recorder of those
// that change between polls, so that it knows of a module that is silent or gone.
class EngineRecorder
{
public:
    explicit EngineRecorder(const QString &path) : m_recorder(path) {}

    Recorder &recorder() { return m_recorder; }
    void take(int id, const Poll &poll);
    void review(const std::map<int, std::shared_ptr<SupervisedModule>> &modules);

private:
    Recorder m_recorder;
    Descriptions m_told;
};

} // namespace dam
