#include "core/model/point.h"

#include "core/base/wording.h"

#include <bit>

namespace dam {

Span PointSpec::span() const
{
    if (raw)
        return {at, raw->registers};
    switch (encoding) {
    case Encoding::UInt32:
    case Encoding::Float32:
    case Encoding::CountOrFrequency:
        return {at, 2};
    case Encoding::DisplayText:
        return {at, 5};
    default:
        return {at, 1};
    }
}

bool PointSpec::isChannel() const
{
    return role == Role::Output || role == Role::Input || role == Role::Measured || role == Role::Counter;
}

bool PointSpec::needsPresentWord() const
{
    return sharesRegister() || (!choices.empty() && choices.front().otherCode);
}

QString PointSpec::called() const
{
    return wording() == Wording::Window && !label.isEmpty() ? label : name;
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
        if (value == Value(candidate.name) ||
            (!candidate.otherName.isEmpty() && value == Value(candidate.otherName)))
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
