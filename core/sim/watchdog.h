#pragma once

#include "core/sim/quirks.h"
#include "core/sim/registers.h"

#include <optional>

namespace dam::sim {

// Registers 40513-40515. Times are those of the module's clock.
class Watchdog
{
public:
    Watchdog(Registers &registers, const Quirks &quirks);

    static bool owns(int address);

    void boot(qint64 nowMs);
    void feed(qint64 nowMs) { m_fedAtMs = nowMs; }
    // True if the write asks the module to restart.
    [[nodiscard]] bool write(int address, quint16 value, qint64 nowMs);
    // Gives the time of a trip that falls in the span.
    std::optional<qint64> run(qint64 fromMs, qint64 toMs);

private:
    Registers &m_registers;
    const Quirks &m_quirks;
    qint64 m_fedAtMs = 0;
};

} // namespace dam::sim
