#include "core/service/backup/backup_file.h"

#include "core/base/json_file.h"
#include "core/device/assumptions_in_force.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "core/service/eeprom/eeprom.h"

#include <QDateTime>

namespace dam {
namespace {

constexpr int bytesPerLine = 32;

FileFormat backupFormat()
{
    return {"dam-workbench-backup", 1, 1};
}

QJsonObject identityJson(const Identity &identity)
{
    QJsonObject json{{"model", identity.model->name},
                     {"inferred", identity.isInferred()},
                     {"simulated", identity.simulated},
                     {"version_string", identity.version.text},
                     {"firmware", identity.version.firmware},
                     {"id", identity.version.id},
                     {"mac", identity.mac()}};
    if (identity.eeprom.recordsCountBytes)
        json["record_numbering"] = *identity.eeprom.recordsCountBytes ? "bytes" : "words";
    if (identity.eeprom.bytesSwapped)
        json["byte_order"] = *identity.eeprom.bytesSwapped ? "swapped" : "straight";
    return json;
}

std::optional<bool> readEither(const JsonPlace &place, const QString &yes, const QString &no)
{
    if (place.exists() && place.text() != yes && place.text() != no)
        place.reject(QObject::tr("It must be \"%1\" or \"%2\".").arg(yes, no));
    return place.exists() ? std::optional(place.text() == yes) : std::nullopt;
}

qint64 readTime(const JsonPlace &place)
{
    if (!place.exists())
        return 0;
    const QDateTime time = QDateTime::fromString(place.text(), Qt::ISODateWithMs);
    // An offset can move it out of the years 1 to 9999, which are all that can be written.
    if (!time.isValid() ||
        !QDateTime::fromString(isoTime(time.toMSecsSinceEpoch()), Qt::ISODateWithMs).isValid())
        place.reject(QObject::tr("It must be a time such as 2026-01-05T09:30:00.200Z."));
    return time.toMSecsSinceEpoch();
}

Identity readIdentity(const JsonPlace &place, const Assumptions &assumed)
{
    Identity identity;
    const Result<const ModelSpec *> model = findModel(place["model"].text());
    if (!model)
        place["model"].reject(missingModelText(place["model"].text()));
    identity.model = assuming(model.value_or(nullptr), assumed);
    identity.source =
        place["inferred"].flag(false) ? Identity::Source::AddressMap : Identity::Source::VersionString;
    identity.simulated = place["simulated"].flag(false);
    identity.version = parseVersionString(place["version_string"].text("").toLatin1());
    identity.eeprom = {readEither(place["record_numbering"], "bytes", "words"),
                       readEither(place["byte_order"], "swapped", "straight")};
    if (const QString mac = place["mac"].text(""); !mac.isEmpty())
        identity.factoryNetwork = NetworkBlock{.mac = place["mac"].take(parseHex(mac))};
    if (identity.factoryNetwork && identity.factoryNetwork->mac.size() != 6)
        place["mac"].reject(QObject::tr("It must be six bytes, such as 02:11:22:33:44:55."));
    return identity;
}

// A number out of range is kept, since a module may hold one; a restore checks it when it must be written.
bool isKeptAsNumber(const JsonPlace &place, const PointSpec &point)
{
    return place.value().isDouble() && point.encoding != Encoding::Bool && point.encoding != Encoding::Choice;
}

Value readValue(const JsonPlace &place, const PointSpec &point)
{
    if (isKeptAsNumber(place, point))
        return place.number();
    return place.take(parseValue(point, place.value().toVariant().toString()));
}

void readSettings(const JsonPlace &place, Kind kind, Backup *backup)
{
    const ModelSpec &model = *backup->identity.model;
    for (const QString &name : place.keys()) {
        const PointSpec *point = model.find(name.toLower());
        const bool isKnown = point && point->kind == kind;
        const bool fits = isKnown && (!place[name].exists() || isKeptAsNumber(place[name], *point) ||
                                      parseValue(*point, place[name].value().toVariant().toString()));
        if (!fits && !model.file.isEmpty())
            backup->outdatedSettings << printable(name);
        else if (!isKnown)
            place[name].reject(QObject::tr("A %1 has no such setting.").arg(model.name));
        else if (place[name].exists())
            backup->settings.assume({point, readValue(place[name], *point)});
    }
}

void readFiles(const JsonPlace &place, Backup *backup)
{
    for (const JsonPlace &file : place.items()) {
        QByteArray bytes;
        for (const JsonPlace &line : file.items())
            bytes += line.take(parseHex(line.text()));
        if (!bytes.isEmpty() && bytes.size() != eepromFileSize)
            file.reject(
                QObject::tr("It holds %1 bytes, and must hold %2.").arg(bytes.size()).arg(eepromFileSize));
        backup->eeprom << bytes;
    }
    if (!backup->eeprom.isEmpty() && backup->eeprom.size() != eepromFileCount)
        place.reject(QObject::tr("It must hold all %1 files, or none.").arg(eepromFileCount));
    Identity &identity = backup->identity;
    if (backup->eeprom.value(0).size() == eepromFileSize && identity.eeprom.bytesSwapped) {
        const bool isAtZero = std::ranges::any_of(backup->assumptions, [](const Assumption &each) {
            return each.guess == Guess::VersionAt && !each.isOurs();
        });
        identity.versionOffset = isAtZero ? 0 : VersionString::usualOffset;
        identity.factoryNetwork = isAtZero ? std::nullopt : std::optional(factoryNetwork(backup->eeprom[0]));
        identity.storedNetwork =
            identity.networkIn(backup->eeprom.value(1), parseTarget(backup->target).value_or(Target()).port,
                               identity.model->assumed);
    }
}

} // namespace

Result<Backup> loadBackup(const QString &path)
{
    const Result<QJsonObject> json = readJsonFile(path, backupFormat());
    if (!json)
        return fail(json.error());
    const JsonPlace root(path, *json);
    const AssumptionsInForce assumptions = assumptionsAt(root["assumptions"]);
    Backup backup{.time = readTime(root["time"]),
                  .target = root["target"].text(""),
                  .reason = root["reason"].text(""),
                  .identity = readIdentity(root["identity"], settingsAmong(assumptions)),
                  .assumptions = assumptions};
    if (!root["settings"].exists())
        root["settings"].reject(QObject::tr("It is missing."));
    if (const Result<> sound = root.result(); !sound)
        return fail(sound.error());
    backup.settings = Snapshot(*backup.identity.model);
    readSettings(root["settings"], Kind::Setting, &backup);
    readSettings(root["expert"], Kind::Expert, &backup);
    if (root["write_protection"].exists())
        backup.writeProtection = root["write_protection"].integer(0, 0xFFFF);
    readFiles(root["eeprom"], &backup);
    return root.result().map([&] { return backup; });
}

Result<> saveBackup(const QString &path, const Backup &backup)
{
    QJsonObject root{{"time", isoTime(backup.time)},
                     {"target", backup.target},
                     {"identity", identityJson(backup.identity)}};
    if (!backup.assumptions.isEmpty())
        root["assumptions"] = assumptionsJson(backup.assumptions);
    if (!backup.reason.isEmpty())
        root["reason"] = backup.reason;
    QJsonObject settings;
    QJsonObject expert;
    for (const PointSpec &point : backup.identity.model->points) {
        if (point.kind == Kind::Setting || point.kind == Kind::Expert)
            (point.kind == Kind::Setting ? settings : expert)[point.name] =
                valueJson(backup.settings[point].value);
    }
    root["settings"] = settings;
    if (!expert.isEmpty())
        root["expert"] = expert;
    if (backup.writeProtection)
        root["write_protection"] = *backup.writeProtection;
    QJsonArray files;
    for (const QByteArray &bytes : backup.eeprom) {
        QJsonArray lines;
        for (int offset = 0; offset < bytes.size(); offset += bytesPerLine)
            lines << QString::fromLatin1(bytes.mid(offset, bytesPerLine).toHex());
        files << lines;
    }
    root["eeprom"] = files;
    return writeJsonFile(path, backupFormat(), root);
}

} // namespace dam
