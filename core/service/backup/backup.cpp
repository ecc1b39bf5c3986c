#include "core/service/backup/backup.h"

#include "core/device/assumptions_in_force.h"
#include "core/device/read.h"
#include "core/model/point_text.h"
#include "core/service/eeprom/eeprom.h"

#include <QDateTime>

#include <bit>

namespace dam {

Task<Result<Snapshot>> readSettings(Device device, Points points)
{
    // A lost reply about an optional point must not pass for a module that lacks it, where the module is
    // known to serve its EEPROM.
    const Silence silence = device.identity.servesEeprom() ? Silence::Fails : Silence::IsRefusal;
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points, silence);
    if (!readings)
        co_return fail(readings.error());
    for (const auto &[point, sample] : *readings) {
        if (!sample.raw && !isOptional(*point) && !lacks(device.endpoint, *point))
            co_return fail(Cause::Refused, point->called() + ": " + sample.problem);
    }
    const auto isRequired = [](const Reading &reading) { return !isOptional(*reading.point); };
    const auto isRead = [&](const Reading &reading) { return isRequired(reading) && reading.sample.raw; };
    if (std::ranges::any_of(*readings, isRequired) && std::ranges::none_of(*readings, isRead))
        co_return fail(Cause::Refused,
                       readings->front().point->called() + ": " + readings->front().sample.problem);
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
    backup.assumptions = assumptionsInForce(device.identity, *settings);

    if (model.factors && backup.settings[model.factors->zero].raw) {
        const Span span{model.factors->protection, 1};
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

bool isSameUnit(const Identity &one, const Identity &other)
{
    return !one.mac().isEmpty() && one.mac() == other.mac() && one.version.text == other.version.text;
}

Snapshot settingsAsRead(const Snapshot &settings, const Identity &source, const Identity &module)
{
    const ModelSpec &then = *settings.model();
    const ModelSpec &now = *module.model;
    if (&then == &now || !isSameModel(&then, &now))
        return settings;
    Snapshot read(now);
    for (const PointSpec &point : now.points) {
        const PointSpec &before = then.points[point.index];
        Value value = settings[before].value;
        if (const Choice *choice = point.choice(value))
            value = choice->name;
        // The register's number is kept if the present unit is only our guess, or cannot express the value.
        if (const std::optional<double> number = toNumber(value);
            number && isSameUnit(source, module) && point.perCount != before.perCount &&
            (!now.assumed.contains(Guess::WatchdogUnit) || !parseValue(point, valueText(point, value))))
            value = *number / before.perCount * point.perCount;
        if (value != Value())
            read.assume({&point, value});
    }
    return read;
}

QStringList outdatedSettingsNote(const Backup &backup)
{
    if (backup.outdatedSettings.isEmpty())
        return {};
    return {QObject::tr("Skipped, as the model file and the backup define them differently: %1.")
                .arg(backup.outdatedSettings.join(", "))};
}

bool hasHighFirstFactors(const Backup &backup)
{
    return std::ranges::any_of(backup.assumptions, [](const Assumption &each) {
        return each.guess == Guess::FloatOrder && !each.isOurs();
    });
}

void takeFactorOrder(Backup *backup, bool highFirst)
{
    const std::optional<Factors> &factors = backup->settings.model()->factors;
    if (!factors || hasHighFirstFactors(*backup) == highFirst)
        return;
    for (const PointSpec *factor : {factors->zero, factors->slope}) {
        if (const std::optional<double> number = backup->settings.number(factor)) {
            const quint32 turned = std::rotl(std::bit_cast<quint32>(float(*number)), 16);
            const std::optional<double> value = floatOf(turned);
            backup->settings.assume({factor, value ? Value(*value) : Value()});
        }
    }
    backup->assumptions.removeIf([](const Assumption &each) { return each.guess == Guess::FloatOrder; });
    backup->assumptions.append({Guess::FloatOrder, specOf(Guess::FloatOrder).values[highFirst]});
}

} // namespace dam
