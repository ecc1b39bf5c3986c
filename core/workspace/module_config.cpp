#include "core/workspace/module_config.h"

#include "core/families/catalog.h"
#include "core/model/point_text.h"

#include <QLocale>

#include <cmath>

namespace dam {
namespace {

// As many decimals as one count is worth, up to six.
int decimalsOf(double scale)
{
    int decimals = 0;
    for (double step = std::abs(scale); decimals < 6 && std::abs(step - std::round(step)) > 1e-6 * step;
         step *= 10)
        ++decimals;
    return decimals;
}

bool isOutdated(const std::optional<Correction> &correction, const CorrectionBasis &present)
{
    return correction && std::any_of(present.keyValueBegin(), present.keyValueEnd(), [&](const auto &each) {
               return correction->madeWith.value(each.first, each.second) != each.second;
           });
}

} // namespace

Points basisPoints(const ModelSpec &model)
{
    return model.select([&](const PointSpec &point) {
        return !model.temperatures().empty() && (point.kind == Kind::Expert || point.role == Role::Range);
    });
}

QString basisText(const ModelSpec &model, const PointSpec &point, const Value &value)
{
    const Assumption scale{Guess::RawScale, model.assumed.valueOf(Guess::RawScale)};
    return valueText(point, value) +
           (point.role == Role::Range && !scale.isOurs() ? ' ' + scale.text() : QString());
}

Result<> Correction::check() const
{
    if (std::abs(read2 - read1) < 1)
        return fail(Cause::BadInput, QObject::tr("The two readings must be at least 1 °C apart."));
    const double slope = (true2 - true1) / (read2 - read1);
    if (!(slope >= 0.5 && slope <= 2))
        return fail(Cause::BadInput,
                    QObject::tr("These points would scale readings by %1, which no working sensor "
                                "needs. Check them, and the range.")
                        .arg(slope, 0, 'g', 3));
    return {};
}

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

QString ModuleConfig::title(const PointSpec &point) const
{
    const QString label = channels.value(point.stem()).label;
    return label.isEmpty() ? point.name : point.name + ' ' + label;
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
    } else if (point.isCount() && channel.isScaled()) {
        shown.converted = true;
        shown.unit = sample.unit == "Hz" ? channel.unit + "/s" : channel.unit;
        shown.decimals = decimalsOf(channel.scale);
        if (shown.number)
            *shown.number *= channel.scale;
    }
    shown.text = shown.converted && shown.number
                     ? (QLocale().toString(*shown.number, 'f', shown.decimals) + ' ' + shown.unit).trimmed()
                     : displayText(point, sample.value, sample.unit);
    return shown;
}

} // namespace dam
