#include "core/sim/relay_firmware.h"

namespace dam::sim {
namespace {

constexpr int relayCoils = 1;
constexpr int powerOnCoils = 33;
constexpr int safeCoils = 65;
constexpr int pulseWidths = 40001;
constexpr int pulseEnables = 40129;

struct StoredCoils {
    int first;
    int offset; // In file 2.
};
constexpr std::array<StoredCoils, 2> storedCoils = {{{powerOnCoils, 0}, {safeCoils, 4}}};

} // namespace

RelayFirmware::RelayFirmware(const Nameplate &nameplate) : InputFirmware(nameplate, 6)
{
    for (const int first : {relayCoils, powerOnCoils, safeCoils})
        registers.map(first, first + relayCount - 1, Registers::Writable);
    // The manual lists a sixth pair of widths, which has no relay.
    registers.map(pulseWidths, 40012, Registers::Volatile, 500);
    registers.map(pulseEnables, pulseEnables, Registers::Writable);
    // The manual's table of inputs ends at 10005.
    if (quirks.sixthInputRefused)
        registers.hide(10006);
}

void RelayFirmware::run(qint64 fromMs, qint64 toMs)
{
    InputFirmware::run(fromMs, toMs);
    for (int index = 0; index < relayCount; ++index) {
        const int lowMs = registers[pulseWidths + 2 * index];
        const int highMs = registers[pulseWidths + 2 * index + 1];
        if (!registers.bit(pulseEnables, index) || lowMs + highMs == 0) {
            m_pulsedMs[index] = 0;
            continue;
        }
        m_pulsedMs[index] += toMs - fromMs;
        registers[relayCoils + index] = m_pulsedMs[index] % (lowMs + highMs) < highMs ? 1 : 0;
    }
}

void RelayFirmware::trip()
{
    if (quirks.tripHoldsRelays)
        return;
    registers[pulseEnables] = 0;
    setCoils(relayCoils, coils(safeCoils));
}

void RelayFirmware::load()
{
    for (const auto &[first, offset] : storedCoils) {
        if (!eeprom.isBlank(2, offset, 2))
            setCoils(first, eeprom.word(2, offset));
    }
    setCoils(relayCoils, coils(powerOnCoils));
}

void RelayFirmware::store(std::optional<int> address)
{
    for (const auto &[first, offset] : storedCoils) {
        if (!address || (*address >= first && *address < first + relayCount))
            eeprom.setWord(2, offset, coils(first));
    }
}

quint16 RelayFirmware::coils(int first)
{
    quint16 bits = 0;
    for (int index = 0; index < relayCount; ++index)
        bits |= (registers[first + index] & 1) << index;
    return bits;
}

void RelayFirmware::setCoils(int first, quint16 bits)
{
    for (int index = 0; index < relayCount; ++index)
        registers[first + index] = bits >> index & 1;
}

} // namespace dam::sim
