#pragma once

#include "core/recording/description.h"
#include "core/workspace/module_config.h"

namespace dam {

// Turns a module's batches into polls, each with the description that holds for it. A description is made
// anew only after something in it may have changed.
class PollMaker
{
public:
    // `asked` are the points to record, of the configuration's model. Rules name no module.
    void configure(const ModuleConfig &config, const Points &asked, const QList<AlarmRule> &alarms,
                   const Soak &soak);
    // It counts from the next batch that has a value.
    void setIdentity(const Identity &identity) { m_nextIdentity = identity; }

    // It has no cells until the module has answered.
    Poll take(const Batch &batch);
    const Description &description();

private:
    void learn(const Batch &batch);
    void describeDevice(ModuleDescription &description);

    ModuleConfig m_config;
    Points m_asked;
    QList<AlarmRule> m_alarms;
    Soak m_soak;
    std::optional<Identity> m_identity; // once it has answered as the present model
    std::optional<Identity> m_nextIdentity;
    Snapshot m_known; // of the points that give others their meaning
    int m_reboots = 0;
    Description m_description;
    bool m_isCurrent = false;
    std::vector<int> m_places; // by a point's index; -1 for none
};

} // namespace dam
