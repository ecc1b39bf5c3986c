#include "core/device/assumptions_in_force.h"

#include "core/device/read.h"
#include "core/families/guesses.h"

namespace dam {
namespace {

// Whether the module shows the second of a guess's two values.
std::optional<bool> showsOther(Guess guess, const Identity &identity, const Snapshot &values)
{
    const ModelSpec &model = *identity.model;
    const auto sampleOf = [&](const PointSpec *point) { return values.model() ? values[point] : Sample(); };
    const auto ifKnown = [](const auto &known, bool other) {
        return known ? std::optional(other) : std::nullopt;
    };
    switch (guess) {
    case Guess::RangeCodes: {
        const Sample range = sampleOf(model.analog->ranges.front());
        return ifKnown(range.hasValue() && range.raw,
                       isOtherCode(*model.analog->ranges.front(), range.raw.value_or(0)));
    }
    case Guess::FloatOrder:
        return slopeIsHighFirst(sampleOf(model.factors->slope).raw.value_or(0));
    case Guess::VersionAt:
        return ifKnown(identity.versionOffset, identity.versionOffset == 0);
    case Guess::RecordNumbers:
        return ifKnown(identity.eeprom.recordsCountBytes, identity.eeprom.recordsCountBytes == false);
    case Guess::ByteOrder:
        return identity.eeprom.bytesSwapped;
    case Guess::NetworkLayout:
        return ifKnown(identity.storedNetwork, identity.storedNetwork && identity.storedNetwork->layout ==
                                                                             NetworkBlock::Layout::MaskFirst);
    default:
        return std::nullopt;
    }
}

} // namespace

Points witnessPoints(const ModelSpec &model)
{
    Points points;
    if (appliesTo(Guess::RangeCodes, model))
        points.push_back(model.analog->ranges.front());
    if (model.factors)
        points.push_back(model.factors->slope);
    return points;
}

AssumptionsInForce assumptionsInForce(const Identity &identity, const Snapshot &values)
{
    AssumptionsInForce all;
    for (const Guess guess : identity.model ? guessesAbout(*identity.model) : QList<Guess>()) {
        const Assumptions &set = identity.model->assumed;
        if (set.contains(guess))
            all.append({guess, set[guess], Assumption::Source::Set});
        else if (const std::optional<bool> other = showsOther(guess, identity, values))
            all.append({guess, specOf(guess).values[*other], Assumption::Source::Detected});
        else
            all.append({guess, set.valueOf(guess)});
    }
    return all;
}

Task<Result<AssumptionsInForce>> readAssumptions(Device device)
{
    const Points points = witnessPoints(device.model());
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return fail(readings.error());
    Snapshot values(device.model());
    values.update(*readings);
    co_return assumptionsInForce(device.identity, values);
}

QString sourceText(Assumption::Source source)
{
    return QStringList{QObject::tr("our guess"), QObject::tr("detected"), QObject::tr("set by you")}.at(
        int(source));
}

QJsonObject assumptionsJson(const AssumptionsInForce &assumptions)
{
    QJsonObject json;
    for (const auto &[guess, value, source] : assumptions)
        json[specOf(guess).name] =
            QJsonObject{{"value", value}, {"source", assumptionSourceKeys().at(int(source))}};
    return json;
}

AssumptionsInForce assumptionsAt(const JsonPlace &place)
{
    AssumptionsInForce all;
    for (const GuessSpec &spec : allGuesses()) {
        const JsonPlace entry = place[spec.name];
        if (!entry.exists())
            continue;
        Assumptions parsed;
        entry["value"].take(parsed.set(spec.name, entry["value"].text()));
        const qsizetype source = assumptionSourceKeys().indexOf(entry["source"].text());
        if (source < 0)
            entry["source"].reject(
                QObject::tr("It must be one of %1.").arg(assumptionSourceKeys().join(", ")));
        all.append(
            {spec.guess, parsed.valueOf(spec.guess), Assumption::Source(std::max<qsizetype>(source, 0))});
    }
    return all;
}

Assumptions settingsAmong(const AssumptionsInForce &assumptions)
{
    Assumptions set;
    for (const auto &[guess, value, source] : assumptions) {
        if (source == Assumption::Source::Set)
            set[guess] = value;
    }
    return set;
}

} // namespace dam
