#include "core/sim/rtd_firmware.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace dam::sim {
namespace {

constexpr int rawReadings = 30257;
constexpr int rangeCodes = 40257;
constexpr int fileProtection = 432769;
constexpr int slopeFactor = 432770;
constexpr int zeroFactor = 432772;

struct StoredFactor {
    int address;
    int offset; // In file 0.
};
constexpr std::array<StoredFactor, 2> storedFactors = {{{zeroFactor, 0x80}, {slopeFactor, 0x84}}};

struct RtdRange {
    int printed; // The digits of the manual's table.
    double low;
    double high;
};
constexpr std::array<RtdRange, 10> rtdRanges = {{
    {20, -200, 600},
    {21, -100, 100},
    {22, 0, 100},
    {23, 0, 200},
    {24, 0, 600},
    {40, -50, 150},
    {41, -50, 150},
    {42, -200, 650},
    {43, -200, 650},
    {44, -50, 150},
}};

quint16 rangeCode(int printed, const Quirks &quirks)
{
    return quirks.decimalRangeCodes ? printed : printed / 10 * 16 + printed % 10;
}

std::optional<RtdRange> findRange(quint16 code, const Quirks &quirks)
{
    for (RtdRange range : rtdRanges) {
        if (range.printed == 20 && quirks.pt100To850)
            range.high = 850;
        if (rangeCode(range.printed, quirks) == code)
            return range;
    }
    return std::nullopt;
}

double idealRaw(double celsius, const RtdRange &range, Quirks::RawScale scale)
{
    switch (scale) {
    case Quirks::RawScale::Span:
        return (celsius - range.low) / (range.high - range.low) * 65535;
    case Quirks::RawScale::Signed:
        return celsius / std::max(-range.low, range.high) * 32767;
    case Quirks::RawScale::Tenths:
        return celsius * 10;
    case Quirks::RawScale::Hundredths:
        break;
    }
    return celsius * 100;
}

} // namespace

RtdFirmware::RtdFirmware(const Nameplate &nameplate) : Firmware(nameplate), m_phaseS(nameplate.serial * 17)
{
    registers.map(rawReadings, rawReadings + 2 * channelCount - 1, Registers::Terminal);
    registers.map(rangeCodes, rangeCodes + channelCount - 1, Registers::Writable, rangeCode(20, quirks));
    registers.map(fileProtection, fileProtection, Registers::Writable, quirks.oneUnprotects ? 0 : 1);
    registers.map(slopeFactor, zeroFactor + 1, Registers::Writable);
    registers.setPair(slopeFactor, inWordOrder(std::bit_cast<quint32>(1.0F)));
    for (const auto &[address, offset] : storedFactors) {
        eeprom.setWord(0, offset, registers[address]);
        eeprom.setWord(0, offset + 2, registers[address + 1]);
    }
}

bool RtdFirmware::isProtected(int file)
{
    return file == 0 && registers[fileProtection] != (quirks.oneUnprotects ? 1 : 0);
}

void RtdFirmware::poke(int address, quint16 value)
{
    registers[address] = value;
    if (address < rangeCodes)
        m_sensors[(address - rawReadings) / 2].poked = true;
}

void RtdFirmware::setTemperature(int channel, double celsius)
{
    requireChannel(channel, 1, channelCount);
    m_sensors[channel - 1] = {celsius};
}

void RtdFirmware::run(qint64, qint64 toMs)
{
    const std::optional<RtdRange> range = findRange(registers[rangeCodes], quirks);
    for (int index = 0; range && index < channelCount; ++index) {
        if (m_sensors[index].poked)
            continue;
        const auto rawAt = [&](double celsius) { return idealRaw(celsius, *range, quirks.rawScale); };
        const double raw = rawAt(temperature(index, toMs)) * factor(slopeFactor) + factor(zeroFactor);
        const double top = rawAt(range->high);
        const auto number =
            quint32(std::lround(std::isnan(raw) ? top : std::clamp(raw, rawAt(range->low), top)));
        registers.setPair(rawReadings + 2 * index,
                          quirks.rawScale == Quirks::RawScale::Signed ? number & 0xFFFF : number);
    }
}

void RtdFirmware::apply(int address, quint16 value)
{
    const int count = address == rangeCodes && !quirks.rangesStay ? channelCount : 1;
    for (int index = 0; index < count; ++index)
        registers[address + index] = value;
}

void RtdFirmware::load()
{
    if (!eeprom.isBlank(3, 0, 2))
        apply(rangeCodes, eeprom.word(3, 0));
    for (const auto &[address, offset] : storedFactors) {
        registers[address] = eeprom.word(0, offset);
        registers[address + 1] = eeprom.word(0, offset + 2);
    }
}

void RtdFirmware::store(std::optional<int> address)
{
    if (!address || address == rangeCodes)
        eeprom.setWord(3, 0, registers[rangeCodes]);
}

double RtdFirmware::temperature(int index, qint64 nowMs) const
{
    const Sensor &sensor = m_sensors[index];
    if (!m_lively)
        return sensor.celsius;
    const qint64 sample = nowMs / 100; // The module samples at 10 Hz.
    const double seconds = double(sample) / 10 + m_phaseS;
    const double drift = std::sin(2 * std::numbers::pi * seconds / sensor.periodS + index);
    const double ripple = std::sin(seconds * 1.9 + index) * std::sin(seconds * 4.3);
    return sensor.celsius + sensor.swing * (0.99 * drift + 0.01 * ripple);
}

quint32 RtdFirmware::inWordOrder(quint32 bits) const
{
    return quirks.floatsHighWordFirst ? std::rotl(bits, 16) : bits;
}

float RtdFirmware::factor(int address)
{
    return std::bit_cast<float>(inWordOrder(registers.pair(address)));
}

} // namespace dam::sim
