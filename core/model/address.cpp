#include "core/model/address.h"

namespace dam {

QString addressText(Address address)
{
    const auto numbered = [&](char prefix) {
        return prefix + QString::number(address.index + 1).rightJustified(4 + (address.index >= 9999), '0');
    };
    switch (address.area) {
    case Area::Coil:
        return numbered('0');
    case Area::DiscreteInput:
        return numbered('1');
    case Area::InputRegister:
        return numbered('3');
    case Area::HoldingRegister:
        return numbered('4');
    case Area::Eeprom:
        return QString("file %1 byte %2").arg(eepromFile(address)).arg(hexText(eepromByte(address)));
    case Area::FxRelays:
        break;
    }
    return "M0-M15";
}

QString hexText(quint32 number, int digits)
{
    return "0x" + QString::number(number, 16).toUpper().rightJustified(digits, '0');
}

} // namespace dam
