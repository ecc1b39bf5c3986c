#include "core/service/doctor/known_inputs.h"

#include "core/families/catalog.h"
#include "core/families/guesses.h"
#include "core/model/analog_scale.h"

#include <QObject>
#include <QSet>

#include <cmath>

namespace dam {
namespace {

// A resistor of 1 % is 3 °C off. At room temperature that still tells the scales apart in most ranges.
bool fitsReading(const ModelSpec &model, const KnownTemperature &known)
{
    const Choice *range = model.analog->ranges.front()->choice(known.range);
    const Result<AnalogValue> reading =
        temperatureOf(known.raw, *range, model.assumed.valueOf(Guess::RawScale),
                      model.analog->channels.front()->raw->registers);
    return reading && !reading->isAtLimit &&
           std::abs(reading->number - known.celsius) <= 4 + std::abs(known.celsius) / 100;
}

} // namespace

Observations judgeTemperatures(const ModelSpec &model, const QList<KnownTemperature> &known)
{
    QSet<QString> scales;
    QSet<QString> tops;
    for (const QString &scale : specOf(Guess::RawScale).values) {
        for (const QString &top : specOf(Guess::Pt100Top).values) {
            const ModelSpec &reading = *assuming(&model, {{Guess::RawScale, scale}, {Guess::Pt100Top, top}});
            if (std::ranges::all_of(
                    known, [&](const KnownTemperature &each) { return fitsReading(reading, each); })) {
                scales << scale;
                tops << top;
            }
        }
    }
    QStringList seen;
    for (const KnownTemperature &each : known)
        seen << QObject::tr("%1 gave the raw number %2 at %3 °C.")
                    .arg(each.channel, QString::number(each.raw), QString::number(each.celsius));
    const QString evidence = seen.join(' ');
    if (scales.isEmpty())
        return {{Guess::RawScale,
                 {},
                 evidence + ' ' +
                     QObject::tr("That fits none of the known scales. Check the wiring, the channel and the "
                                 "range's sensor type.")}};
    Observations observations{
        scales.size() == 1 ? Observation{Guess::RawScale, *scales.begin(), evidence}
                           : Observation{Guess::RawScale,
                                         {},
                                         evidence + ' ' +
                                             QObject::tr("Several scales fit. Add a reading at a higher "
                                                         "temperature, or in another range.")}};
    if (tops.size() == 1 && appliesTo(Guess::Pt100Top, model))
        observations.append({Guess::Pt100Top, *tops.begin(), evidence});
    return observations;
}

std::optional<Observation> judgeHalves(quint16 before, quint16 after)
{
    const int changed = before ^ after;
    if ((changed & 0x0101) == 0)
        return std::nullopt;
    const QString evidence =
        QObject::tr("M15-M0 went from %1 to %2.").arg(hexText(before, 4), hexText(after, 4));
    if ((changed & 0x00FF) != 0 && (changed & 0xFF00) != 0)
        return Observation{Guess::Halves,
                           {},
                           evidence + ' ' +
                               QObject::tr("Both bytes changed. Do not switch any output during the check.")};
    return Observation{Guess::Halves, changed & 0x0001 ? "inputs-low" : "outputs-low", evidence};
}

} // namespace dam
