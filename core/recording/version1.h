#pragma once

#include "core/recording/recording_file.h"

namespace dam {

// Version 1 has the polls and summaries of version 2. It knows one description of each module and one list of
// alarms, which hold for the whole file; only ranges, modes and assumptions have times, in its marks.
QList<RecordedModule> modulesOfVersion1(const RecordingFile &file);

} // namespace dam
