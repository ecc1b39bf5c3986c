#include "core/workspace/engine_recorder.h"

#include <QFileInfo>

namespace dam {

EngineRecorder::EngineRecorder(const RecordingPlan &plan)
    : plan(plan), m_recorder(plan.path, plan.filing, Recorder::defaultQueueBytes, [plan] {
          // The limit on what is kept applies before forwarding begins, and must know of the server by then.
          if (plan.server && QFileInfo(plan.path).isDir() && lockFolder(plan.path))
              announceServer(plan.path, plan.server->url());
      })
{
}

void EngineRecorder::take(int id, const Poll &poll)
{
    // A later review makes up for a description that the recorder had no room for.
    m_told.try_emplace(id);
    m_recorder.append(id, poll);
}

void EngineRecorder::review(const std::map<int, std::shared_ptr<SupervisedModule>> &modules)
{
    Descriptions changed;
    for (const auto &[id, module] : modules) {
        if (std::exchange(m_told[id], module->description()) != module->description())
            changed[id] = module->description();
    }
    for (const auto &[id, description] : m_told) {
        if (!modules.contains(id))
            changed[id] = nullptr;
    }
    std::erase_if(m_told, [&](const auto &each) { return !modules.contains(each.first); });
    if (!changed.empty())
        m_recorder.describe(changed);
}

} // namespace dam
