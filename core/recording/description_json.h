#pragma once

#include "core/base/json_file.h"
#include "core/recording/description.h"

// A description as a recording stores it. docs/formats.md lists the keys.
namespace dam {

QByteArray descriptionJson(const ModuleDescription &description);
// False if it is no description, or none that can follow the module's last.
bool appendPeriod(RecordedModule &module, qint64 since, const QByteArray &json);

// A workspace holds these too. The module is the caller's to add and to read.
QJsonObject alarmJson(const AlarmRule &rule);
AlarmRule readAlarm(const JsonPlace &place);
QJsonObject soakJson(const Soak &soak);
Soak readSoak(const JsonPlace &place);

} // namespace dam
