#include "core/workspace/module_config.h"

#include "core/base/wording.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"

#include <QLocale>

#include <cmath>

namespace dam {
namespace {

bool isOutdated(const std::optional<Correction> &correction, const CorrectionBasis &present)
{
    return correction && isOtherBasis(present, correction->madeWith);
}

} // namespace

void ModuleConfig::applyAssumptions()
{
    model = assuming(model, connection.assume);
}

QString ModuleConfig::nameFor(const Target &target)
{
    return target.isSerial()           ? QObject::tr("Station %1").arg(target.station)
           : target.port == modbusPort ? target.host
                                       : target.toString();
}

bool ModuleConfig::isNamedForItsAddress() const
{
    const Target &target = connection.target;
    return !target.isSerial() && (name == target.host || name == target.toString());
}

QString ModuleConfig::nameAt(const Target &target) const
{
    return isNamedForItsAddress() && target != connection.target ? nameFor(target) : name;
}

bool ModuleConfig::connectsLike(const ModuleConfig &other) const
{
    return connection == other.connection && model == other.model && missingModel == other.missingModel &&
           modelConfirmed == other.modelConfirmed && intervalMs == other.intervalMs &&
           disconnected == other.disconnected;
}

bool ModuleConfig::learn(const Identity &identity)
{
    const bool otherModel = !isSameModel(std::exchange(model, identity.model), identity.model);
    applyAssumptions();
    const bool otherMac = !identity.incomplete && std::exchange(mac, identity.mac()) != identity.mac();
    return otherModel || otherMac;
}

bool ModuleConfig::learn(const CorrectionBasis &present)
{
    const ModuleConfig before = *this;
    basis = present;
    for (ChannelConfig &channel : channels) {
        if (!channel.correction)
            continue;
        CorrectionBasis known = present;
        known.insert(channel.correction->madeWith);
        channel.correction->madeWith = known;
    }
    return channels != before.channels || outdatedCorrections() != before.outdatedCorrections();
}

QStringList ModuleConfig::outdatedCorrections() const
{
    QStringList stems = channels.keys();
    stems.removeIf([this](const QString &stem) { return !isOutdated(channels[stem].correction, basis); });
    return stems;
}

bool ModuleConfig::isCorrectionOfAnotherReading(const PointSpec &point) const
{
    const std::optional<Correction> correction = channels.value(point.stem()).correction;
    if (!model || !correction || point.encoding != Encoding::Temperature || !basis.contains(point.scale))
        return false;
    const QString now = basis[point.scale];
    const QString then = correction->madeWith.value(point.scale, now);
    const auto choiceOf = [&](const QString &text) {
        return model->point(point.scale).choice(text.section(' ', 0, 0));
    };
    return then != now && choiceOf(then) == choiceOf(now);
}

bool ModuleConfig::hasCorrections() const
{
    return std::ranges::any_of(channels,
                               [](const ChannelConfig &each) { return each.correction.has_value(); });
}

CountScale ModuleConfig::scaleOf(const PointSpec &point, const Snapshot &state) const
{
    const PointSpec *count = point.isCount()                  ? &point
                             : point.countOf && state.model() ? point.countOf(state, point)
                                                              : nullptr;
    const CountScale scale = count ? channels.value(count->stem()).scale : CountScale();
    return count != &point && scale.isForRates() ? CountScale() : scale;
}

QString ModuleConfig::settingText(const PointSpec &point, const Value &value, const Snapshot &state) const
{
    const CountScale scale = scaleOf(point, state);
    const std::optional<double> counts = toNumber(value);
    return scale.isSet() && counts ? scale.text(*counts) : displayText(point, value, point.unit);
}

Assignments ModuleConfig::preparedSettings() const
{
    Assignments settings;
    for (const PointSpec *point :
         model && !prepared.isEmpty() ? model->select(&PointSpec::isWritable) : Points()) {
        if (point->kind != Kind::Setting || !prepared.contains(point->name))
            continue;
        if (const Result<Value> value = parseValue(*point, prepared[point->name]))
            settings.push_back({point, *value});
    }
    return settings;
}

void ModuleConfig::setCorrection(const QString &stem, const std::optional<Correction> &correction,
                                 qint64 time)
{
    ChannelConfig &channel = channels[stem];
    if (std::exchange(channel.correction, correction) != correction)
        channel.calibration.noteAdjusted(time);
}

QString ModuleConfig::device() const
{
    const QString which = demo                           ? QString()
                          : connection.target.isSerial() ? QString("@%1").arg(connection.target.station)
                                                         : mac;
    return ((model ? model->name : missingModel) + ' ' + which).trimmed();
}

QString ModuleConfig::title(const PointSpec &point) const
{
    return tagged(point.name, tagOf(point));
}

DisplayValue ModuleConfig::show(const PointSpec &point, const Sample &sample, TemperatureUnit unit) const
{
    DisplayValue shown{.number = toNumber(sample.value),
                       .unit = sample.unit,
                       .decimals = point.isAnalog() ? point.decimals : 0};
    const ChannelConfig channel = channels.value(point.stem());
    if (point.encoding == Encoding::Temperature) {
        shown.outdatedCorrection = isOutdated(channel.correction, basis);
        shown.corrected = channel.correction && !shown.outdatedCorrection;
        shown.converted = shown.corrected || unit != TemperatureUnit::Celsius;
        shown.unit = symbolOf(unit);
        if (shown.number)
            shown.number =
                fromCelsius(shown.corrected ? channel.correction->apply(*shown.number) : *shown.number, unit);
    } else if (const CountScale &scale = channel.scale; point.isCount() && scale.isSet()) {
        const bool isRate = sample.unit == "Hz";
        shown.converted = true;
        shown.unit = isRate ? scale.rateUnit() : scale.unit;
        shown.decimals = isRate ? scale.rateDecimals() : scale.decimals();
        if (shown.number)
            *shown.number *= isRate ? scale.perHertz() : scale.perCount;
    }
    shown.text = shown.converted && shown.number
                     ? (QLocale().toString(*shown.number, 'f', shown.decimals) + ' ' + shown.unit).trimmed()
                     : displayText(point, sample.value, sample.unit);
    return shown;
}

} // namespace dam
