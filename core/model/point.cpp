#include "core/model/point.h"

#include <bit>

namespace dam {

Span PointSpec::span() const
{
    switch (encoding) {
    case Encoding::UInt32:
    case Encoding::Float32:
    case Encoding::CountOrFrequency:
    case Encoding::Temperature:
        return {at, 2};
    case Encoding::DisplayText:
        return {at, 5};
    default:
        return {at, 1};
    }
}

QString PointSpec::where() const
{
    const int lowestBit = std::countr_zero(mask);
    if (at.area == Area::FxRelays)
        return QString("M%1").arg(lowestBit);
    if (span().count > 1)
        return addressText(at) + '-' + addressText(span().last());
    if (!sharesRegister())
        return addressText(at);
    if (std::has_single_bit(mask))
        return QString("%1 bit %2").arg(addressText(at)).arg(lowestBit);
    return QString("%1 bits %2-%3").arg(addressText(at)).arg(lowestBit).arg(std::bit_width(mask) - 1);
}

const Choice *PointSpec::choice(const Value &value) const
{
    for (const Choice &candidate : choices) {
        if (value == Value(candidate.name))
            return &candidate;
    }
    return nullptr;
}

QString kindKey(Kind kind)
{
    switch (kind) {
    case Kind::In:
        return "in";
    case Kind::Out:
        return "out";
    case Kind::Setting:
        return "set";
    case Kind::Command:
        return "cmd";
    case Kind::Expert:
        break;
    }
    return "expert";
}

} // namespace dam
