#pragma once

#include "core/service/backup/backup.h"

// A backup as JSON; docs/formats.md describes it.
namespace dam {

Result<Backup> loadBackup(const QString &path);
Result<> saveBackup(const QString &path, const Backup &backup);

} // namespace dam
