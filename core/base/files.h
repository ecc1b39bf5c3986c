#pragma once

#include "core/base/error.h"

#include <QLockFile>

#include <memory>

namespace dam {

Error tooLarge(const QString &path, int maxMegabytes);

// Refuses a larger file without reading it.
Result<QByteArray> readFile(const QString &path, int maxMegabytes);
// All or nothing: the old file stays whole until the new one is on disk. It obeys checkReplaceable().
Result<> writeFile(const QString &path, const QByteArray &bytes);

bool isOnNetworkShare(const QString &path);
// By what QStorageInfo says of it.
bool isNetworkVolume(const QByteArray &fileSystem, const QByteArray &device);

// Keeps other copies of the program from writing a file, through PATH.lock, for as long as it lives. It fails
// only if another has the lock: in a folder that takes no lock file, it is the write that fails.
using FileLock = std::shared_ptr<QLockFile>;
Result<FileLock> lockFile(const QString &path);
// The lock is inside it.
Result<FileLock> lockFolder(const QString &path);

} // namespace dam
