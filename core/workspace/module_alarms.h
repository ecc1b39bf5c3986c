#pragma once

#include "core/recording/alarm.h"
#include "core/workspace/module_config.h"

namespace dam {

// The event, if this poll raises or clears the alarm.
std::optional<Event> checkAlarm(const AlarmRule &rule, AlarmState &state, ModuleConfig config,
                                State moduleState, const Batch &batch);

struct AlarmStatus {
    AlarmRule rule;
    AlarmState state;
};

// The point and its label, then such as "above 90 °C".
QString alarmTitle(const AlarmRule &rule, const ModuleConfig &config);

// One module's alarm rules, and how each stands.
class ModuleAlarms
{
public:
    // A rule's point may be a pattern. A rule that was there before keeps its state.
    void setRules(const QList<AlarmRule> &rules);
    // From then on there is a rule for each point that matches, and none for a pattern that matches nothing.
    void setModel(const ModelSpec *model);
    const QList<AlarmStatus> &all() const { return m_alarms; }

    struct Change {
        Event event;
        bool raised = false;
    };
    QList<Change> take(const ModuleConfig &config, State state, const Batch &batch);
    // False if there was nothing to acknowledge.
    bool acknowledge(const AlarmRule &rule);

private:
    void rebuild();

    QList<AlarmRule> m_rules;
    const ModelSpec *m_model = nullptr;
    QList<AlarmStatus> m_alarms;
};

} // namespace dam
