#include "core/sim/input_firmware.h"

namespace dam::sim {
namespace {

constexpr int inputLevels = 10001;
constexpr int roseLatches = 10033;
constexpr int fellLatches = 10065;
constexpr int inputCounts = 40065;
constexpr int latchEnables = 40130;
constexpr int countEnables = 40131;
constexpr int countEdges = 40132;

} // namespace

InputFirmware::InputFirmware(const Nameplate &nameplate, int inputCount)
    : Firmware(nameplate), m_inputCount(inputCount)
{
    registers.map(inputLevels, inputLevels + inputCount - 1, Registers::Terminal);
    registers.map(roseLatches, roseLatches + inputCount - 1, Registers::Status);
    registers.map(fellLatches, fellLatches + inputCount - 1, Registers::Status);
    registers.map(inputCounts, inputCounts + 2 * inputCount - 1, Registers::Writable);
    registers.map(latchEnables, countEdges, Registers::Volatile);
    addWatchdog();
}

void InputFirmware::setLively(bool lively)
{
    m_lively = lively;
    if (lively)
        registers[latchEnables] = registers[countEnables] = (1 << m_inputCount) - 1;
}

void InputFirmware::setInput(int channel, bool on)
{
    requireChannel(channel, 1, m_inputCount);
    if (registers.bit(inputLevels + channel - 1, 0) != on)
        toggle(channel - 1, 1);
}

void InputFirmware::addPulses(int channel, quint32 count)
{
    requireChannel(channel, 1, m_inputCount);
    toggle(channel - 1, qint64(count) * 2);
}

void InputFirmware::run(qint64 fromMs, qint64 toMs)
{
    for (int index = 0; m_lively && index < m_inputCount; ++index) {
        const int halfPeriodMs = 700 + 430 * (index * 7 % 16);
        toggle(index, toMs / halfPeriodMs - fromMs / halfPeriodMs);
    }
}

void InputFirmware::apply(int address, quint16 value)
{
    if (address >= inputCounts && address < inputCounts + 2 * m_inputCount) {
        const bool isHighWord = (address - inputCounts) % 2 == 1;
        if (quirks.countClear == Quirks::CountClear::Ignored ||
            (quirks.countClear == Quirks::CountClear::LowWordOnly && isHighWord))
            return;
    }
    if (address == latchEnables && !quirks.latchClearIgnored) {
        const int turnedOff = registers[address] & ~value;
        for (int index = 0; index < m_inputCount; ++index) {
            if ((turnedOff >> index & 1) != 0)
                registers[roseLatches + index] = registers[fellLatches + index] = 0;
        }
    }
    registers[address] = value;
}

void InputFirmware::toggle(int index, qint64 edges)
{
    if (edges == 0)
        return;
    const bool wasOn = registers.bit(inputLevels + index, 0);
    const qint64 rising = (edges + (wasOn ? 0 : 1)) / 2;
    const qint64 falling = edges - rising;
    registers[inputLevels + index] ^= edges % 2;
    if (registers.bit(latchEnables, index)) {
        registers[roseLatches + index] |= rising > 0 ? 1 : 0;
        registers[fellLatches + index] |= falling > 0 ? 1 : 0;
    }
    if (registers.bit(countEnables, index)) {
        const int count = inputCounts + 2 * index;
        registers.setPair(count,
                          registers.pair(count) + (registers.bit(countEdges, index) ? rising : falling));
    }
}

} // namespace dam::sim
