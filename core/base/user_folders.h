#pragma once

#include <QSettings>

namespace dam {

// Backups, events and the like, for both programs. DAM_WORKBENCH_DATA names another folder than the system's.
QString dataFolder();
// What is remembered outside any workspace. It moves into a data folder that the user has named.
QSettings userSettings();
QString documentsFolder();

} // namespace dam
