#include "app/cli/json.h"

#include "core/device/assumptions_in_force.h"
#include "core/model/point_text.h"

#include <QJsonArray>

#include <cmath>

namespace dam::cli {
namespace {

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue eitherOrNull(std::optional<bool> which, const char *yes, const char *no)
{
    return which ? QJsonValue(*which ? yes : no) : QJsonValue();
}

QJsonObject sampleJson(const ModuleConfig &module, const PointSpec &point, const Sample &sample)
{
    QJsonObject json{{"value", valueJson(sample.value)}, {"quality", qualityKey(sample.quality)}};
    if (!sample.unit.isEmpty())
        json["unit"] = sample.unit;
    if (!sample.problem.isEmpty())
        json["problem"] = sample.problem;
    if (const QString label = module.channels.value(point.stem()).label; !label.isEmpty())
        json["label"] = label;
    const DisplayValue shown = module.show(point, sample);
    if (shown.outdatedCorrection)
        json["correction_outdated"] = true;
    if (shown.converted && shown.number)
        json["shown"] = QJsonObject{{"value", std::round(*shown.number * 1e6) / 1e6},
                                    {"unit", shown.unit},
                                    {"corrected", shown.corrected}};
    return json;
}

} // namespace

QJsonObject batchJson(const ModuleConfig &module, const Batch &batch)
{
    QJsonObject points;
    for (const auto &[point, sample] : batch.readings)
        points[point->name] = sampleJson(module, *point, sample);
    QJsonObject json{{"target", module.connection.target.toString()},
                     {"model", batch.model ? QJsonValue(batch.model->name) : QJsonValue()},
                     {"time", isoTime(batch.time)},
                     {"points", points}};
    if (module.name != module.connection.target.toString())
        json["name"] = module.name;
    return json;
}

QJsonObject rowJson(const QStringList &keys, const QStringList &cells)
{
    QJsonObject json;
    for (qsizetype i = 0; i < keys.size(); ++i)
        json[keys[i]] = textOrNull(cells[i]);
    return json;
}

QJsonObject networkJson(const NetworkBlock &block)
{
    QJsonObject json{{"ip", ipv4Text(block.ip)},
                     {"mask", ipv4Text(block.mask)},
                     {"gateway", ipv4Text(block.gateway)},
                     {"mac", macText(block.mac)}};
    if (block.modbusPort && block.httpPort) {
        json["modbus_port"] = *block.modbusPort;
        json["http_port"] = *block.httpPort;
    }
    return json;
}

QJsonObject infoJson(const Connection &connection, const Identity &identity)
{
    static const char *const sources[] = {"version_string", "address_map", "user", "protocol"};
    QJsonObject json{
        {"target", connection.target.toString()},
        {"model", identity.model ? QJsonValue(identity.model->name) : QJsonValue()},
        {"inferred", identity.isInferred()},
        {"identified_by", identity.model ? QJsonValue(sources[int(identity.source)]) : QJsonValue()},
        {"simulated", identity.simulated},
        {"firmware", textOrNull(identity.version.firmware)},
        {"id", textOrNull(identity.version.id)},
        {"mac", textOrNull(identity.mac())},
        {"assumptions", assumptionsJson(assumptionsInForce(identity, {}))}};
    if (!identity.fits.isEmpty())
        json["could_be"] = QJsonArray::fromStringList(identity.fits);
    if (connection.target.isSerial()) {
        json["station"] = connection.target.station;
        json["baud"] = connection.serial.baud;
        json["framing"] = connection.serial.framing;
        json["fx_format"] = connection.serial.format;
        json["sum"] = connection.serial.sum;
        return json;
    }
    const std::optional<NetworkBlock> &stored = identity.storedNetwork;
    const auto maskFirst =
        stored ? std::optional(stored->layout == NetworkBlock::Layout::MaskFirst) : std::nullopt;
    json["version_string"] = textOrNull(identity.version.text);
    json["network"] = stored ? QJsonValue(networkJson(*stored)) : QJsonValue();
    json["detected"] =
        QJsonObject{{"record_numbering", eitherOrNull(identity.eeprom.recordsCountBytes, "bytes", "words")},
                    {"byte_order", eitherOrNull(identity.eeprom.bytesSwapped, "swapped", "straight")},
                    {"network_layout", eitherOrNull(maskFirst, "mask_first", "gateway_first")}};
    return json;
}

} // namespace dam::cli
