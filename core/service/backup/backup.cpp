#include "core/service/backup/backup.h"

#include "core/device/read.h"
#include "core/service/eeprom/eeprom.h"

#include <QDateTime>

namespace dam {

Task<Result<Snapshot>> readSettings(Device device, Points points)
{
    // A lost reply about an optional point must not pass for a module that lacks it, where the module is
    // known to serve its EEPROM.
    const Silence silence = device.identity.factoryNetwork ? Silence::Fails : Silence::IsRefusal;
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points, silence);
    if (!readings)
        co_return fail(readings.error());
    for (const auto &[point, sample] : *readings) {
        if (!sample.raw && !isOptional(*point))
            co_return fail(Cause::Refused, point->name + ": " + sample.problem);
    }
    Snapshot settings(device.model());
    settings.update(*readings);
    co_return settings;
}

Task<Result<Backup>> takeBackup(Device device, std::function<void(double)> progress)
{
    const ModelSpec &model = device.model();
    Backup backup{.time = QDateTime::currentMSecsSinceEpoch(),
                  .target = device.target.toString(),
                  .identity = device.identity};
    const Points points =
        model.select([](const PointSpec &p) { return p.kind == Kind::Setting || p.kind == Kind::Expert; });
    const Result<Snapshot> settings = co_await readSettings(device, points);
    if (!settings)
        co_return fail(settings.error());
    backup.settings = *settings;

    if (const PointSpec *factor = model.find("calibration.zero"); factor && backup.settings[*factor].raw) {
        const Span span{writeProtectionRegister, 1};
        const Result<Words> protection = co_await readSpan(device.endpoint, span);
        if (protection)
            backup.writeProtection = protection->front();
        else if (protection.error().cause != Cause::Refused)
            co_return fail(protection.error());
    }

    for (int file = 0; device.endpoint.eeprom.recordsCountBytes && file < eepromFileCount; ++file) {
        const std::function<void(int)> step = [&](int bytes) {
            if (progress)
                progress((file + double(bytes) / eepromFileSize) / eepromFileCount);
        };
        const Result<QByteArray> bytes = co_await readEeprom(device.endpoint, file, 0, eepromFileSize, step);
        if (!bytes && bytes.error().cause != Cause::Refused)
            co_return fail(bytes.error());
        backup.eeprom << bytes.value_or(QByteArray());
    }
    if (device.endpoint.link->connection() != device.endpoint.connection)
        co_return fail(Cause::Disconnected,
                       QObject::tr("The connection was lost while the backup was being read."));
    co_return backup;
}

} // namespace dam
