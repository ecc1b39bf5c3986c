#pragma once

#include <QElapsedTimer>

namespace dam::sim {

// Simulated time. It follows real time until a test freezes it.
class Clock
{
public:
    Clock() { m_real.start(); }

    qint64 nowMs() const { return m_offsetMs + (m_real.isValid() ? m_real.elapsed() : 0); }
    void advance(qint64 ms) { m_offsetMs += ms; }

    void freeze()
    {
        m_offsetMs = nowMs();
        m_real.invalidate();
    }

private:
    QElapsedTimer m_real;
    qint64 m_offsetMs = 0;
};

} // namespace dam::sim
