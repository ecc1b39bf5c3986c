#include "tests/storm/victims.h"

#include "tests/support/devices.h"

namespace dam::test {

sim::Fault Victim::meet(const QByteArray &request, bool isWrite, bool serial)
{
    if (isWrite) {
        EXPECT_FALSE(m_lastWrites.contains(request)) << "Sent twice: " << request.toHex().toStdString();
        m_lastWrites = m_lastWrites.mid(m_lastWrites.size() > 3) << request;
        ++writesSeen;
    }
    feedGaps.noteRequest();
    stirInputs();
    std::ranges::for_each(witnesses, &Witness::look);
    const sim::Fault fault = m_tally.storming && !m_struck ? draw(serial) : sim::Fault();
    if (isWrite)
        holdsLastWrite = !fault.loseRequest;
    if (request == feedRequest() && !fault.loseRequest)
        feedGaps.noteFeed();
    if (fault.loseRequest || fault.loseReply || fault.delayMs || fault.exception || fault.truncateTo ||
        fault.garbleAt || !fault.noise.isEmpty())
        feedGaps.noteFault();
    return fault;
}

sim::Fault Victim::draw(bool serial)
{
    const Trouble trouble = m_weather.next();
    ++m_tally.requests;
    ++m_tally.troubles[trouble];
    if (trouble >= Trouble::Reboot) {
        m_struck = true;
        // Just after this request, so that it may fall between a write and its read-back.
        QTimer::singleShot(m_weather.below(2), this, [this, trouble] {
            const std::function<void()> end = strike(trouble);
            holdsLastWrite = false;
            trouble == Trouble::Reboot ? feedGaps.noteFault() : feedGaps.noteOutage();
            QTimer::singleShot(trouble == Trouble::Reboot ? 0 : m_weather.below(600), this, [this, end] {
                end();
                m_struck = false;
            });
        });
    }
    return m_weather.fault(trouble, serial);
}

namespace {

QStringList numbered(const QString &form, int first, int last)
{
    QStringList names;
    for (int number = first; number <= last; ++number)
        names << form.arg(number);
    return names;
}

bool isModbusWrite(const QByteArray &pdu)
{
    return QByteArray::fromHex("05060f1015").contains(pdu[0]);
}

class EthernetVictim : public Victim
{
public:
    EthernetVictim(const QString &name, int serial, unsigned seed, Tally &tally)
        : Victim(seed, tally), m_module(sim::makeEthernetModule(name, serial)),
          m_twin(sim::makeEthernetModule(name, 1000 + serial)),
          m_other(sim::makeEthernetModule(name == "DAM-E3025" ? "DAM-E3013" : "DAM-E3025", 2000 + serial))
    {
        // An address of its own, so that no other test can take its port during an outage.
        m_module->clock().freeze();
        if (!m_module->listen(QHostAddress(0x7F4D0000U + serial)))
            throw std::runtime_error(m_module->errorString().toStdString());
        model = name;
        target = m_module->target();
        m_module->setLogging(false);
        m_module->setFaults([this](const QByteArray &pdu) {
            return meet(pdu, isModbusWrite(pdu) && pdu != feedRequest(), false); // a feed is no repeat
        });
        for (sim::EthernetModule *stranger : {m_twin.get(), m_other.get()}) {
            stranger->setLogging(false);
            stranger->setLively(true);
            stranger->setFaults([](const QByteArray &pdu) {
                EXPECT_FALSE(isModbusWrite(pdu)) << "A stranger got " << pdu.toHex().toStdString();
                return sim::Fault();
            });
        }
        describe();
    }

    void setPowered(bool powered) override { powered ? void(m_module->powerOn()) : m_module->powerOff(); }

private:
    // Addresses are the manuals' own.
    void watch(const QStringList &points, int address, int words)
    {
        witnesses.emplace_back(points, [=, this] {
            Witness::State state;
            for (int at = address; at < address + words * points.size(); at += words)
                state.push_back(m_module->peek(at) + (words == 2 ? m_module->peek(at + 1) * 65536.0 : 0));
            return state;
        });
    }

