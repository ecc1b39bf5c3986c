#include "core/service/backup/backup_store.h"

#include "core/base/user_folders.h"
#include "core/link/worker.h"
#include "core/service/backup/backup_file.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QTimeZone>

namespace dam {
namespace {

constexpr auto stampFormat = "yyyyMMdd'T'HHmmsszzz";

void prune(const QString &folder)
{
    QMap<QString, int> room{{"changed", 50}, {"audit", 5}};
    const QList<StoredBackup> backups = storedBackups(folder);
    // The oldest stays whatever its reason: it is the way back to a module's first calibration.
    for (const StoredBackup &backup : backups.mid(0, backups.size() - 1)) {
        if (room.contains(backup.reason) && --room[backup.reason] < 0)
            QFile::remove(backup.path);
    }
}

} // namespace

Result<QString> saveToStore(const QString &folder, const Backup &backup)
{
    const QString stamp = QDateTime::fromMSecsSinceEpoch(backup.time).toUTC().toString(stampFormat);
    const QString path = folder + '/' + stamp + "Z_" + backup.reason + ".json";
    QDir().mkpath(folder);
    if (const Result<> saved = saveBackup(path, backup); !saved)
        return fail(Cause::Guard, QObject::tr("No backup could be saved. %1").arg(saved.error().message));
    prune(folder);
    return path;
}

QString StoredBackup::timeText() const
{
    return QDateTime::fromMSecsSinceEpoch(time).toString("yyyy-MM-dd HH:mm:ss");
}

QString StoredBackup::reasonText() const
{
    const QMap<QString, QString> texts{{"added", QObject::tr("When first seen")},
                                       {"changed", QObject::tr("After a change")},
                                       {"audit", QObject::tr("In an audit")},
                                       {"asked", QObject::tr("On request")},
                                       {"calibration", QObject::tr("Before a calibration")},
                                       {"network", QObject::tr("Before a network change")},
                                       {"store", QObject::tr("Before storing for power-on")},
                                       {"eeprom", QObject::tr("Before an EEPROM write")},
                                       {"restore", QObject::tr("Before a restore")}};
    return texts.value(reason, reason);
}

QString backupStoreFolder(const ModelSpec &model, const QString &mac, const QString &target)
{
    const QString key =
        QString(mac.isEmpty() ? target : mac).replace(QRegularExpression("[^A-Za-z0-9]"), "-");
    return dataFolder() + "/backups/" + model.name + '_' + key;
}

QString backupStoreFolder(const Identity &identity, const Target &target)
{
    return backupStoreFolder(*identity.model, identity.mac(), target.toString());
}

QList<StoredBackup> storedBackups(const QString &folder)
{
    QList<StoredBackup> backups;
    for (const QFileInfo &file :
         QDir(folder).entryInfoList({"*Z_*.json"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QString name = file.completeBaseName();
        const QDateTime time(QDate::fromString(name.left(8), "yyyyMMdd"),
                             QTime::fromString(name.mid(9, 9), "HHmmsszzz"), QTimeZone::utc());
        if (time.isValid())
            backups.append({file.filePath(), time.toMSecsSinceEpoch(), name.section('_', 1)});
    }
    return backups;
}

Task<Result<QString>> storeBackup(Device device, QString reason)
{
    Result<Backup> backup = co_await takeBackup(device);
    if (!backup)
        co_return fail(backup.error().cause,
                       QObject::tr("No backup could be read. %1").arg(backup.error().message));
    backup->reason = reason;
    Task<Result<QString>> saving =
        runOn(diskThread(),
              std::bind_front(saveToStore, backupStoreFolder(device.identity, device.target), *backup));
    co_return co_await saving;
}

} // namespace dam
