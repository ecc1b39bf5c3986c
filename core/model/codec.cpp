#include "core/model/codec.h"

#include "core/model/analog_scale.h"

#include <QObject>

#include <bit>
#include <charconv>
#include <cmath>

namespace dam {
namespace {

constexpr quint16 displayDot = 0x80;

std::optional<quint32> rawBits(const PointSpec &point, const Image &image)
{
    const auto first = image.find(point.at);
    if (first == image.end() || !image.contains(point.span().last()))
        return std::nullopt;
    if (point.span().count == 2) {
        const quint32 bits = first->second | quint32(image.at(point.at + 1)) << 16;
        return point.raw && point.highWordFirst == true ? std::rotl(bits, 16) : bits;
    }
    // A stored word that was never written counts as zero.
    if (point.at.area == Area::Eeprom && first->second == 0xFFFF)
        return 0;
    return (first->second & point.mask) >> std::countr_zero(point.mask);
}

const Choice *choiceOfCode(const PointSpec &point, std::optional<quint32> code)
{
    for (const Choice &choice : point.choices) {
        if (code && ((*code & choice.codeMask) == choice.code || code == choice.otherCode))
            return &choice;
    }
    return nullptr;
}

Result<Value> meaningless(const QString &problem)
{
    return fail(Cause::BadReply, problem);
}

Sample decodeAnalog(const ModelSpec &model, const PointSpec &point, Sample sample, const Image &image)
{
    const Choice fixed{.low = point.min, .high = point.max, .unit = point.unit};
    const PointSpec *range = model.find(point.scale);
    const Choice *span = range ? choiceOfCode(*range, rawBits(*range, image)) : &fixed;
    const Result<AnalogValue> reading =
        !span ? fail(Cause::BadReply,
                     QObject::tr("The module's range is not known, so the reading cannot be converted."))
        : point.encoding == Encoding::Temperature
            ? temperatureOf(*sample.raw, *span, model.assumed.valueOf(Guess::RawScale), point.raw->registers)
            : scaledValue(*sample.raw, *span, *point.raw, point.decimals);
    if (!reading) {
        sample.problem = reading.error().message;
        return sample;
    }
    sample.value = reading->number;
    sample.unit = span->unit;
    sample.quality = reading->isAtLimit ? Quality::Limit : Quality::Good;
    return sample;
}

quint32 floatBits(const ModelSpec &model, const PointSpec &point, quint32 raw, const Image &image)
{
    const PointSpec *slope = model.find(point.scale);
    const std::optional<quint32> witness = slope ? rawBits(*slope, image) : std::nullopt;
    const bool detected = witness && slopeIsHighFirst(*witness) == true;
    return point.highWordFirst.value_or(detected) ? std::rotl(raw, 16) : raw;
}

void scaleFrequency(const ModelSpec &model, const PointSpec &point, const Image &image, Sample *sample)
{
    const PointSpec *mode = model.find(point.scale);
    const std::optional<quint32> measures = mode ? rawBits(*mode, image) : 0;
    if (!measures) {
        sample->value = {};
        sample->quality = Quality::Invalid;
        sample->problem = QObject::tr("The counter's mode is not known, so the reading has no unit.");
    }
    if (measures != 1U)
        return;
    sample->unit = "Hz";
    // The gate time lies in the mode's register; its code 0 is a tenth of a second.
    if (model.assumed.is(Guess::Frequency, "per-gate") &&
        rawBits(*model.partOf(point, Role::GateTime), image) == 0U)
        sample->value = *sample->raw * 10.0;
}

Result<Value> decodeDisplay(const PointSpec &point, const Image &image)
{
    QString text;
    for (int digit = 0; digit < point.span().count; ++digit) {
        const quint16 code = image.at(point.at + digit);
        if (code & ~(displayDot | 0x0F))
            return meaningless(QObject::tr("%1 is not in the manual's table of codes.").arg(hexText(code)));
        text += QString::number(code & 0x0F, 16).toUpper() + (code & displayDot ? "." : "");
    }
    return text;
}

Result<Value> decodeValue(const ModelSpec &model, const PointSpec &point, quint32 raw, const Image &image)
{
    switch (point.encoding) {
    case Encoding::Bool:
        return raw != 0;
    case Encoding::Choice:
        if (const Choice *choice = choiceOfCode(point, raw))
            return choice->name;
        return meaningless(QObject::tr("%1 is not in the manual's table of codes.").arg(hexText(raw)));
    case Encoding::Tenths:
        return raw / 10.0;
    case Encoding::Float32:
        if (const std::optional<double> number = floatOf(floatBits(model, point, raw, image)))
            return *number;
        return meaningless(QObject::tr("The bytes %1 are not a number.").arg(hexText(raw, 8)));
    case Encoding::DisplayText:
        return decodeDisplay(point, image);
    default:
        return double(raw) * point.perCount;
    }
}

Words encodeDisplay(const QString &text)
{
    Words codes;
    for (const QChar character : text) {
        if (character == '.')
            codes.last() |= displayDot;
        else
            codes << QString(character).toUShort(nullptr, 16);
    }
    return codes;
}

quint32 encodeBits(const PointSpec &point, const Value &value, quint16 present)
{
    if (const Choice *choice = point.choice(value))
        return isOtherCode(point, present) ? *choice->otherCode : choice->code;
    const std::optional<double> number = toNumber(value);
    if (!number)
        return point.commandWord;
    if (point.encoding == Encoding::Float32)
        return std::bit_cast<quint32>(float(*number));
    return quint32(
        std::llround(point.encoding == Encoding::Tenths ? *number * 10 : *number / point.perCount));
}

} // namespace

Sample decode(const ModelSpec &model, const PointSpec &point, const Image &image, qint64 time)
{
    Sample sample{
        .time = time, .quality = Quality::Invalid, .raw = rawBits(point, image), .unit = point.unit};
    if (!sample.raw)
        return sample;
    sample.word = image.at(point.at);
    if (point.isAnalog())
        return decodeAnalog(model, point, sample, image);
    const Result<Value> value = decodeValue(model, point, *sample.raw, image);
    if (!value) {
        sample.problem = value.error().message;
        return sample;
    }
    sample.value = *value;
    sample.quality = Quality::Good;
    if (point.encoding == Encoding::CountOrFrequency)
        scaleFrequency(model, point, image, &sample);
    return sample;
}

bool isOtherCode(const PointSpec &point, quint32 raw)
{
    return std::ranges::any_of(point.choices,
                               [raw](const Choice &choice) { return choice.otherCode == raw; });
}

std::optional<double> floatOf(quint32 bits)
{
    const auto number = std::bit_cast<float>(bits);
    if (!std::isfinite(number))
        return std::nullopt;
    char digits[32];
    const char *end = std::to_chars(digits, std::end(digits), number).ptr;
    return QByteArray(digits, end - digits).toDouble();
}

std::optional<bool> slopeIsHighFirst(quint32 raw)
{
    const auto isNearOne = [](quint32 bits) {
        const auto slope = std::bit_cast<float>(bits);
        return slope >= 0.5 && slope <= 2;
    };
    return isNearOne(raw) != isNearOne(std::rotl(raw, 16)) ? std::optional(!isNearOne(raw)) : std::nullopt;
}

Words encode(const PointSpec &point, const Value &value, quint16 present)
{
    if (point.encoding == Encoding::DisplayText)
        return encodeDisplay(std::get<QString>(value));
    const quint32 bits = encodeBits(point, value, present);
    if (point.span().count == 2)
        return {quint16(bits), quint16(bits >> 16)};
    if (point.at.area == Area::Eeprom && present == 0xFFFF)
        present = 0;
    const int kept = present & ~point.mask & ~point.writtenAsZero;
    return {quint16(kept | ((bits << std::countr_zero(point.mask)) & point.mask))};
}

} // namespace dam
