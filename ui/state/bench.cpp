#include "ui/state/bench.h"

#include "core/sim/rack.h"
#include "ui/state/auto_backup.h"

namespace dam::ui {
namespace {

constexpr int repaintMs = 40;

// Windows has no pseudo-terminals.
bool canSimulate(const ModelSpec &model)
{
    return model.protocol != Protocol::FxLink || sim::SerialBus::isSupported();
}

ModuleConfig demoConfig(const ModelSpec &model)
{
    struct Demo {
        QString name;
        QMap<QString, QString> labels;
    };
    const QMap<QString, Demo> demos{
        {"DAM-E3025",
         {Bench::tr("Pump relays"), {{"relay1", Bench::tr("Pump")}, {"di1", Bench::tr("Flow meter")}}}},
        {"DAM-E3013", {Bench::tr("Door contacts"), {}}},
        {"DAM-E3046", {Bench::tr("Oven RTD"), {{"ch1", Bench::tr("Inlet")}, {"ch2", Bench::tr("Core")}}}},
        {"DAM-E3070D", {Bench::tr("Line counter"), {}}},
        {"DAM-3708", {Bench::tr("Valves"), {}}}};
    const Demo demo = demos.value(model.name, {model.name, {}});
    ModuleConfig config{.name = demo.name, .model = &model, .demo = true};
    // Until the simulator has a target of its own. Nothing connects to this one.
    config.connection.target = *parseTarget(model.protocol == Protocol::FxLink ? "simulated@0" : "127.0.0.1");
    for (const auto &[stem, label] : demo.labels.asKeyValueRange())
        config.channels[stem].label = label;
    return config;
}

} // namespace

Bench::Bench()
{
    connect(&m_traces, &Traces::listChanged, this, &Bench::edited);
    connect(&m_alarms, &Alarms::rulesChanged, this, &Bench::edited);
    connect(&m_repaint, &QTimer::timeout, this, [this] {
        for (Module *module : std::as_const(m_modules))
            module->flush();
        emit repaintDue();
    });
    m_repaint.start(repaintMs);
}

Bench::~Bench()
{
    qDeleteAll(m_modules);
    m_io.stop(); // while the log is there to take the outcome of a write under way
}

QString Bench::freeName(const QString &wanted) const
{
    const WorkspaceData present = data();
    QString name = wanted;
    for (int number = 2; present.find(name); ++number)
        name = QString("%1 (%2)").arg(wanted, QString::number(number));
    return name;
}

std::optional<SerialSettings> Bench::busSettings(const Target &target) const
{
    for (const Module *module : m_modules) {
        if (target.isSerial() && module->config().connection.target.sharesLinkWith(target))
            return module->config().connection.serial;
    }
    return std::nullopt;
}

Result<> Bench::checkUnused(const Target &target, const Module *except) const
{
    if (target.isSerial())
        return fail(Cause::BadInput, tr("This needs an Ethernet address, not a serial port."));
    for (const Module *module : m_modules) {
        if (module != except && module->config().connection.target.isSameAs(target))
            return fail(Cause::Guard, tr("%1 is in the workspace as \"%2\". Remove it first, as a module may "
                                         "allow only one connection.")
                                          .arg(target.toString(), module->name()));
    }
    return {};
}

Result<Module *> Bench::add(ModuleConfig config)
{
    const Target &target = config.connection.target;
    if (config.name.isEmpty()) {
        const QString place = target.isSerial()           ? tr("Station %1").arg(target.station)
                              : target.port == modbusPort ? target.host
                                                          : target.toString();
        config.name = freeName(place);
    }
    if (const Result<> free = data().checkNew(config); !free)
        return fail(free.error());
    if (const auto bus = busSettings(target); bus && *bus != config.connection.serial)
        return fail(Cause::BadInput, tr("%1 is in use at %2, and all stations of a bus share their settings.")
                                         .arg(target.serialPort, bus->toString()));
    Module *module = adopt(config);
    module->restart();
    emit edited();
    return module;
}

Module *Bench::adopt(const ModuleConfig &config)
{
    auto *module = new Module(*this, m_nextId++, config);
    m_modules << module;
    new AutoBackup(module);
    connect(module, &Module::polled, this, [this, module](const Batch &batch) {
        m_traces.take(module, batch);
        m_alarms.take(module, batch);
    });
    connect(module, &Module::statusChanged, this, [this, module] { emit moduleChanged(module); });
    connect(module, &Module::configChanged, this, [this, module] {
        emit moduleChanged(module);
        emit edited();
    });
    emit added(module);
    return module;
}

Result<> Bench::update(Module *module, const ModuleConfig &config)
{
    WorkspaceData others = data();
    others.modules.removeAt(m_modules.indexOf(module));
    if (const Result<> free = others.checkNew(config); !free)
        return free;
    if (config.model != module->model())
        m_traces.removeAll(module);
    if (config.model && config.model != module->model())
        m_alarms.removeAll(module);
    module->setConfig(config);
    const Connection &connection = config.connection;
    for (Module *other : std::as_const(m_modules)) {
        ModuleConfig neighbour = other->config();
        if (connection.target.isSerial() && neighbour.connection.target.sharesLinkWith(connection.target) &&
            std::exchange(neighbour.connection.serial, connection.serial) != connection.serial)
            other->setConfig(neighbour);
    }
    return {};
}

void Bench::remove(Module *module)
{
    m_traces.removeAll(module);
    m_alarms.removeAll(module);
    emit aboutToRemove(module);
    m_modules.removeOne(module);
    delete module;
    emit edited();
}

void Bench::addDemoModules()
{
    for (const QString &name : sim::Rack::models()) {
        const ModelSpec *model = *findModel(name);
        if (!canSimulate(*model) || std::ranges::any_of(m_modules, [&](Module *m) {
                return m->config().demo && m->model() == model;
            }))
            continue;
        ModuleConfig config = demoConfig(*model);
        config.name = freeName(config.name);
        if (!data().checkNew(config))
            break;
        Module *module = adopt(config);
        for (const PointSpec *temperature : m_traces.all().empty() ? model->match("ch*") : Points())
            m_traces.add(module, temperature);
    }
    startDemos();
    emit edited();
}

void Bench::powerCycleDemo(const Target &target)
{
    m_io.post([this, target](Workspace &) {
        if (sim::EthernetModule *simulated = m_io.rack().module(target.toString()))
            simulated->powerCycle();
    });
}

void Bench::swapDemoForSpare(Module *module, const std::function<void(const QString &)> &done)
{
    m_io.post([this, done, context = QPointer<QObject>(module),
               target = module->config().connection.target](Workspace &) {
        m_io.deliver(context, [done, spare = m_io.rack().swapForSpare(target.toString())] { done(spare); });
    });
}

void Bench::startDemos()
{
    sim::Rack::Options options{.firstSerial = 9001}; // so that none has the MAC of one of damctl's
    QList<QPointer<Module>> demos;
    QList<int> ids;
    for (Module *module : std::as_const(m_modules)) {
        if (module->config().demo && canSimulate(*module->model())) {
            options.models << module->model()->name;
            demos << module;
            ids << module->id();
        }
    }
    m_io.post([=, this, self = QPointer<QObject>(this)](Workspace &workspace) {
        for (const int id : ids)
            workspace.remove(id);
        sim::Rack &rack = m_io.rack();
        rack.stop();
        if (!ids.isEmpty() && !rack.start(options))
            return m_io.deliver(self, [this, text = rack.errorString()] { emit problem(text); });
        m_io.deliver(self, [demos, entries = rack.entries()] {
            for (qsizetype i = 0; i < entries.size(); ++i) {
                if (demos[i])
                    demos[i]->startAt(*parseTarget(entries[i].target));
            }
        });
    });
}

WorkspaceData Bench::data() const
{
    WorkspaceData data;
    for (const Module *module : m_modules)
        data.modules << module->config();
    for (const Trace &trace : m_traces.all())
        data.traces.append({trace.module->name(), trace.point->name, trace.colour, trace.hidden});
    data.trendSpanMs = m_traces.spanMs();
    data.alarms = m_alarms.rules();
    return data;
}

void Bench::replaceAll(const WorkspaceData &data)
{
    setLocked(true);
    m_recording.stop();
    while (!m_modules.isEmpty())
        remove(m_modules.last());
    for (const ModuleConfig &config : data.modules) {
        Module *module = adopt(config);
        if (!config.demo)
            module->restart();
    }
    startDemos();
    for (const TraceConfig &trace : data.traces) {
        const auto module = std::ranges::find(m_modules, trace.module, &Module::name);
        if (module != m_modules.end() && (*module)->model() && (*module)->model()->find(trace.point))
            m_traces.add(*module, &(*module)->point(trace.point), trace.colour, trace.hidden);
    }
    m_traces.setSpanMs(data.trendSpanMs);
    for (const AlarmRule &rule : data.alarms) {
        if (const auto module = std::ranges::find(m_modules, rule.module, &Module::name);
            module != m_modules.end())
            m_alarms.add(*module, rule);
    }
}

void Bench::setLocked(bool locked)
{
    if (std::exchange(m_locked, locked) != locked)
        emit lockChanged();
}

void Bench::record(const QString &module, const Report &report)
{
    for (const Change &change : report.changes)
        record({module, change.event()});
}

void Bench::record(const LoggedEvent &entry)
{
    const Result<> kept = m_log.append(entry);
    if (!std::exchange(m_logFailed, !kept) && !kept)
        emit problem(kept.error().message);
    emit recorded(entry);
    emit marked(markOf(entry.module, entry.event));
}

} // namespace dam::ui
