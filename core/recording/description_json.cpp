#include "core/recording/description_json.h"

#include <QJsonDocument>

namespace dam {
namespace {

constexpr std::pair<const char *, bool RecordedPoint::*> pointFlags[] = {
    {"corrected", &RecordedPoint::corrected},
    {"digital", &RecordedPoint::digital},
    {"text", &RecordedPoint::text},
    {"incidental", &RecordedPoint::incidental},
    {"unit_unknown", &RecordedPoint::unitUnknown},
    {"retired", &RecordedPoint::retired}};

constexpr std::pair<const char *, QString ModuleDescription::*> moduleTexts[] = {
    {"name", &ModuleDescription::name},
    {"target", &ModuleDescription::target},
    {"model", &ModuleDescription::model},
    {"firmware", &ModuleDescription::firmware},
    {"serial", &ModuleDescription::serial},
    {"mac", &ModuleDescription::mac},
    {"assumptions", &ModuleDescription::assumptions}};

QJsonObject pointJson(const RecordedPoint &point)
{
    QJsonObject json{{"name", point.name},         {"label", point.label}, {"unit", point.unit},
                     {"decimals", point.decimals}, {"gain", point.gain},   {"offset", point.offset}};
    for (const auto &[key, flag] : pointFlags) {
        if (point.*flag)
            json[key] = true;
    }
    if (const std::optional<Counting> &count = point.counting)
        json["count"] = QJsonObject{{"top", count->top},
                                    {"after_top", count->afterTop},
                                    {"after_reset", count->afterReset},
                                    {"overflow", count->overflow}};
    return json;
}

// A file may hold 100,000 of these, so they do without JsonPlace.
std::optional<RecordedPoint> pointFrom(const QJsonObject &json)
{
    RecordedPoint point{json["name"].toString(),    json["label"].toString(),
                        json["unit"].toString(),    std::clamp(json["decimals"].toInt(), 0, 9),
                        json["gain"].toDouble(gap), json["offset"].toDouble(gap)};
    for (const auto &[key, flag] : pointFlags)
        point.*flag = json[QLatin1String(key)].toBool();
    if (const QJsonValue count = json["count"]; count.isObject())
        point.counting = {count["top"].toDouble(), count["after_top"].toDouble(),
                          count["after_reset"].toDouble(), count["overflow"].toString()};
    return point.name.isEmpty() || !(point.gain > 0) || std::isnan(point.offset) ? std::nullopt
                                                                                 : std::optional(point);
}

std::optional<double> optionalNumber(const JsonPlace &place)
{
    return place.exists() ? std::optional(place.number()) : std::nullopt;
}

qint64 readMs(const JsonPlace &place, std::optional<double> fallback, qint64 least)
{
    const double ms = std::round(place.number(fallback) * 1000);
    if (ms >= double(least) && ms <= double(longestSoakMs))
        return qint64(ms);
    place.reject(QObject::tr("It must be from %1 s to a year.").arg(double(least) / 1000));
    return 0;
}

std::optional<ModuleDescription> parseDescription(const QByteArray &json)
{
    const JsonPlace root({}, QJsonDocument::fromJson(json).object());
    const qsizetype unit = temperatureKeys().indexOf(root["temperature_unit"].text());
    ModuleDescription description{.simulated = root["simulated"].flag(false),
                                  .intervalMs =
                                      root["interval_ms"].integer(1, std::numeric_limits<int>::max()),
                                  .temperatureUnit = TemperatureUnit(std::max<qsizetype>(unit, 0)),
                                  .soak = readSoak(root["soak"]),
                                  .reboots = root["reboots"].integer(0, std::numeric_limits<int>::max()),
                                  .removed = root["removed"].flag(false)};
    for (const auto &[key, text] : moduleTexts)
        description.*text = root[key].text();
    for (const QString &name : root["settings"].keys())
        description.settings[name] = root["settings"][name].text();
    for (const JsonPlace &alarm : root["alarms"].items())
        description.alarms << readAlarm(alarm);
    const QJsonArray points = root["points"].value().toArray();
    for (const auto &each : points) {
        const std::optional<RecordedPoint> point = pointFrom(each.toObject());
        if (!point)
            return std::nullopt;
        description.points << *point;
    }
    return root.result() ? std::optional(description) : std::nullopt;
}

} // namespace

QJsonObject alarmJson(const AlarmRule &rule)
{
    return {{"point", rule.point},
            {"when", AlarmRule::kindKeys()[rule.kind]},
            {"limit", rule.limit},
            {"hysteresis", rule.hysteresis},
            {"delay_s", rule.delaySeconds}};
}

AlarmRule readAlarm(const JsonPlace &place)
{
    const qsizetype kind = AlarmRule::kindKeys().indexOf(place["when"].text().toLower());
    if (kind < 0)
        place["when"].reject(QObject::tr("It must be one of %1.").arg(AlarmRule::kindKeys().join(", ")));
    AlarmRule rule{{}, place["point"].text("").toLower(), AlarmRule::Kind(std::max<qsizetype>(kind, 0))};
    rule.limit = place["limit"].number(rule.kind <= AlarmRule::Low ? std::nullopt : std::optional(0.0));
    rule.hysteresis = std::abs(place["hysteresis"].number(0));
    rule.delaySeconds = std::abs(place["delay_s"].number(0));
    return rule;
}

QJsonObject soakJson(const Soak &soak)
{
    QJsonArray bands;
    for (const Band &band : soak.bands) {
        QJsonObject json{{"point", band.of.point}};
        if (!band.of.module.isEmpty())
            json["module"] = band.of.module;
        if (band.limits.low)
            json["low"] = *band.limits.low;
        if (band.limits.high)
            json["high"] = *band.limits.high;
        bands << json;
    }
    QJsonObject json{
        {"bands", bands}, {"for_s", double(soak.forMs) / 1000}, {"max_gap_s", double(soak.maxGapMs) / 1000}};
    if (soak.ceiling)
        json["ceiling"] = *soak.ceiling;
    return json;
}

Soak readSoak(const JsonPlace &place)
{
    if (!place.exists())
        return {};
    Soak soak{{},
              readMs(place["for_s"], {}, 1),
              readMs(place["max_gap_s"], 0, 0),
              optionalNumber(place["ceiling"])};
    for (const JsonPlace &band : place["bands"].items()) {
        const Limits limits{optionalNumber(band["low"]), optionalNumber(band["high"])};
        if (!limits.isSet() || limits.areCrossed())
            band.reject(
                QObject::tr("Give a low limit, a high limit, or both with the low one below the high."));
        soak.bands.append({{band["point"].text().toLower(), band["module"].text("")}, limits});
    }
    return soak;
}

QByteArray descriptionJson(const ModuleDescription &description)
{
    QJsonObject json{{"simulated", description.simulated},
                     {"interval_ms", description.intervalMs},
                     {"temperature_unit", temperatureKeys()[int(description.temperatureUnit)]},
                     {"reboots", description.reboots},
                     {"removed", description.removed}};
    for (const auto &[key, text] : moduleTexts)
        json[key] = description.*text;
    QJsonObject settings;
    for (const auto &[name, value] : description.settings.asKeyValueRange())
        settings[name] = value;
    json["settings"] = settings;
    QJsonArray points;
    std::ranges::transform(description.points, std::back_inserter(points), pointJson);
    json["points"] = points;
    QJsonArray alarms;
    std::ranges::transform(description.alarms, std::back_inserter(alarms), alarmJson);
    json["alarms"] = alarms;
    if (description.soak.isSet())
        json["soak"] = soakJson(description.soak);
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

bool appendPeriod(RecordedModule &module, qint64 since, const QByteArray &json)
{
    std::optional<ModuleDescription> description = parseDescription(json);
    const QList<RecordedPoint> before =
        module.periods.isEmpty() ? QList<RecordedPoint>() : module.latest().points;
    if (!description || !allTime.contains(since) ||
        since <= module.periods.value(module.periods.size() - 1, {-1}).since ||
        !std::ranges::equal(before, description->points.mid(0, before.size()), {}, &RecordedPoint::name,
                            &RecordedPoint::name))
        return false;
    if (description->points == before)
        description->points = before; // shares the memory
    module.periods.append({since, std::make_shared<ModuleDescription>(*description)});
    return true;
}

} // namespace dam
