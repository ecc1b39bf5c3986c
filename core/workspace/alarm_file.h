#pragma once

#include "core/workspace/module_alarms.h"

// How alarms stand, for the next start. docs/formats.md describes the file.
namespace dam {

struct KeptModule {
    QString target;
    QList<AlarmStatus> alarms;
};

// By the module's name.
using KeptAlarms = QMap<QString, KeptModule>;

// Gives the states of a name that is gone to the one module at its target.
KeptAlarms afterRenames(KeptAlarms kept, const QList<ModuleConfig> &modules);

// None, if there is no such file.
Result<KeptAlarms> loadAlarmStates(const QString &path);
Result<> saveAlarmStates(const QString &path, const KeptAlarms &alarms);

} // namespace dam
