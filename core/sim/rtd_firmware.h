#pragma once

#include "core/sim/firmware.h"

#include <array>

namespace dam::sim {

// The DAM-E3046.
class RtdFirmware : public Firmware
{
public:
    explicit RtdFirmware(const Nameplate &nameplate);

    bool isProtected(int file) override;
    void poke(int address, quint16 value) override;
    void setLively(bool lively) override { m_lively = lively; }
    void setTemperature(int channel, double celsius) override;

protected:
    void run(qint64 fromMs, qint64 toMs) override;
    void apply(int address, quint16 value) override;
    void load() override;
    void store(std::optional<int> address) override;

private:
    static constexpr int channelCount = 6;

    struct Sensor {
        double celsius;
        double swing = 0; // Degrees either way, while lively.
        int periodS = 60;
        bool poked = false; // Its raw number stays as a test set it.
    };

    double temperature(int index, qint64 nowMs) const;
    quint32 inWordOrder(quint32 bits) const;
    float factor(int address);

    std::array<Sensor, channelCount> m_sensors = {
        {{55, 35, 180}, {62, 24, 210}, {23, 1.5, 300}, {38, 6, 70}, {81, 4, 45}, {46, 12, 120}}};
    int m_phaseS; // Keeps the modules of a rack apart.
    bool m_lively = false;
};

} // namespace dam::sim
