#include "core/families/analog_ranges.h"

#include "core/families/guesses.h"
#include "core/model/snapshot.h"

#include <QObject>

namespace dam {
namespace {

constexpr int mostRanges = 64;
constexpr double largestEnd = 1e9;

std::optional<Objection> reviewRange(const Snapshot &state, const PointSpec &point, const Value &)
{
    const Sample &present = state[point];
    if (!present.raw || present.hasValue())
        return std::nullopt;
    const Assumptions &assumed = state.model()->assumed;
    if (assumed.contains(Guess::RangeCodes))
        return Objection{
            true,
            QObject::tr(
                "The module's present range code, %1, does not fit the setting %2. After a write the "
                "readings could look valid but be wrong, so the range is not changed. Remove that setting.")
                .arg(hexText(*present.raw),
                     assumptionCalled({Guess::RangeCodes, assumed.valueOf(Guess::RangeCodes)}))};
    return Objection{
        false, QObject::tr(
                   "The module's present range code, %1, is not in the manual's table as this program "
                   "interprets it. Its codes may mean other ranges, and %1 cannot be selected again by name.")
                   .arg(hexText(*present.raw))};
}

Choice readEnds(const JsonPlace &place)
{
    const Choice span{.low = place["low"].number(), .high = place["high"].number()};
    if (!(span.low < span.high && span.low >= -largestEnd && span.high <= largestEnd))
        place["high"].reject(QObject::tr("It must be above \"low\", and both within ±1000000000."));
    return span;
}

Choice readRtdSpan(const JsonPlace &place)
{
    place.allowOnly({"name", "code", "sensor", "low", "high"});
    Choice range = readEnds(place);
    range.name = readChoiceName(place["name"]);
    range.unit = "°C";
    range.sensor = readLine(place["sensor"]);
    return range;
}

// Some of the vendor's headers end the widest Pt100 range at 850 °C, where the manual has 600 °C.
void allowHigherTop(std::vector<Choice> *ranges, const Assumptions &assumed)
{
    const QString higher = "pt100:-200..850";
    const auto widest = std::ranges::find(*ranges, QString("pt100:-200..600"), &Choice::name);
    if (widest == ranges->end() || widest->high != 600 ||
        std::ranges::count(*ranges, higher, &Choice::name) > 0)
        return;
    widest->otherName = higher;
    if (assumed.is(Guess::Pt100Top, "850")) {
        std::swap(widest->name, widest->otherName);
        widest->high = 850;
    }
}

Choice readLinearRange(const JsonPlace &place)
{
    place.allowOnly({"name", "code", "low", "high", "unit"});
    Choice range = readLinearSpan(place);
    range.name = readChoiceName(place["name"]);
    return range;
}

// The RTD manuals print codes such as 23 with no base. Where the two readings share no code, the module's
// present one tells which it uses.
void allowDecimalCodes(std::vector<Choice> *ranges, const Assumptions &assumed)
{
    QList<quint16> decimal;
    for (const Choice &range : *ranges) {
        bool isDecimal = false;
        decimal << QString::number(range.code, 16).toUShort(&isDecimal);
        if (!isDecimal || std::ranges::count(*ranges, decimal.last(), &Choice::code) > 0)
            return;
    }
    for (Choice &range : *ranges) {
        const quint16 code = decimal.takeFirst();
        if (!assumed.contains(Guess::RangeCodes))
            range.otherCode = code;
        else if (assumed.is(Guess::RangeCodes, "decimal"))
            range.printedCode = std::exchange(range.code, code);
    }
}

} // namespace

Choice readLinearSpan(const JsonPlace &place)
{
    Choice span = readEnds(place);
    span.unit = readLine(place["unit"]);
    span.label =
        QObject::tr("%1 to %2 %3").arg(QString::number(span.low), QString::number(span.high), span.unit);
    return span;
}

PointSpec readRangePoint(const JsonPlace &choices, bool isRtd, const Assumptions &assumed)
{
    PointSpec point{
        .kind = Kind::Setting, .role = Role::Range, .encoding = Encoding::Choice, .review = reviewRange};
    for (const JsonPlace &place : choices.items(mostRanges)) {
        Choice range = isRtd ? readRtdSpan(place) : readLinearRange(place);
        range.code = quint16(readCode(place["code"]));
        addChoice(place, range, &point.choices);
    }
    if (point.choices.empty())
        choices.reject(QObject::tr("It must list at least one choice."));
    if (!isRtd)
        return point;
    allowHigherTop(&point.choices, assumed);
    allowDecimalCodes(&point.choices, assumed);
    for (Choice &range : point.choices)
        range.label = QObject::tr("%1, %2 to %3 °C")
                          .arg(range.sensor, QString::number(range.low), QString::number(range.high));
    if (point.needsPresentWord())
        point.guess =
            QObject::tr("The manual's codes are hexadecimal, unless the module holds a decimal one.");
    return point;
}

} // namespace dam
