#pragma once

#include "core/sim/cable.h"
#include "core/sim/clock.h"
#include "core/sim/faults.h"
#include "core/sim/quirks.h"
#include "core/sim/request_log.h"

#include <QHostAddress>
#include <QObject>

#include <memory>

namespace dam::sim {

class Firmware;
class MbapServer;
struct MbapAnswer;

// One simulated module with its Modbus TCP server. Use it from the thread that it lives in.
// It has no timer: its state catches up with the clock whenever someone looks.
class EthernetModule : public QObject
{
    Q_OBJECT

public:
    EthernetModule(QString model, std::unique_ptr<Firmware> firmware);
    ~EthernetModule() override;

    static QStringList models();
    QString model() const { return m_model; }

    // Takes addresses in 127.0.0.0/8 only, and stores the address and port in file 1.
    bool listen(const QHostAddress &address = QHostAddress::LocalHost, quint16 port = 0);
    // Instead of listen(). It is off until powerOn(), and then on port 502 unless file 1 has another.
    void plugInto(Cable *cable);
    bool isListening() const;
    QString errorString() const;
    QHostAddress address() const { return m_address; }
    quint16 port() const { return m_port; }
    QString target() const;

    // The last three return whether the module can be reached, at the address that file 1 holds.
    void powerOff();
    bool powerOn();
    bool powerCycle();
    // A port of 0 keeps the present one, as 502 needs privileges.
    bool initReset(const QHostAddress &factoryAddress, quint16 port = 0);

    // Addresses are the manuals' numbers: 1, 10001, 30257, 40065, 432769. A poke is no command: it
    // sets the value and nothing else. Both abort on an address that the model lacks.
    quint16 peek(int address);
    void poke(int address, quint16 value);

    // Bytes are in the order in which the version string reads right.
    QByteArray eeprom(int file) const;
    void setEeprom(int file, int offset, const QByteArray &bytes);

    // PDUs as received, lost ones included.
    QByteArrayList requests() const { return m_log.requests; }
    QByteArrayList writes() const { return m_log.writes; }
    void clearLog() { m_log = {.enabled = m_log.enabled}; }
    void setLogging(bool enabled) { m_log.enabled = enabled; }
    int connectionCount() const;

    void setFaults(FaultHook hook) { m_faults = std::move(hook); }
    Clock &clock() { return m_clock; }

    // Turning it on also enables every count and latch, and has counter 1 measure a frequency.
    void setLively(bool lively);

    // Channels are numbered as in the manuals: inputs and temperatures from 1, counters from 0.
    // On a DAM-E3070D setInput() drives a GATE pin; elsewhere addPulses() pulses an input.
    void setInput(int channel, bool on);
    void addPulses(int channel, quint32 count);
    void setFrequency(int counter, quint32 hertz);
    void setTemperature(int channel, double celsius);

private:
    Firmware &upToDate();
    MbapAnswer answer(quint8 unit, const QByteArray &pdu);
    void afterReply(bool (EthernetModule::*step)());
    bool listenAsStored();

    QString m_model;
    std::unique_ptr<Firmware> m_firmware;
    MbapServer *m_server;
    Cable *m_cable = nullptr;
    QHostAddress m_address;
    quint16 m_port = 0;
    bool m_powered = true;
    bool m_stepIsDue = false; // see afterReply()
    Clock m_clock;
    FaultHook m_faults;
    RequestLog m_log;
};

// Null for a name that models() does not list. The serial, up to 7 digits, gives the ID and the MAC.
std::unique_ptr<EthernetModule> makeEthernetModule(const QString &model, int serial = 1,
                                                   const Quirks &quirks = {});

} // namespace dam::sim
