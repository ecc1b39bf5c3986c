#include "core/sim/ethernet_module.h"

#include "core/sim/counter_firmware.h"
#include "core/sim/mbap_server.h"
#include "core/sim/modbus_functions.h"
#include "core/sim/relay_firmware.h"
#include "core/sim/rtd_firmware.h"
#include "core/sim/words.h"

namespace dam::sim {
namespace {

template <class Kind>
std::unique_ptr<Firmware> makeFirmware(const Nameplate &nameplate)
{
    return std::make_unique<Kind>(nameplate);
}

struct EthernetModel {
    const char *name;
    const char *misprint; // The name in its manual's example of a version string.
    std::unique_ptr<Firmware> (*make)(const Nameplate &);
};

constexpr std::array<EthernetModel, 4> ethernetModels = {{
    {"DAM-E3025", "DAM-E3024", makeFirmware<RelayFirmware>},
    {"DAM-E3013", "DAM-E3016", makeFirmware<InputFirmware>},
    {"DAM-E3046", "DAM-E3046", makeFirmware<RtdFirmware>},
    {"DAM-E3070D", "DAM-E3016", makeFirmware<CounterFirmware>},
}};

} // namespace

std::unique_ptr<EthernetModule> makeEthernetModule(const QString &model, int serial, const Quirks &quirks)
{
    for (const auto &[name, misprint, make] : ethernetModels) {
        if (model == name)
            return std::make_unique<EthernetModule>(
                model, make({quirks.misprintedName ? misprint : name, serial, quirks}));
    }
    return nullptr;
}

EthernetModule::EthernetModule(QString model, std::unique_ptr<Firmware> firmware)
    : m_model(std::move(model)), m_firmware(std::move(firmware)),
      m_server(new MbapServer(std::bind_front(&EthernetModule::answer, this),
                              m_firmware->quirks.oneConnection, this))
{
    m_firmware->fillBlocks();
}

EthernetModule::~EthernetModule() = default;

QStringList EthernetModule::models()
{
    QStringList names;
    for (const EthernetModel &model : ethernetModels)
        names.append(model.name);
    return names;
}

bool EthernetModule::listen(const QHostAddress &address, quint16 port)
{
    if (!m_server->listen(address, port))
        return false;
    if (!std::exchange(m_powered, true))
        m_firmware->boot(m_clock.nowMs());
    m_address = address;
    m_port = m_server->port();
    m_firmware->eeprom.storeNetwork(m_address, m_port);
    return true;
}

void EthernetModule::plugInto(Cable *cable)
{
    powerOff();
    m_cable = cable;
    m_port = 502;
}

bool EthernetModule::isListening() const
{
    return m_server->isListening();
}

QString EthernetModule::errorString() const
{
    return m_server->errorString();
}

QString EthernetModule::target() const
{
    return m_address.toString() + ':' + QString::number(m_port);
}

int EthernetModule::connectionCount() const
{
    return m_server->connectionCount();
}

void EthernetModule::powerOff()
{
    upToDate();
    if (std::exchange(m_powered, false) && m_cable)
        m_cable->takeDown();
    m_server->close();
}

bool EthernetModule::powerOn()
{
    if (std::exchange(m_powered, true))
        return isListening();
    m_firmware->boot(m_clock.nowMs());
    return listenAsStored();
}

bool EthernetModule::powerCycle()
{
    powerOff();
    return powerOn();
}

bool EthernetModule::initReset(const QHostAddress &factoryAddress, quint16 port)
{
    powerOff();
    if (port != 0)
        m_port = port;
    m_firmware->eeprom.storeNetwork(factoryAddress, m_port);
    return powerOn();
}

quint16 EthernetModule::peek(int address)
{
    return upToDate().registers[address];
}

void EthernetModule::poke(int address, quint16 value)
{
    upToDate().poke(address, value);
}

QByteArray EthernetModule::eeprom(int file) const
{
    return m_firmware->eeprom.bytes(file, 0, Eeprom::fileSize);
}

void EthernetModule::setEeprom(int file, int offset, const QByteArray &bytes)
{
    m_firmware->eeprom.setBytes(file, offset, bytes);
}

void EthernetModule::setLively(bool lively)
{
    upToDate().setLively(lively);
}

void EthernetModule::setInput(int channel, bool on)
{
    upToDate().setInput(channel, on);
}

void EthernetModule::addPulses(int channel, quint32 count)
{
    upToDate().addPulses(channel, count);
}

void EthernetModule::setFrequency(int counter, quint32 hertz)
{
    upToDate().setFrequency(counter, hertz);
}

void EthernetModule::setTemperature(int channel, double celsius)
{
    upToDate().setTemperature(channel, celsius);
}

Firmware &EthernetModule::upToDate()
{
    if (m_powered)
        m_firmware->advance(m_clock.nowMs());
    return *m_firmware;
}

MbapAnswer EthernetModule::answer(quint8 unit, const QByteArray &pdu)
{
    m_log.add(pdu, isModbusWrite(pdu));
    // A copy, as a hook may replace itself.
    const FaultHook hook = m_faults;
    const Fault fault = hook ? hook(pdu) : Fault();
    const Quirks &quirks = m_firmware->quirks;
    const QByteArray exception =
        fault.exception ? QByteArray(1, char(pdu[0] | 0x80)) + char(fault.exception) : QByteArray();
    if (fault.loseRequest || !m_powered || m_stepIsDue || (quirks.onlyUnit1 && unit != 1))
        return {exception, fault};

    const QByteArray reply = executeModbus(upToDate(), pdu);
    if (m_firmware->takeRestartRequest())
        afterReply(&EthernetModule::powerCycle);
    else if (quirks.networkAtOnce && reply.startsWith(char(21)) && wordAt(pdu, 3) == 1)
        afterReply(&EthernetModule::listenAsStored);
    return {fault.exception ? exception : reply, fault};
}

// Queued, so that the reply leaves before the connection ends. On Windows the next request can overtake it.
void EthernetModule::afterReply(bool (EthernetModule::*step)())
{
    m_stepIsDue = true;
    const auto unlessOff = [this, step] {
        m_stepIsDue = false;
        if (m_powered)
            (this->*step)();
    };
    QMetaObject::invokeMethod(this, unlessOff, Qt::QueuedConnection);
}

bool EthernetModule::listenAsStored()
{
    const StoredNetwork stored = m_firmware->eeprom.storedNetwork(m_port);
    if (isListening() && stored.ip == m_address && stored.port == m_port)
        return true;
    if (isListening() && m_cable)
        m_cable->takeDown();
    m_address = stored.ip;
    m_port = stored.port;
    if (!(m_cable ? m_server->adopt(m_cable->bringUp(stored)) : m_server->listen(m_address, m_port)))
        return false;
    m_port = m_server->port();
    return true;
}

} // namespace dam::sim
