#pragma once

#include "core/sim/input_firmware.h"

#include <array>

namespace dam::sim {

// The DAM-E3025.
class RelayFirmware : public InputFirmware
{
public:
    explicit RelayFirmware(const Nameplate &nameplate);

protected:
    void run(qint64 fromMs, qint64 toMs) override;
    void trip() override;
    void load() override;
    void store(std::optional<int> address) override;

private:
    static constexpr int relayCount = 5;

    quint16 coils(int first);
    void setCoils(int first, quint16 bits);

    std::array<qint64, relayCount> m_pulsedMs{}; // How long each train has run.
};

} // namespace dam::sim
