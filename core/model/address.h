#pragma once

#include <QString>

#include <compare>
#include <map>

namespace dam {

enum class Area { Coil, DiscreteInput, InputRegister, HoldingRegister, Eeprom, FxRelays };

// One bit of a bit area, or one 16-bit word of any other.
struct Address {
    Area area = Area::HoldingRegister;
    int index = 0; // from 0, as on the wire; in EEPROM, words from the start of file 0

    constexpr Address operator+(int cells) const { return {area, index + cells}; }
    auto operator<=>(const Address &) const = default;
};

struct Span {
    Address first;
    int count = 1;

    constexpr Address last() const { return first + (count - 1); }
    bool contains(Address address) const { return first <= address && address <= last(); }
    bool overlaps(const Span &other) const { return first <= other.last() && other.first <= last(); }
    bool operator==(const Span &) const = default;
};

// What a module held at the addresses that were read.
using Image = std::map<Address, quint16>;

constexpr int eepromFileCount = 8;
constexpr int eepromFileSize = 1024; // bytes

// From the manuals' 1-based numbers: 1 is coil 00001, 40065 is holding register 64, 432769 is 0x8000.
constexpr Address modbus(int number)
{
    if (number > 400000)
        return {Area::HoldingRegister, number - 400001};
    if (number > 40000)
        return {Area::HoldingRegister, number - 40001};
    if (number > 30000)
        return {Area::InputRegister, number - 30001};
    if (number > 10000)
        return {Area::DiscreteInput, number - 10001};
    return {Area::Coil, number - 1};
}

constexpr Span modbus(int first, int last)
{
    return {modbus(first), last - first + 1};
}

constexpr Address eeprom(int file, int byte)
{
    return {Area::Eeprom, (file * eepromFileSize + byte) / 2};
}

constexpr int eepromFile(Address address)
{
    return address.index * 2 / eepromFileSize;
}

constexpr int eepromByte(Address address)
{
    return address.index * 2 % eepromFileSize;
}

// An FX-LINK station's M0-M15, as one word.
constexpr Address fxRelays{Area::FxRelays, 0};

// As the manuals write it: "00001", "40065".
QString addressText(Address address);

// "0x21"
QString hexText(quint32 number, int digits = 2);

} // namespace dam
