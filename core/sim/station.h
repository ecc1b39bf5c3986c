#pragma once

#include "core/sim/clock.h"
#include "core/sim/quirks.h"

#include <QByteArray>

namespace dam::sim {

struct StationSettings {
    int baud = 38400;
    int format = 1; // 1 or 4
    bool sum = true;
    Quirks quirks;
};

// One DAM-3708. Bit 0 of a byte is channel 0.
class Station
{
public:
    Station(int number, const StationSettings &settings);

    int number() const { return m_number; }
    const StationSettings &settings() const { return m_settings; }
    Clock &clock() { return m_clock; }

    quint8 outputs() const { return m_outputs; }
    void setOutputs(quint8 outputs);
    quint8 inputs() const;
    void setInputs(quint8 inputs) { m_inputs = inputs; }
    void setLively(bool lively) { m_lively = lively; }

    bool isPowered() const { return m_powered; }
    void setPowered(bool powered);

    // Frames start at their ENQ. answer() takes a complete one, and signs its reply as `sender`.
    bool isComplete(const QByteArray &frame) const;
    QByteArray answer(const QByteArray &frame, int sender);

private:
    struct Result {
        QByteArray data;
        QByteArray nakCode;
    };

    Result check(const QByteArray &frame);
    Result execute(const QByteArray &command, const QByteArray &body);
    quint16 word() const;
    void writeWord(quint16 value, quint16 mask);
    quint8 reportedOutputs() const;

    int m_number;
    StationSettings m_settings;
    Clock m_clock;
    bool m_powered = true;
    bool m_lively = false;
    quint8 m_inputs = 0;
    quint8 m_outputs = 0;
    quint8 m_staleOutputs = 0; // What a read shows until m_refreshAtMs.
    qint64 m_refreshAtMs = 0;
};

} // namespace dam::sim
