#include "core/handover/known_settings.h"

#include "core/base/local_time.h"
#include "core/service/backup/backup_file.h"
#include "core/service/backup/backup_store.h"

namespace dam {

QString KnownSettings::sourceKey() const
{
    return QStringList{"", "module", "prepared", "backup"}[source];
}

QString KnownSettings::sourceText() const
{
    const QString time = localTimeText(backupTime, "yyyy-MM-dd HH:mm");
    if (source == Module)
        return (isSimulated ? QObject::tr("The settings were read from a simulated module.")
                            : QObject::tr("The settings were read from the module.")) +
               (isUnfinished
                    ? ' ' +
                          QObject::tr("Caution: it has lost settings, or prepared ones are not applied yet.")
                    : QString());
    if (source == Backup)
        return QObject::tr("The module was not read: the settings are from its backup of %1.").arg(time);
    if (source == Prepared && backupTime != 0)
        return QObject::tr("The module was not read: the prepared settings are used, and the rest come from "
                           "its backup of %1.")
            .arg(time);
    return source == Prepared
               ? QObject::tr("The module was not read: the settings are those prepared for it.")
               : QObject::tr("The module was not read, so its settings are not known.");
}

KnownSettings settingsAtTheDesk(const ModuleConfig &config)
{
    if (!config.model)
        return {};
    KnownSettings known{Snapshot(*config.model)};
    const QList<StoredBackup> stored =
        storedBackups(backupStoreFolder(*config.model, config.mac, config.connection.target.toString()));
    const Result<Backup> backup = stored.isEmpty() ? fail(Error()) : loadBackup(stored.first().path);
    if (backup && isSameModel(backup->settings.model(), config.model)) {
        Identity asReadNow = backup->identity;
        asReadNow.model = config.model;
        known = {settingsAsRead(backup->settings, backup->identity, asReadNow), KnownSettings::Backup,
                 backup->time};
    }
    for (const Assignment &setting : config.preparedSettings()) {
        known.values.assume(setting);
        known.source = KnownSettings::Prepared;
    }
    return known;
}

} // namespace dam