    void describe()
    {
        if (model == "DAM-E3046") {
            witnesses.emplace_back(QStringList{"ch1"}, [this] { return Witness::State{m_celsius}; }, 0.01);
            watch(numbered("ch%1.raw", 1, 6), 30257, 2);
            watch({"range"}, 40257, 1);
            nthWrite = [](int n) { return "range=" + hexText((n % 2 ? 0x40 : 0x20) + n / 2 % 5); };
        } else if (model == "DAM-E3070D") {
            watch(numbered("counter%1.value", 0, 1), 40793, 2);
            watch({"alarm.limit0"}, 40806, 2);
            nthWrite = [](int n) { return QString("alarm.limit0=%1").arg(65'000 + 7 * n); };
        } else if (model == "DAM-E3013") {
            watch(numbered("di%1.count", 1, 16), 40065, 2);
            watch(numbered("di%1", 1, 16), 10001, 1);
            watch({"watchdog.timeout_ms"}, 40514, 1);
            nthWrite = [](int n) { return QString("watchdog.timeout_ms=%1").arg(1000 + n % 60'000); };
        } else {
            watch(numbered("di%1.count", 1, 6), 40065, 2);
            watch(numbered("di%1", 1, 6), 10001, 1);
            watch(numbered("relay%1", 1, 5), 1, 1);
            volatileSetting = "di1.count_enabled";
            putBack = [this] { m_module->poke(40131, 1); };
            nthWrite = [](int n) { return QString("relay%1=%2").arg(1 + n % 5).arg(n / 5 % 2); };
        }
    }

    void stirInputs() override
    {
        if (model == "DAM-E3046") {
            m_celsius = 5 + m_weather.below(9000) / 100.0; // within every range
            m_module->setTemperature(1, m_celsius);
            return;
        }
        const bool counters = model == "DAM-E3070D";
        for (int word = 0; word < 4; ++word)
            m_module->poke((counters ? 40793 : 40065) + word, quint16(m_weather.below(65536)));
        if (!counters)
            m_module->setInput(1 + m_weather.below(6), m_weather.below(2));
    }

    std::function<void()> strike(Trouble trouble) override
    {
        m_module->powerOff();
        sim::EthernetModule *stranger = m_weather.below(3) ? m_twin.get() : m_other.get();
        if (trouble == Trouble::Stranger)
            stranger->listen(m_module->address(), m_module->port());
        return [this, stranger] {
            stranger->powerOff();
            EXPECT_TRUE(m_module->powerOn());
        };
    }

    std::unique_ptr<sim::EthernetModule> m_module;
    std::unique_ptr<sim::EthernetModule> m_twin;
    std::unique_ptr<sim::EthernetModule> m_other;
    double m_celsius = 20;
};

class StationVictim : public Victim
{
public:
    StationVictim(std::shared_ptr<sim::SerialBus> bus, int number, unsigned seed, Tally &tally)
        : Victim(seed, tally), m_bus(std::move(bus)), m_station(*m_bus->station(number))
    {
        model = "DAM-3708";
        target = m_bus->path() + '@' + QString::number(number);
        witnesses.emplace_back(numbered("in%1", 0, 7) + numbered("out%1", 0, 7), [this] {
            Witness::State bits;
            for (int bit = 0; bit < 16; ++bit)
                bits.push_back((m_station.inputs() | m_station.outputs() << 8) >> bit & 1);
            return bits;
        });
        nthWrite = [](int n) { return QString("out%1=%2").arg(n % 8).arg(n / 8 % 2); };
    }

    sim::Fault hear(const QByteArray &frame) { return meet(frame, frame.mid(5, 2) == "BW", true); }
    void setPowered(bool powered) override { m_station.setPowered(powered); }

private:
    void stirInputs() override { m_station.setInputs(quint8(m_weather.below(256))); }

    // A DAM-3708 has no identity, so a stranger in its place is the same as a reboot.
    std::function<void()> strike(Trouble trouble) override
    {
        if (trouble != Trouble::Unplug) {
            setPowered(false);
            return [this] { setPowered(true); };
        }
        m_bus->unplug();
        return [this] { EXPECT_TRUE(m_bus->open()); };
    }

    std::shared_ptr<sim::SerialBus> m_bus;
    sim::Station &m_station;
};

} // namespace

std::unique_ptr<Victim> ethernetVictim(const QString &model, int serial, unsigned seed, Tally &tally)
{
    return std::make_unique<EthernetVictim>(model, serial, seed, tally);
}

std::vector<std::unique_ptr<Victim>> serialVictims(unsigned seed, Tally &tally)
{
    const std::shared_ptr<sim::SerialBus> bus = startBus({1, 2});
    auto first = std::make_unique<StationVictim>(bus, 1, seed, tally);
    auto second = std::make_unique<StationVictim>(bus, 2, seed + 1, tally);
    bus->setLogging(false);
    bus->setFaults([one = first.get(), two = second.get()](const QByteArray &frame) {
        return (frame.mid(1, 2) == "01" ? one : two)->hear(frame);
    });
    std::vector<std::unique_ptr<Victim>> victims;
    victims.push_back(std::move(first));
    victims.push_back(std::move(second));
    return victims;
}

} // namespace dam::test
