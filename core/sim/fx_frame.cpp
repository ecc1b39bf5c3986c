#include "core/sim/fx_frame.h"

#include <numeric>

namespace dam::sim::fx {

std::optional<int> fromHex(const QByteArray &digits)
{
    bool ok = false;
    const int value = digits.toInt(&ok, 16);
    return ok && value >= 0 && toHex(value, int(digits.size())) == digits ? std::optional(value)
                                                                          : std::nullopt;
}

QByteArray toHex(int value, int width)
{
    return QByteArray::number(value, 16).toUpper().rightJustified(width, '0');
}

QByteArray sum(const QByteArray &text)
{
    return toHex(std::accumulate(text.begin(), text.end(), 0) & 0xFF, 2);
}

std::optional<qsizetype> bodyEnd(const QByteArray &frame, bool shortWordWrite)
{
    constexpr int countOffset = bodyOffset + 5;
    constexpr int dataOffset = countOffset + 2;
    const QByteArray name = command(frame);
    if (frame.size() < bodyOffset || name == "BR" || name == "WR")
        return dataOffset;
    if (!isWrite(frame))
        return std::nullopt;
    if (frame.size() < dataOffset)
        return dataOffset;
    if (name == "WW" && shortWordWrite && frame[countOffset] == '1')
        return countOffset + 1 + 4;

    const int count = fromHex(frame.mid(countOffset, 2)).value_or(0);
    if (count < 1 || count > (name == "WW" ? 2 : 16))
        return std::nullopt;
    return dataOffset + count * (name == "WW" ? 4 : 1);
}

} // namespace dam::sim::fx
