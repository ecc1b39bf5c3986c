#pragma once

#include "core/recording/point_reader.h"
#include "core/workspace/module_config.h"

namespace dam {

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
    // A rule's point may be a pattern or a derived value. A rule that was there before keeps its state.
    void setRules(const QList<AlarmRule> &rules);
    // From then on there is a rule for each point that matches, and none for a pattern that matches nothing.
    void setModel(const ModelSpec *model);
    const QList<AlarmStatus> &all() const { return m_alarms; }
    QList<AlarmRule> rules() const;

    // An event for each alarm that this poll raises or clears.
    QList<Event> take(State state, const Poll &poll);
    // False if there was nothing to acknowledge.
    bool acknowledge(const AlarmRule &rule);

private:
    struct Watched {
        PointReader reader;
        std::vector<qsizetype> alarms;
    };

    void rebuild();

    QList<AlarmRule> m_rules;
    const ModelSpec *m_model = nullptr;
    QList<AlarmStatus> m_alarms;
    std::vector<Watched> m_watched; // each point once; the module itself has no name
};

} // namespace dam
