#include "core/service/doctor/analog_checks.h"

#include "core/families/catalog.h"
#include "core/families/guesses.h"
#include "core/model/point_text.h"
#include "core/service/calibration/calibration.h"

namespace dam {
namespace {

QString spanText(Span span)
{
    return addressText(span.first) + '-' + addressText(span.last());
}

Finding rangeCodes(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    const PointSpec &point = *model.base->analog->ranges.front();
    const Sample range = decode(*model.base, point, evidence.image, 0);
    const Finding finding{"range-codes", QObject::tr("The manual's codes are hexadecimal."),
                          range.raw ? Finding::Wrong : Finding::Undecided,
                          range.raw
                              ? QObject::tr("%1 holds %2, which is %3 in decimal.")
                                    .arg(point.where(), hexText(*range.raw), QString::number(*range.raw))
                              : wordsText({})};
    if (!range.hasValue())
        return finding;
    return judged(finding,
                  {Guess::RangeCodes, isOtherCode(point, *range.raw) ? "decimal" : "hex", finding.evidence},
                  model.assumed);
}

Finding oneRange(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    const Span all{model.analog->ranges.front()->at, model.analog->rangeCopies->count + 1};
    const Words words = evidence.wordsAt(all);
    const Finding finding{"one-range", QObject::tr("The first channel's range applies to all channels."),
                          Finding::Bench, spanText(all) + ": " + wordsText(words)};
    if (words.isEmpty() || words.count(words.front()) == words.size())
        return untried(finding, Guess::OtherRanges, model.assumed);
    return {finding.key,
            finding.guess,
            Finding::Wrong,
            finding.evidence + ". " +
                QObject::tr("The ranges differ. Write the range again to make them equal."),
            {{Guess::OtherRanges, "stay"}}};
}

Finding rawSize(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    const Points &channels = model.analog->channels;
    const Span all{channels.front()->at, 2 * int(channels.size())};
    const Words words = evidence.wordsAt(all);
    std::array<bool, 2> used{}; // the first and the second word of any channel
    for (qsizetype i = 0; i < words.size(); ++i)
        used.at(i % 2) |= words[i] != 0;
    const Finding finding{"raw-size", QObject::tr("A raw reading is at most 65535, low word first."),
                          used[0] || used[1] ? holdsIf(!used[1]) : Finding::Undecided,
                          spanText(all) + ": " + wordsText(words)};
    return finding.result == Finding::Wrong ? untried(finding, Guess::RawScale, model.assumed) : finding;
}

QList<Finding> factorFindings(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    Words running;
    Words stored;
    for (const Factor &factor : factorPlaces(model)) {
        running += evidence.wordsAt(factor.point->span());
        stored += evidence.eeprom.value(0).mid(eepromByte(factor.storedAt) / 2, 2);
    }
    const Factor lowFirst = factorPlaces(model).back();
    const Words slope = evidence.wordsAt(lowFirst.point->span());
    const bool fitsLow = lowFirst.isPlausible(slope);
    const bool fitsHigh = lowFirst.isPlausible({slope.rbegin(), slope.rend()});
    const Observation order{Guess::FloatOrder,
                            fitsLow == fitsHigh ? ""
                            : fitsLow           ? "low-first"
                                                : "high-first",
                            QObject::tr("Read low word first, the slope is %1.").arg(lowFirst.textOf(slope))};
    return {judged({"float-order", QObject::tr("The float is low word first.")}, order, model.assumed),
            {"stored-factors", QObject::tr("File 0 holds the factors as their registers do."),
             !running.isEmpty() && running == stored ? Finding::Holds : Finding::Undecided,
             QObject::tr("Running: %1. Stored: %2.").arg(wordsText(running), wordsText(stored))}};
}

} // namespace

QList<Finding> judgeAnalog(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    QList<Finding> findings;
    if (appliesTo(Guess::RangeCodes, model))
        findings << rangeCodes(evidence);
    if (model.analog->rangeCopies)
        findings << oneRange(evidence);
    if (model.analog->isRtd && model.analog->channels.front()->span().count == 2 &&
        model.assumed.is(Guess::RawScale, "span"))
        findings << rawSize(evidence);
    if (model.factors)
        findings += factorFindings(evidence);
    return findings;
}

QString readingsUnder(Guess guess, const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    for (const PointSpec *channel : model.temperatures()) {
        QStringList readings;
        bool isTelling = false;
        for (const QString &value : specOf(guess).values) {
            Assumptions assumed = model.assumed;
            assumed[guess] = value;
            const ModelSpec &other = *assuming(&model, assumed);
            const Sample sample = decode(other, other.points[channel->index], evidence.image, 0);
            const bool isGood = sample.quality == Quality::Good;
            isTelling |= isGood;
            readings << value + ": " +
                            (isGood ? displayText(*channel, sample.value, sample.unit)
                                    : QObject::tr("out of range"));
        }
        if (isTelling)
            return QObject::tr("Reading of %1 for each setting: %2.")
                .arg(channel->label, readings.join("; "));
    }
    return {};
}

} // namespace dam
