#include "core/sim/rack.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace dam::sim {
namespace {

constexpr const char *serialModel = "DAM-3708";

} // namespace

QStringList Rack::models()
{
    return EthernetModule::models() << serialModel;
}

bool Rack::start(const Options &options)
{
    stop();
    m_error.clear();
    m_nextSerial = options.firstSerial;
    if (options.count < 1 || options.count > maxCount)
        return fail(tr("The count must be from 1 to %1, not %2.").arg(maxCount).arg(options.count));

    for (const QString &model : options.models.isEmpty() ? models() : options.models) {
        for (int copy = 0; copy < options.count; ++copy) {
            if (!(model == serialModel ? addStation(options) : addModule(model, options)))
                return false;
        }
    }
    return true;
}

void Rack::stop()
{
    m_entries.clear();
    m_modules.clear();
    m_bus.reset();
}

EthernetModule *Rack::module(const QString &target) const
{
    const auto found = std::find_if(m_modules.rbegin(), m_modules.rend(),
                                    [&](const auto &each) { return each->target() == target; });
    return found == m_modules.rend() ? nullptr : found->get();
}

QString Rack::swapForSpare(const QString &target)
{
    EthernetModule *old = module(target);
    if (!old)
        return {};
    old->powerOff();
    auto spare = makeEthernetModule(old->model(), m_nextSerial++);
    // Past the spares of earlier tries.
    for (quint32 step = 1; step < 100 && !spare->isListening(); ++step)
        spare->listen(QHostAddress(old->address().toIPv4Address() + step), old->port());
    spare->setLogging(false);
    spare->setLively(true);
    return m_modules.emplace_back(std::move(spare))->target();
}

void Rack::holdStill()
{
    for (const auto &each : m_modules)
        each->setLively(false);
    for (int number = 0; m_bus && m_bus->station(number); ++number)
        m_bus->station(number)->setLively(false);
}

bool Rack::operate(const QString &target, const QString &line)
{
    static const QRegularExpression form(
        R"(^(input|pulses|frequency|temperature) (\d{1,2}) (on|off|-?\d{1,9}(\.\d+)?)$)");
    const QStringList words = form.match(line.simplified()).capturedTexts();
    const QString what = words.value(1);
    const int channel = words.value(2).toInt();
    const bool isOn = words.value(3) == "on";
    const double number = words.value(3).toDouble();
    const auto entry = std::ranges::find(m_entries, target, &Entry::target);
    if (entry == m_entries.end() || (what == "input") != words.value(3).startsWith('o') ||
        (number < 0 && what != "temperature"))
        return false;
    const auto has = [&](const char *model, const QStringList &signalKinds, int first, int last) {
        return entry->model == model && signalKinds.contains(what) && channel >= first && channel <= last;
    };
    if (has(serialModel, {"input"}, 0, 7)) {
        Station *station = m_bus->station(target.section('@', -1).toInt());
        station->setInputs(quint8((station->inputs() & ~(1 << channel)) | isOn << channel));
        return true;
    }
    EthernetModule *simulated = module(target);
    if (!simulated ||
        !(has("DAM-E3025", {"input", "pulses"}, 1, 6) || has("DAM-E3013", {"input", "pulses"}, 1, 16) ||
          has("DAM-E3046", {"temperature"}, 1, 6) || has("DAM-E3070D", {"pulses", "frequency"}, 0, 1)))
        return false;
    if (what == "input")
        simulated->setInput(channel, isOn);
    else if (what == "pulses")
        simulated->addPulses(channel, quint32(number));
    else if (what == "frequency")
        simulated->setFrequency(channel, quint32(number));
    else
        simulated->setTemperature(channel, number);
    return true;
}

bool Rack::addModule(const QString &model, const Options &options)
{
    const int index = int(m_modules.size());
    auto added = makeEthernetModule(model, m_nextSerial++, options.quirks);
    if (!added)
        return fail(tr("There is no model \"%1\". The models are %2.").arg(model, models().join(", ")));
    const int port = options.address && index > 0 ? m_modules[0]->port()
                     : options.port == 0          ? 0
                                                  : options.port + index;
    if (port > 65535)
        return fail(tr("The modules do not fit between port %1 and port 65535.").arg(options.port));
    const QHostAddress address =
        options.address ? QHostAddress(*options.address + index) : QHostAddress::LocalHost;
    if (!address.isLoopback())
        return fail(tr("%1 is outside 127.0.0.0/8.").arg(address.toString()));
    if (!added->listen(address, port))
        return fail(tr("Cannot listen on %1:%2: %3.")
                        .arg(address.toString())
                        .arg(port)
                        .arg(asClause(added->errorString())));
    added->setLogging(false);
    added->setLively(true);
    m_entries.append({model, added->target()});
    m_modules.push_back(std::move(added));
    return true;
}

bool Rack::addStation(const Options &options)
{
    if (!m_bus) {
        m_bus = std::make_unique<SerialBus>(options.line);
        m_bus->setLogging(false);
    }
    if (!m_bus->open())
        return fail(tr("Cannot make the serial line that a simulated DAM-3708 needs."));
    int number = 0;
    while (m_bus->station(number))
        ++number;
    if (number > 255)
        return fail(tr("A bus has room for 256 stations."));
    StationSettings settings = options.station;
    settings.quirks = options.quirks;
    m_bus->addStation(number, settings).setLively(true);
    m_entries.append({serialModel, m_bus->path() + '@' + QString::number(number)});
    return true;
}

bool Rack::fail(const QString &error)
{
    stop();
    m_error = error;
    return false;
}

} // namespace dam::sim
