#pragma once

#include "core/sim/firmware.h"

namespace dam::sim {

// The DAM-E3013, and the input half of the DAM-E3025.
class InputFirmware : public Firmware
{
public:
    explicit InputFirmware(const Nameplate &nameplate, int inputCount = 16);

    void setLively(bool lively) override;
    void setInput(int channel, bool on) override;
    void addPulses(int channel, quint32 count) override;

protected:
    void run(qint64 fromMs, qint64 toMs) override;
    void apply(int address, quint16 value) override;

private:
    void toggle(int index, qint64 edges);

    int m_inputCount;
    bool m_lively = false;
};

} // namespace dam::sim
