#pragma once

#include "core/sim/eeprom.h"
#include "core/sim/registers.h"
#include "core/sim/watchdog.h"

#include <utility>

namespace dam::sim {

struct Nameplate {
    QByteArray name; // As the version string gives it.
    int serial;
    Quirks quirks;
};

// What an Ethernet module does, apart from talking. A subclass maps its registers and gives them life.
class Firmware
{
public:
    explicit Firmware(const Nameplate &nameplate);
    virtual ~Firmware() = default;
    Q_DISABLE_COPY_MOVE(Firmware)

    const Quirks quirks;
    Registers registers;
    Eeprom eeprom;

    // Every other call acts at the time last given to one of these two.
    void boot(qint64 nowMs);
    void advance(qint64 nowMs);

    void noteRequest();
    // A client's write to a writable address.
    void write(int address, quint16 value);
    bool takeRestartRequest() { return std::exchange(m_restartRequested, false); }
    virtual bool isProtected(int /*file*/) { return false; }

    // Brings the power-on blocks in line with the running settings, unless they are to start blank.
    void fillBlocks();

    virtual void poke(int address, quint16 value) { registers[address] = value; }
    virtual void setLively(bool lively) = 0;
    virtual void setInput(int channel, bool on);
    virtual void addPulses(int channel, quint32 count);
    virtual void setFrequency(int counter, quint32 hertz);
    virtual void setTemperature(int channel, double celsius);

protected:
    void addWatchdog() { m_watchdog.emplace(registers, quirks); }
    static void requireChannel(int channel, int first, int last);

    virtual void run(qint64 fromMs, qint64 toMs) = 0;
    virtual void apply(int address, quint16 value) = 0;
    virtual void trip() {}
    // Between the registers and the power-on blocks. A store without an address takes all settings.
    virtual void load() {}
    virtual void store(std::optional<int> /*address*/) {}

private:
    std::optional<Watchdog> m_watchdog;
    qint64 m_nowMs = 0;
    bool m_restartRequested = false;
};

} // namespace dam::sim
