#pragma once

#include "core/base/error.h"

#include <QLoggingCategory>

// The log for a bug report. Its categories are silent until startLog().
namespace dam {

Q_DECLARE_LOGGING_CATEGORY(modelsLog) // model files taken and refused
Q_DECLARE_LOGGING_CATEGORY(linkLog)   // every frame
Q_DECLARE_LOGGING_CATEGORY(deviceLog) // identities and changes of state
Q_DECLARE_LOGGING_CATEGORY(eventsLog) // all that goes into the event log

// From now on, adds our categories and Qt's warnings to the end of this file, a line at a time.
Result<> startLog(const QString &path);

} // namespace dam
