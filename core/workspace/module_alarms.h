#pragma once

#include "core/recording/point_reader.h"
#include "core/workspace/module_config.h"

namespace dam {

struct AlarmStatus {
    AlarmRule rule;
    AlarmState state;
    bool isImplied = false; // by the module's other rules, which say nothing while it is offline
};

struct AlarmChange {
    // Removed: while it is raised, it is gone, or no longer has these programs.
    enum Turn { Raised, Cleared, Removed, Edited };

    Turn turn = Raised;
    AlarmStatus alarm;
    Event event;
    QString label;
    std::optional<double> value;
    QString unit;
    QStringList programs;
};

// The point and its label, then such as "above 90 °C".
QString alarmTitle(const AlarmRule &rule, const ModuleConfig &config);

// One module's alarm rules, and how each stands.
class ModuleAlarms
{
public:
    // A rule's point may be a pattern or a derived value. A rule keeps its state, also through an edit.
    QList<AlarmChange> setRules(const QList<AlarmRule> &rules);
    // From then on there is a rule for each point that matches, and none for a pattern that matches nothing.
    QList<AlarmChange> setModel(const ModelSpec *model);
    const QList<AlarmStatus> &all() const { return m_alarms; }
    // As a recording holds them.
    QList<AlarmRule> rules() const;
    // From before a restart. Rules that come before the first poll take them up.
    void restore(const QList<AlarmStatus> &states);
    // With those that no rule has taken up yet.
    QList<AlarmStatus> toKeep() const { return m_alarms + m_restored; }

    struct Outcome {
        QList<AlarmChange> changes;
        bool hasNews = false; // of any state
    };
    Outcome take(State state, const Poll &poll);
    // False if there was nothing to acknowledge.
    bool acknowledge(const AlarmRule &rule);

private:
    struct Watched {
        PointReader reader;
        std::vector<qsizetype> alarms;
    };

    QList<AlarmChange> rebuild(const QList<AlarmRule> &oldRules);
    // Gives, for each of those before, the alarm that has taken its state, or null.
    std::vector<const AlarmStatus *> takeStates(const QList<AlarmStatus> &before);
    void add(const AlarmRule &rule, bool isImplied);
    AlarmChange changeOf(const AlarmStatus &alarm, const PointReader &reader, qint64 time,
                         double value) const;

    QList<AlarmRule> m_rules;
    const ModelSpec *m_model = nullptr;
    QList<AlarmStatus> m_alarms;
    QList<AlarmStatus> m_restored;
    std::vector<Watched> m_watched; // each point once; the module itself has no name
};

} // namespace dam
