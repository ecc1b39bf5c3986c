#include "core/base/user_folders.h"

#include <QDir>
#include <QStandardPaths>

namespace dam {
namespace {

QString namedDataFolder()
{
    const QString named = qEnvironmentVariable("DAM_WORKBENCH_DATA");
    return named.isEmpty() ? named : QDir(named).absolutePath();
}

} // namespace

QString dataFolder()
{
    const QString named = namedDataFolder();
    return named.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) : named;
}

QSettings userSettings()
{
    if (const QString named = namedDataFolder(); !named.isEmpty())
        return QSettings(named + "/dam-workbench.ini", QSettings::IniFormat);
    return QSettings(QSettings::IniFormat, QSettings::UserScope, "dam-workbench", "dam-workbench");
}

QString documentsFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
}

} // namespace dam
