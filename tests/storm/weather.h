#pragma once

#include "core/sim/faults.h"

#include <QMap>

#include <random>

namespace dam::test {

constexpr int stormTimeoutMs = 120;

enum class Trouble {
    None,
    Late,
    Split,
    Doubled,
    Truncated,
    Garbled,
    Lost,
    Exception,
    Stall,
    Reboot,
    Unplug,
    Stranger
};

// What befalls one module's requests. The seed fixes the sequence; which request meets which trouble also
// depends on timing.
class Weather
{
public:
    explicit Weather(unsigned seed) : m_random(seed) {}

    int below(int bound) { return int(m_random() % unsigned(bound)); }

    // The first round has each trouble once, so that a short storm misses none.
    Trouble next()
    {
        ++m_requests;
        if (m_requests % 40 == 0 && m_requests / 40 <= int(Trouble::Stranger))
            return Trouble(m_requests / 40);
        const int draw = below(3000);
        if (draw < 3)
            return Trouble(int(Trouble::Reboot) + draw);
        if (draw < 200)
            return below(2) ? Trouble::Split : Trouble::Doubled;
        return draw < 280 ? Trouble(int(Trouble::Late) + below(8)) : Trouble::None;
    }

    // Modbus TCP has no checksum, so there only the header, the function and the byte count are garbled. In
    // FX-LINK it is mostly the data.
    sim::Fault fault(Trouble trouble, bool serial)
    {
        switch (trouble) {
        case Trouble::Late:
            return {.delayMs = below(2 * stormTimeoutMs)};
        case Trouble::Split:
            return {.pieces = 2 + below(4), .pieceGapMs = below(3), .doubled = below(4) == 0};
        case Trouble::Doubled:
            return {.doubled = true};
        case Trouble::Truncated:
            return {.truncateTo = 1 + below(serial ? 4 : 9), .disconnect = !serial && below(3) == 0};
        case Trouble::Garbled:
            if (below(3) == 0)
                return {.noise = QByteArray(1 + below(8), char(below(256)))};
            return {.garbleAt = !serial ? below(9) : below(3) ? 5 + below(4) : below(12)};
        case Trouble::Lost:
            return below(2) ? sim::Fault{.loseRequest = true} : sim::Fault{.loseReply = true};
        case Trouble::Exception:
            return serial ? sim::Fault() : exception();
        case Trouble::Stall:
            return {.delayMs = 2 * stormTimeoutMs + below(stormTimeoutMs)};
        case Trouble::Reboot:
        case Trouble::Unplug:
        case Trouble::Stranger:
            return {.loseReply = below(2) == 0};
        case Trouble::None:
            break;
        }
        return {};
    }

private:
    // A busy module has not acted. After the others it may have.
    sim::Fault exception()
    {
        const quint8 code = std::array<quint8, 4>{4, 5, 6, 0x0B}[below(4)];
        return {.loseRequest = code == 6 || below(2) == 0, .exception = code};
    }

    std::mt19937 m_random;
    int m_requests = 0;
};

} // namespace dam::test
