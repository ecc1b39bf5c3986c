#include "ui/state/demo_rack.h"

#include "core/families/catalog.h"

namespace dam::ui {
namespace {

ModuleConfig demoConfig(const ModelSpec &model)
{
    ModuleConfig config{.name = model.relays     ? QObject::tr("Pump relays")
                                : model.inputs   ? QObject::tr("Door contacts")
                                : model.analog   ? QObject::tr("Oven RTD")
                                : model.counters ? QObject::tr("Line counter")
                                                 : QObject::tr("Valves"),
                        .model = &model,
                        .demo = true};
    // Until the simulator has a target of its own. Nothing connects to this one.
    config.connection.target = *parseTarget(model.protocol == Protocol::FxLink ? "simulated@0" : "127.0.0.1");
    const auto label = [&](const Points &channels, size_t place, const QString &text) {
        if (place < channels.size())
            config.channels[channels[place]->stem()].label = text;
    };
    if (model.relays && model.inputs) {
        label(model.relays->channels, 0, QObject::tr("Pump"));
        label(model.inputs->channels, 0, QObject::tr("Flow meter"));
    }
    label(model.temperatures(), 0, QObject::tr("Inlet"));
    label(model.temperatures(), 1, QObject::tr("Core"));
    return config;
}

} // namespace

DemoRack::~DemoRack()
{
    postTo(m_worker.place(), [this] { m_rack.reset(); });
    m_worker.stop();
}

QList<ModuleConfig> DemoRack::configs()
{
    QList<ModuleConfig> all;
    for (const QString &name : sim::Rack::models())
        all << demoConfig(**findModel(name));
    return all;
}

Task<Result<QList<Target>>> DemoRack::start(const QStringList &models)
{
    return runOn(m_worker.place(), [this, models]() -> Result<QList<Target>> {
        m_rack->stop();
        // Serial numbers of their own, so that none has the MAC of one of damctl's.
        const sim::Rack::Options options{
            .models = models, .firstSerial = 9001, .line = sim::SerialBus::Line::Pipe};
        if (!models.isEmpty() && !m_rack->start(options))
            return fail(Cause::Guard, m_rack->errorString());
        QList<Target> targets;
        for (const sim::Rack::Entry &entry : m_rack->entries())
            targets << *parseTarget(entry.target);
        return targets;
    });
}

void DemoRack::powerCycle(const Target &target)
{
    postTo(m_worker.place(), [this, target] {
        if (sim::EthernetModule *simulated = m_rack->module(target.toString()))
            simulated->powerCycle();
    });
}

void DemoRack::holdStill()
{
    postTo(m_worker.place(), [this] { m_rack->holdStill(); });
}

void DemoRack::setInput(const Target &target, int channel, bool on)
{
    postTo(m_worker.place(), [=, this] {
        m_rack->operate(target.toString(), QString("input %1 %2").arg(channel).arg(on ? "on" : "off"));
    });
}

void DemoRack::addPulses(const Target &target, int channel, int count)
{
    postTo(m_worker.place(), [=, this] {
        m_rack->operate(target.toString(), QString("pulses %1 %2").arg(channel).arg(count));
    });
}

Task<QString> DemoRack::swapForSpare(const Target &target)
{
    return runOn(m_worker.place(), [this, target] { return m_rack->swapForSpare(target.toString()); });
}

} // namespace dam::ui
