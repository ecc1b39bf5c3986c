#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

// Both leave the recording as it is, and make one file that needs no other beside it.
namespace dam {

// Also of one that is being written. The files of a folder are joined.
Result<> copyRecording(const QString &recording, const QString &path, const Progress &progress);

// Every poll that can still be read, if its description can. Gives a sentence on what that was.
Result<QString> salvageRecording(const QString &damaged, const QString &path, const Progress &progress);

} // namespace dam
