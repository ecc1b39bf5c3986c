#pragma once

#include "core/sim/firmware.h"

#include <array>

namespace dam::sim {

// The DAM-E3070D.
class CounterFirmware : public Firmware
{
public:
    explicit CounterFirmware(const Nameplate &nameplate);

    void poke(int address, quint16 value) override;
    void setLively(bool lively) override;
    void setInput(int channel, bool on) override;
    void addPulses(int channel, quint32 count) override;
    void setFrequency(int counter, quint32 hertz) override;

protected:
    void run(qint64 fromMs, qint64 toMs) override;
    void apply(int address, quint16 value) override;
    void load() override;
    void store(std::optional<int> address) override;

private:
    bool measuresFrequency(int counter);
    bool isCounting(int counter);
    bool isGateOpen(int counter);
    void countUp(int counter, quint64 pulses);
    void measure(int counter, qint64 nowMs);
    void reset(int counter);

    // Bit 0 is DO0 and bit 1 is DO1.
    quint16 alarmOutputs();
    void updateAlarms();

    std::array<quint32, 2> m_hertz{}; // The signal at each input.
    std::array<bool, 2> m_gatePins{};
    quint16 m_alarmOutputOn = 0;
    bool m_lively = false;
};

} // namespace dam::sim
