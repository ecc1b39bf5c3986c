#include "core/model/codec.h"

#include <QObject>

#include <bit>
#include <charconv>
#include <cmath>

namespace dam {
namespace {

constexpr quint16 displayDot = 0x80;
constexpr quint32 fullScale = 65535;

std::optional<quint32> rawBits(const PointSpec &point, const Image &image)
{
    const auto first = image.find(point.at);
    if (first == image.end() || !image.contains(point.span().last()))
        return std::nullopt;
    if (point.span().count == 2)
        return first->second | quint32(image.at(point.at + 1)) << 16;
    // A stored word that was never written counts as zero.
    if (point.at.area == Area::Eeprom && first->second == 0xFFFF)
        return 0;
    return (first->second & point.mask) >> std::countr_zero(point.mask);
}

const Choice *choiceOfCode(const PointSpec &point, std::optional<quint32> code)
{
    for (const Choice &choice : point.choices) {
        if (code && (*code & choice.codeMask) == choice.code)
            return &choice;
    }
    return nullptr;
}

Result<Value> meaningless(const QString &problem)
{
    return fail(Cause::BadReply, problem);
}

Result<Value> decodeTemperature(const PointSpec &range, quint32 raw, const Image &image)
{
    const Choice *span = choiceOfCode(range, rawBits(range, image));
    if (!span)
        return meaningless(QObject::tr("The module's range is not known, so the reading has no scale."));
    if (raw > fullScale)
        return meaningless(QObject::tr("The raw number %1 is above 65535.").arg(raw));
    // A thousandth of a degree is finer than one step of the narrowest range.
    return std::round((span->low + raw * (span->high - span->low) / fullScale) * 1000) / 1000;
}

// The shortest decimal that gives the same float, so that 1.1f does not show as 1.100000023841858.
Result<Value> decodeFloat(quint32 raw)
{
    const auto number = std::bit_cast<float>(raw);
    if (!std::isfinite(number))
        return meaningless(QObject::tr("The bytes %1 are not a number.").arg(hexText(raw, 8)));
    char digits[32];
    const char *end = std::to_chars(digits, std::end(digits), number).ptr;
    return QByteArray(digits, end - digits).toDouble();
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
        return decodeFloat(raw);
    case Encoding::Temperature:
        return decodeTemperature(model.point(point.scale), raw, image);
    case Encoding::DisplayText:
        return decodeDisplay(point, image);
    default:
        return double(raw);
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

quint32 encodeBits(const PointSpec &point, const Value &value)
{
    if (const Choice *choice = point.choice(value))
        return choice->code;
    const std::optional<double> number = toNumber(value);
    if (!number)
        return point.commandWord;
    if (point.encoding == Encoding::Float32)
        return std::bit_cast<quint32>(float(*number));
    return quint32(std::llround(point.encoding == Encoding::Tenths ? *number * 10 : *number));
}

} // namespace

Sample decode(const ModelSpec &model, const PointSpec &point, const Image &image, qint64 time)
{
    Sample sample{
        .time = time, .quality = Quality::Invalid, .raw = rawBits(point, image), .unit = point.unit};
    if (!sample.raw)
        return sample;
    sample.word = image.at(point.at);
    const Result<Value> value = decodeValue(model, point, *sample.raw, image);
    if (!value) {
        sample.problem = value.error().message;
        return sample;
    }
    sample.value = *value;
    const bool atEnd =
        point.encoding == Encoding::Temperature && (sample.raw == 0U || sample.raw == fullScale);
    sample.quality = atEnd ? Quality::Limit : Quality::Good;
    if (point.encoding == Encoding::CountOrFrequency && rawBits(model.point(point.scale), image) == 1U)
        sample.unit = "Hz";
    return sample;
}

Words encode(const PointSpec &point, const Value &value, quint16 present)
{
    if (point.encoding == Encoding::DisplayText)
        return encodeDisplay(std::get<QString>(value));
    const quint32 bits = encodeBits(point, value);
    if (point.span().count == 2)
        return {quint16(bits), quint16(bits >> 16)};
    if (point.at.area == Area::Eeprom && present == 0xFFFF)
        present = 0;
    const int kept = present & ~point.mask & ~point.writtenAsZero;
    return {quint16(kept | ((bits << std::countr_zero(point.mask)) & point.mask))};
}

} // namespace dam
