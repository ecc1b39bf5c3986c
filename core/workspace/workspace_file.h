#pragma once

#include "core/recording/alarm.h"
#include "core/workspace/module_config.h"

namespace dam {

constexpr int mostModules = 1000;

struct TraceConfig {
    QString module; // its name
    QString point;
    int colour = -1; // the next free one
    bool hidden = false;

    bool operator==(const TraceConfig &) const = default;
};

// What heads the documents that are handed over.
struct Handover {
    QString project;
    QString person;
    QString instrument; // the reference now in use, with its serial number and certificate

    bool operator==(const Handover &) const = default;
};

// What a workspace file holds; docs/formats.md describes it.
struct WorkspaceData {
    QList<ModuleConfig> modules;
    QList<TraceConfig> traces;
    int trendSpanMs = 60'000;
    QList<AlarmRule> alarms;
    Soak soak;
    Handover handover;

    // In any letter case and spacing.
    const ModuleConfig *find(const QString &name) const;
    // Whether a module may join: there is room, and its name and its target are free.
    Result<> checkNew(const ModuleConfig &module) const;
    // A sentence if another of its modules than the one named has that address, though it may be off now.
    QStringList addressWarning(const Target &target, const QString &name) const;
    // Gives one of its modules another target, and the name that goes with that if it is free.
    Result<> move(const QString &name, const Target &target);
    bool operator==(const WorkspaceData &) const = default;
};

Result<WorkspaceData> loadWorkspace(const QString &path);
Result<> saveWorkspace(const QString &path, const WorkspaceData &data);

} // namespace dam
