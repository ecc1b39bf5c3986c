#include "core/families/analog_ranges.h"
#include "core/families/families.h"

#include <QObject>

#include <cmath>

namespace dam {
namespace {

constexpr int mostAnalogInputs = 32;
constexpr int mostDecimals = 6;

void addRanges(const JsonPlace &place, Channels channels, ModelBuilder &builder, Analog *analog)
{
    place.allowOnly({"at", "each", "copies", "choices"});
    const bool each = place["each"].flag(false);
    const bool copies = place["copies"].flag(false) && channels.count > 1;
    if (each && copies)
        place["copies"].reject(QObject::tr("It cannot be used when each channel has its own range."));
    PointSpec range = readRangePoint(place["choices"], analog->isRtd, builder.model().assumed);
    range.at = builder.claim(place["at"], ModelBuilder::WordOut, each || copies ? channels.count : 1);
    range.name = each ? "ch#.range" : "range";
    range.label = each ? QObject::tr("Channel # range") : QObject::tr("Range");
    range.help = each            ? QObject::tr("The span of this channel.")
                 : analog->isRtd ? QObject::tr("The sensor type and span of all channels.")
                                 : QObject::tr("The span of all channels.");
    analog->ranges = each ? builder.add(channels, range) : Points{builder.add(range)};
    if (copies)
        analog->rangeCopies = {range.at + 1, channels.count - 1};
}

RawFormat readRawFormat(const JsonPlace &place, int registers)
{
    place.allowOnly({"low", "high"});
    const RawFormat format{registers, place["low"].number(0), place["high"].number(65535)};
    const double size = registers == 1 ? 0x1p16 : 0x1p32;
    const bool fits = format.low < 0 ? format.low >= -size / 2 && format.high < size / 2 : format.high < size;
    if (!fits || format.low >= format.high || format.low != std::floor(format.low) ||
        format.high != std::floor(format.high))
        place.reject(
            QObject::tr("Its \"low\" and \"high\" must be whole numbers, in rising order, that fit in %1 "
                        "bits. A \"low\" below 0 means two's complement.")
                .arg(16 * registers));
    return format;
}

// The last digit is worth up to ten steps of the narrowest range.
int decimalsFor(const std::vector<Choice> &spans, const RawFormat &format)
{
    int decimals = 0;
    for (const Choice &span : spans) {
        while (decimals < mostDecimals &&
               (span.high - span.low) * std::pow(10.0, decimals) < (format.high - format.low) / 10)
            ++decimals;
    }
    return decimals;
}

void readLinear(const JsonPlace &place, const Analog &analog, PointSpec *value)
{
    value->encoding = Encoding::Scaled;
    value->raw = readRawFormat(place["raw"], value->step);
    value->help = QObject::tr("A reading at an end of the span, other than 0, may lie beyond it.");
    if (const QString order = place["word_order"].text("low-first").trimmed().toLower();
        order == "high-first")
        value->highWordFirst = true;
    else if (order != "low-first")
        place["word_order"].reject(
            QObject::tr("It must be \"%1\" or \"%2\".").arg("low-first", "high-first"));
    if (place["scale"].exists() == place["range"].exists())
        place.reject(QObject::tr("It needs either a \"range\" that the module holds, or a fixed \"scale\"."));
    place["scale"].allowOnly({"low", "high", "unit"});
    const std::vector<Choice> spans =
        analog.ranges.empty() ? std::vector{readLinearSpan(place["scale"])} : analog.ranges.front()->choices;
    if (analog.ranges.empty()) {
        value->min = spans.front().low;
        value->max = spans.front().high;
    }
    if (!spans.empty() && std::ranges::count(spans, spans.front().unit, &Choice::unit) == std::ssize(spans))
        value->unit = spans.front().unit;
    value->decimals = place["decimals"].integer(0, mostDecimals, decimalsFor(spans, *value->raw));
}

void readRtd(const JsonPlace &place, const Assumptions &assumed, PointSpec *value)
{
    if (!place["range"].exists())
        place["range"].reject(QObject::tr("It is missing."));
    value->encoding = Encoding::Temperature;
    value->unit = "°C";
    value->decimals = 2;
    value->raw = RawFormat{value->step};
    value->help = QObject::tr("A reading at either end of the span is out of range, or an open wire.");
    if (!assumed.contains(Guess::RawScale))
        value->guess = QObject::tr("Raw values 0 to 65535 map linearly to the span.");
}

// A register that protects EEPROM file 0, then the slope and the zero.
void addFactors(const JsonPlace &place, ModelBuilder &builder)
{
    const Address first = builder.claim(place, ModelBuilder::WordOut, 5);
    const std::optional<bool> highFirst = builder.model().assumed.says(Guess::FloatOrder, "high-first");
    const auto add = [&](const QString &name, const QString &label, Address at) {
        return builder.add({.name = name,
                            .label = label,
                            .kind = Kind::Expert,
                            .at = at,
                            .encoding = Encoding::Float32,
                            .highWordFirst = highFirst,
                            .scale = "calibration.slope",
                            .help = QObject::tr("The factory calibration of all channels."),
                            .guess = highFirst
                                         ? QString()
                                         : QObject::tr("The float is low word first, unless only the other "
                                                       "order gives a slope near 1.")});
    };
    const PointSpec *slope = add("calibration.slope", QObject::tr("Slope factor"), first + 1);
    const PointSpec *zero = add("calibration.zero", QObject::tr("Zero factor"), first + 3);
    builder.model().factors = {zero, slope, first};
}

} // namespace

void readAnalog(const JsonPlace &place, ModelBuilder &builder)
{
    const QString kind = place["kind"].text().trimmed().toLower();
    if (kind != "rtd" && kind != "linear")
        place["kind"].reject(QObject::tr("It must be \"%1\" or \"%2\".").arg("linear", "rtd"));
    Analog analog{.isRtd = kind == "rtd"};
    place.allowOnly(
        QStringList{"kind", "count", "first", "at", "registers", "range"} +
        (analog.isRtd ? QStringList{"calibration"} : QStringList{"scale", "raw", "word_order", "decimals"}));
    const Channels channels = readChannels(place, 1, mostAnalogInputs);
    if (place["range"].exists())
        addRanges(place["range"], channels, builder, &analog);

    const int registers = place["registers"].integer(1, 2, 1);
    PointSpec value{.name = "ch#",
                    .label = QObject::tr("Channel #"),
                    .role = Role::Measured,
                    .at = builder.claim(place["at"], ModelBuilder::WordIn, registers * channels.count),
                    .step = registers};
    if (!analog.ranges.empty())
        value.scale = analog.ranges.front()->channel < 0 ? "range" : "ch#.range";
    if (analog.isRtd)
        readRtd(place, builder.model().assumed, &value);
    else
        readLinear(place, analog, &value);
    analog.channels = builder.add(channels, value);
    builder.add(channels, {.name = "ch#.raw",
                           .label = QObject::tr("Channel # raw"),
                           .role = Role::Raw,
                           .at = value.at,
                           .step = registers,
                           .encoding = Encoding::UInt32,
                           .max = value.raw->low >= 0 ? value.raw->high
                                  : registers == 1    ? 0xFFFF
                                                      : 0xFFFFFFFF,
                           .raw = value.raw,
                           .highWordFirst = value.highWordFirst,
                           .help = QObject::tr("The number as read.")});
    if (place["calibration"].exists())
        addFactors(place["calibration"], builder);
    builder.model().analog = analog;
    builder.mark(analog.channels);
    if (analog.isRtd)
        builder.summarise(channels.count, QObject::tr("1 RTD input"), QObject::tr("%1 RTD inputs"));
    else
        builder.summarise(channels.count, QObject::tr("1 analog input"), QObject::tr("%1 analog inputs"));
}

} // namespace dam
