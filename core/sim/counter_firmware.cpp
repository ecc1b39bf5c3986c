#include "core/sim/counter_firmware.h"

#include <algorithm>
#include <cmath>

namespace dam::sim {
namespace {

// Counter 1's register follows counter 0's, and its pair follows counter 0's pair.
constexpr int counterModes = 40769;
constexpr int counterEnables = 40773;
constexpr int counterGates = 40783;
constexpr int counterMaxima = 40785;
constexpr int counterPresets = 40789;
constexpr int counterValues = 40793;
constexpr int counterResets = 40797;
constexpr int counterOverflows = 40799;
constexpr int alarmMode = 40801;
constexpr int alarmEnables = 40802;
constexpr int alarmAction = 40804;
constexpr int alarmClear = 40805;
constexpr int alarmLimits = 40806;
constexpr int counterOutputs = 40810;
constexpr int alarmArmed = 40811;
constexpr int bothCountersReset = 40812;

constexpr int counterBlockOffset = 0x80; // In file 2.
constexpr std::array counterBlock = {40769, 40770, 40771, 40772, 40775, 40776, 40777, 40778,
                                     40779, 40780, 40781, 40782, 40783, 40784, 40785, 40786,
                                     40787, 40788, 40789, 40790, 40791, 40792, 40801, 40802,
                                     40803, 40804, 40806, 40807, 40808, 40809, 40810};

} // namespace

CounterFirmware::CounterFirmware(const Nameplate &nameplate) : Firmware(nameplate)
{
    addWatchdog();
    registers.map(40529, 40535, Registers::Volatile); // The display.
    registers.map(counterModes, bothCountersReset, Registers::Writable);
    registers.map(counterEnables, counterEnables + 1, Registers::Volatile);
    registers.map(40777, 40780, Registers::Writable, 2); // Filter widths in µs.
    registers.map(40781, 40781, Registers::Writable, 8); // Thresholds in 0.1 V.
    registers.map(40782, 40782, Registers::Writable, 24);
    registers.map(counterGates, counterGates + 1, Registers::Writable, 2);
    registers.map(counterMaxima, counterMaxima + 3, Registers::Writable, 0xFFFF);
    registers.map(counterValues, counterValues + 3, Registers::Status);
    registers.map(counterOverflows, counterOverflows + 1, Registers::Status);
    registers.map(alarmArmed, alarmArmed, Registers::Status);
}

void CounterFirmware::poke(int address, quint16 value)
{
    registers[address] = value;
    // Otherwise the next measurement would undo the poke.
    const int counter = (address - counterValues) / 2;
    if (address >= counterValues && counter < 2 && measuresFrequency(counter))
        m_hertz[counter] = registers.pair(counterValues + 2 * counter);
}

void CounterFirmware::setLively(bool lively)
{
    m_lively = lively;
    // A frequency goes on when the rest is held still.
    m_hertz = {lively ? 25U : 0U, lively ? 1250U : measuresFrequency(1) ? m_hertz[1] : 0U};
    if (!lively)
        return;
    registers[counterEnables] = registers[counterEnables + 1] = 0b11;
    registers[counterModes + 1] = 0b11;
    if (!quirks.blankBlocks)
        store(counterModes + 1);
}

void CounterFirmware::setInput(int channel, bool on)
{
    requireChannel(channel, 0, 1);
    m_gatePins[channel] = on;
}

void CounterFirmware::addPulses(int channel, quint32 count)
{
    requireChannel(channel, 0, 1);
    countUp(channel, count);
}

void CounterFirmware::setFrequency(int counter, quint32 hertz)
{
    requireChannel(counter, 0, 1);
    m_hertz[counter] = hertz;
}

void CounterFirmware::run(qint64 fromMs, qint64 toMs)
{
    for (const int counter : {0, 1}) {
        if (measuresFrequency(counter))
            measure(counter, toMs);
        else
            countUp(counter, toMs * m_hertz[counter] / 1000 - fromMs * m_hertz[counter] / 1000);
    }
    updateAlarms();
}

void CounterFirmware::apply(int address, quint16 value)
{
    switch (address) {
    case counterModes:
    case counterModes + 1:
        if (((std::exchange(registers[address], value) ^ value) & 1) != 0)
            reset(address - counterModes);
        break;
    case counterResets:
    case counterResets + 1:
        if (value != 0)
            reset(address - counterResets);
        break;
    case bothCountersReset:
        if ((value & 1) != 0) {
            reset(0);
            reset(1);
        }
        break;
    case alarmClear:
        if (value != 0 && registers.bit(alarmMode, 0))
            registers[counterOutputs] &= ~std::exchange(m_alarmOutputOn, 0);
        break;
    case counterOutputs:
        if (alarmOutputs() == 0 || quirks.outputsWritableInAlarm)
            registers[address] = value & 0b11;
        break;
    default:
        registers[address] = value;
    }
}

void CounterFirmware::load()
{
    if (!eeprom.isBlank(2, counterBlockOffset, 2 * counterBlock.size())) {
        for (int index = 0; index < std::ssize(counterBlock); ++index)
            registers[counterBlock[index]] = eeprom.word(2, counterBlockOffset + 2 * index);
    }
    m_alarmOutputOn = 0;
    reset(0);
    reset(1);
}

void CounterFirmware::store(std::optional<int> address)
{
    const bool wasBlank = eeprom.isBlank(2, counterBlockOffset, 2 * counterBlock.size());
    if (address && std::find(counterBlock.begin(), counterBlock.end(), *address) == counterBlock.end())
        return;
    for (int index = 0; index < std::ssize(counterBlock); ++index) {
        if (!address || wasBlank || address == counterBlock[index])
            eeprom.setWord(2, counterBlockOffset + 2 * index, registers[counterBlock[index]]);
    }
}

bool CounterFirmware::measuresFrequency(int counter)
{
    return registers.bit(counterModes + counter, 0);
}

bool CounterFirmware::isCounting(int counter)
{
    return !measuresFrequency(counter) && registers.bit(counterEnables + counter, 0);
}

bool CounterFirmware::isGateOpen(int counter)
{
    const int gate = counterGates + counter;
    return registers.bit(gate, 1) || registers.bit(gate, 0) == m_gatePins[counter];
}

void CounterFirmware::countUp(int counter, quint64 pulses)
{
    if (pulses == 0 || !isCounting(counter) || !isGateOpen(counter))
        return;
    const int address = counterValues + 2 * counter;
    const quint64 maximum = registers.pair(counterMaxima + 2 * counter);
    quint64 value = registers.pair(address) + pulses;
    if (value > maximum) {
        // A latched alarm must see the top that the count passed on its way round.
        registers.setPair(address, maximum);
        updateAlarms();
        const quint64 preset = std::min<quint64>(registers.pair(counterPresets + 2 * counter), maximum);
        value = preset + (value - maximum - 1) % (maximum - preset + 1);
        registers[counterOverflows + counter] = 1;
    }
    registers.setPair(address, value);
}

void CounterFirmware::measure(int counter, qint64 nowMs)
{
    if (!registers.bit(counterEnables + counter, 1))
        return;
    const int gateMs = registers.bit(counterModes + counter, 1) ? 1000 : 100;
    double reading = m_hertz[counter];
    if (m_lively)
        reading *= 1 + 0.04 * std::sin(double(nowMs - nowMs % gateMs) / 6000);
    if (quirks.frequencyPerGate)
        reading *= gateMs / 1000.0;
    registers.setPair(counterValues + 2 * counter, std::llround(reading));
}

void CounterFirmware::reset(int counter)
{
    const bool toZero = quirks.resetLoadsZero || measuresFrequency(counter);
    registers.setPair(counterValues + 2 * counter, toZero ? 0 : registers.pair(counterPresets + 2 * counter));
    registers[counterOverflows + counter] = 0;
}

quint16 CounterFirmware::alarmOutputs()
{
    if (registers.bit(alarmMode, 0))
        return isCounting(0) && (registers[alarmAction] & 0b11) != 0 ? 0b11 : 0;
    quint16 outputs = 0;
    for (const int counter : {0, 1}) {
        if (isCounting(counter) && registers.bit(alarmEnables + counter, 0))
            outputs |= 1 << counter;
    }
    return outputs;
}

void CounterFirmware::updateAlarms()
{
    const bool twoLimits = registers.bit(alarmMode, 0);
    registers[alarmArmed] = twoLimits
                                ? registers[alarmAction] & 0b11
                                : (registers[alarmEnables] & 1) | (registers[alarmEnables + 1] & 1) << 1;

    const bool latched = twoLimits && registers.bit(alarmAction, 1);
    quint16 alarmOutputOn = latched ? m_alarmOutputOn : 0;
    for (const int output : {0, 1}) {
        const int counter = twoLimits ? 0 : output;
        if (registers.pair(counterValues + 2 * counter) >= registers.pair(alarmLimits + 2 * output))
            alarmOutputOn |= 1 << output;
    }
    const quint16 owned = alarmOutputs();
    alarmOutputOn &= owned;
    // Where a client may write the outputs, an alarm moves them only as it starts or ends.
    const quint16 driven = quirks.outputsWritableInAlarm ? owned & (alarmOutputOn ^ m_alarmOutputOn) : owned;
    registers[counterOutputs] = (registers[counterOutputs] & ~driven) | (alarmOutputOn & driven);
    m_alarmOutputOn = alarmOutputOn;
}

} // namespace dam::sim
