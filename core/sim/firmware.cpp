#include "core/sim/firmware.h"

namespace dam::sim {

Firmware::Firmware(const Nameplate &nameplate)
    : quirks(nameplate.quirks), eeprom(nameplate.name, nameplate.serial, nameplate.quirks)
{
}

void Firmware::boot(qint64 nowMs)
{
    m_nowMs = nowMs;
    registers.restart(quirks.volatileKept);
    if (m_watchdog)
        m_watchdog->boot(nowMs);
    load();
}

void Firmware::advance(qint64 nowMs)
{
    if (const auto tripMs = m_watchdog ? m_watchdog->run(m_nowMs, nowMs) : std::nullopt) {
        run(std::exchange(m_nowMs, *tripMs), *tripMs);
        trip();
    }
    run(std::exchange(m_nowMs, nowMs), nowMs);
}

void Firmware::noteRequest()
{
    if (m_watchdog && quirks.anyRequestFeeds)
        m_watchdog->feed(m_nowMs);
}

void Firmware::write(int address, quint16 value)
{
    if (m_watchdog && Watchdog::owns(address)) {
        m_restartRequested |= m_watchdog->write(address, value, m_nowMs);
        return;
    }
    apply(address, value);
    if (quirks.autoStore)
        store(address);
}

void Firmware::fillBlocks()
{
    if (!quirks.blankBlocks)
        store(std::nullopt);
}

void Firmware::setInput(int, bool)
{
    qFatal("The simulated module has no digital inputs");
}

void Firmware::addPulses(int, quint32)
{
    qFatal("The simulated module counts no pulses");
}

void Firmware::setFrequency(int, quint32)
{
    qFatal("The simulated module measures no frequency");
}

void Firmware::setTemperature(int, double)
{
    qFatal("The simulated module measures no temperature");
}

void Firmware::requireChannel(int channel, int first, int last)
{
    if (channel < first || channel > last)
        qFatal("The simulated module has channels %d to %d, not %d", first, last, channel);
}

} // namespace dam::sim
