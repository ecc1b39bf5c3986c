#include "core/sim/watchdog.h"

#include <algorithm>

namespace dam::sim {
namespace {

constexpr int watchdogControl = 40513;
constexpr int watchdogTimeout = 40514;
constexpr int watchdogFeed = 40515;

constexpr quint16 enabledBit = 0x0001;
constexpr quint16 trippedBit = 0x0002;
constexpr quint16 resetBit = 0x0004;
constexpr quint16 rebootedBit = 0x8000;

} // namespace

Watchdog::Watchdog(Registers &registers, const Quirks &quirks) : m_registers(registers), m_quirks(quirks)
{
    registers.map(watchdogControl, watchdogControl, Registers::Volatile, rebootedBit);
    registers.map(watchdogTimeout, watchdogTimeout, Registers::Volatile, quirks.watchdogSeconds ? 3 : 3000);
    registers.map(watchdogFeed, watchdogFeed, Registers::Writable);
}

void Watchdog::boot(qint64 nowMs)
{
    quint16 &control = m_registers[watchdogControl];
    control = (control & enabledBit) | rebootedBit;
    feed(nowMs);
}

bool Watchdog::owns(int address)
{
    return address >= watchdogControl && address <= watchdogFeed;
}

bool Watchdog::write(int address, quint16 value, qint64 nowMs)
{
    if (address == watchdogTimeout)
        m_registers[address] = value;
    if (address == watchdogFeed && value == 0x55AA)
        feed(nowMs);
    if (address != watchdogControl)
        return false;

    const bool reset = (value & resetBit) != 0;
    quint16 kept = reset ? 0 : trippedBit;
    if ((value & rebootedBit) != 0 || m_quirks.rebootAckIgnored)
        kept |= rebootedBit;
    m_registers[address] = (m_registers[address] & kept) | (value & enabledBit);
    return reset && m_quirks.resetBitRestarts;
}

std::optional<qint64> Watchdog::run(qint64 fromMs, qint64 toMs)
{
    quint16 &control = m_registers[watchdogControl];
    if ((control & (enabledBit | trippedBit)) != enabledBit) {
        // The timer starts from the moment at which it is enabled or cleared.
        feed(toMs);
        return std::nullopt;
    }
    const qint64 dueMs =
        m_fedAtMs + qint64(m_registers[watchdogTimeout]) * (m_quirks.watchdogSeconds ? 1000 : 1);
    if (dueMs > toMs)
        return std::nullopt;
    control |= trippedBit;
    feed(toMs);
    return std::max(dueMs, fromMs);
}

} // namespace dam::sim
