#include "core/model/analog_scale.h"

#include <QObject>

#include <cmath>

namespace dam {
namespace {

constexpr quint32 fullScale = 65535;

double rounded(double number, int decimals)
{
    const double factor = std::pow(10.0, decimals);
    return std::round(number * factor) / factor + 0.0; // never minus zero
}

// A thousandth of a degree is finer than one step of the narrowest range.
AnalogValue withinRange(double celsius, const Choice &range)
{
    return {rounded(std::clamp(celsius, range.low, range.high), 3),
            celsius <= range.low || celsius >= range.high};
}

// With an empty high word, a low word above 32767 is a large number or a negative one. There is no doubt that
// it is negative only where the whole range fits in a signed word.
double fixedPoint(quint32 raw, int registers, double perDegree, const Choice &range)
{
    const bool isLowWordAlone = registers == 1 || (raw <= fullScale && range.high * perDegree <= 32767);
    return (isLowWordAlone ? qint16(raw) : qint32(raw)) / perDegree;
}

} // namespace

Result<AnalogValue> temperatureOf(quint32 raw, const Choice &range, const QString &rawScale, int registers)
{
    if (rawScale == QLatin1String("tenths"))
        return withinRange(fixedPoint(raw, registers, 10, range), range);
    if (rawScale == QLatin1String("hundredths"))
        return withinRange(fixedPoint(raw, registers, 100, range), range);
    const bool isSigned = rawScale == QLatin1String("signed");
    if (raw > fullScale && !(isSigned && qint32(raw) == qint16(raw)))
        return fail(Cause::BadReply, QObject::tr("The raw number %1 is above 65535.").arg(raw));
    if (!isSigned)
        return withinRange(range.low + raw * (range.high - range.low) / fullScale, range);
    // The smaller end of the range falls between two steps, and the nearer one stands for it.
    const double step = std::max(std::abs(range.low), std::abs(range.high)) / 32767;
    const double celsius = qint16(raw) * step;
    return withinRange(celsius <= range.low + step / 2    ? range.low
                       : celsius >= range.high - step / 2 ? range.high
                                                          : celsius,
                       range);
}

LinearForm temperatureForm(const Choice &range, const QString &rawScale, int registers)
{
    if (rawScale == QLatin1String("span"))
        return {registers, false, (range.high - range.low) / fullScale, range.low};
    if (rawScale == QLatin1String("signed"))
        return {1, true, std::max(std::abs(range.low), std::abs(range.high)) / 32767};
    // The low word is right whether or not the high word carries the sign.
    const double perDegree = rawScale == QLatin1String("tenths") ? 10 : 100;
    return {range.high * perDegree <= 32767 ? 1 : registers, true, 1 / perDegree};
}

LinearForm scaledForm(const Choice &range, const RawFormat &format)
{
    const double gain = (range.high - range.low) / (format.high - format.low);
    return {format.registers, format.low < 0, gain, range.low - format.low * gain};
}

Result<AnalogValue> scaledValue(quint32 raw, const Choice &range, const RawFormat &format, int decimals)
{
    const double number = format.low >= 0 ? double(raw) : format.registers == 1 ? qint16(raw) : qint32(raw);
    const double part =
        (std::clamp(number, format.low, format.high) - format.low) / (format.high - format.low);
    const double value = range.low + part * (range.high - range.low);
    const bool isBeyond = number < format.low || number > format.high;
    const bool isAtEnd = number == format.low || number == format.high;
    return AnalogValue{rounded(value, decimals + 2), isBeyond || (isAtEnd && value != 0)};
}

} // namespace dam
