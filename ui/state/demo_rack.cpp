#include "ui/state/demo_rack.h"
#include "core/families/catalog.h"

namespace dam::ui {
namespace {

ModuleConfig demoConfig(const ModelSpec &model)
{
    struct Demo {
        QString name;
        QMap<QString, QString> labels;
    };
    const QMap<QString, Demo> demos{
        {"DAM-E3025",
         {QObject::tr("Pump relays"), {{"relay1", QObject::tr("Pump")}, {"di1", QObject::tr("Flow meter")}}}},
        {"DAM-E3013", {QObject::tr("Door contacts"), {}}},
        {"DAM-E3046",
         {QObject::tr("Oven RTD"), {{"ch1", QObject::tr("Inlet")}, {"ch2", QObject::tr("Core")}}}},
        {"DAM-E3070D", {QObject::tr("Line counter"), {}}},
        {"DAM-3708", {QObject::tr("Valves"), {}}}};
    const Demo demo = demos.value(model.name, {model.name, {}});
    ModuleConfig config{.name = demo.name, .model = &model, .demo = true};
    // Until the simulator has a target of its own. Nothing connects to this one.
    config.connection.target = *parseTarget(model.protocol == Protocol::FxLink ? "simulated@0" : "127.0.0.1");
    for (const auto &[stem, label] : demo.labels.asKeyValueRange())
        config.channels[stem].label = label;
    return config;
}

} // namespace

DemoRack::~DemoRack()
{
    postTo(m_worker.place(), [this] { m_rack.reset(); });
    m_worker.stop();
}

// Windows has no pseudo-terminals.
bool DemoRack::canSimulate(const ModelSpec &model)
{
    return model.protocol != Protocol::FxLink || sim::SerialBus::isSupported();
}

QList<ModuleConfig> DemoRack::configs()
{
    QList<ModuleConfig> all;
    for (const QString &name : sim::Rack::models()) {
        if (const ModelSpec &model = **findModel(name); canSimulate(model))
            all << demoConfig(model);
    }
    return all;
}

Task<Result<QList<Target>>> DemoRack::start(const QStringList &models)
{
    return runOn(m_worker.place(), [this, models]() -> Result<QList<Target>> {
        m_rack->stop();
        // Serial numbers of their own, so that none has the MAC of one of damctl's.
        if (!models.isEmpty() && !m_rack->start({.models = models, .firstSerial = 9001}))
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

Task<QString> DemoRack::swapForSpare(const Target &target)
{
    return runOn(m_worker.place(), [this, target] { return m_rack->swapForSpare(target.toString()); });
}

} // namespace dam::ui
