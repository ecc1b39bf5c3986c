#include "ui/state/workspace_model.h"

#include "core/base/text.h"
#include "core/families/catalog.h"

namespace dam::ui {
namespace {

constexpr int repaintMs = 40;
constexpr int frameBundleMs = 100;

ModuleConfig asStored(ModuleConfig config)
{
    config.basis.clear();
    return config;
}

} // namespace

WorkspaceModel::WorkspaceModel()
{
    connect(&m_traces, &Traces::listChanged, this, &WorkspaceModel::edited);
    connect(&m_alarms, &Alarms::rulesChanged, this, &WorkspaceModel::edited);
    connect(&m_soak, &LiveSoak::ruleChanged, this, &WorkspaceModel::edited);
    connect(&m_repaint, &QTimer::timeout, this, [this] {
        for (Module *module : std::as_const(m_modules))
            module->flush();
        emit repaintDue();
    });
    m_repaint.start(repaintMs);
    followEngine();
}

void WorkspaceModel::followEngine()
{
    m_engine.run([](Engine &engine) { engine.logFrames(frameBundleMs); });
    // A module may have been removed while its news was on the way.
    const auto toModule = [this](auto slot) {
        return [this, slot](int id, const auto &...news) {
            if (Module *module = m_byId.value(id))
                std::invoke(slot, module, news...);
        };
    };
    m_engine.listen(&Engine::statusChanged, this, toModule(&Module::takeStatus));
    m_engine.listen(&Engine::polled, this, toModule(&Module::takeBatch));
    m_engine.listen(&Engine::backedUp, this, toModule(&Module::backedUp));
    m_engine.listen(&Engine::alarmsChanged, this, toModule(std::bind_front(&Alarms::take, &m_alarms)));
    m_engine.listen(&Engine::logFailed, this, [this](const QString &text) { emit problem(text); });
    m_engine.listen(&Engine::logged, this, [this](const LoggedEvent &entry) {
        emit recorded(entry);
        emit marked(markOf(entry.module, entry.event));
    });
}

WorkspaceModel::~WorkspaceModel()
{
    // Neither is to see the modules go.
    m_engine.run([](Engine &engine) {
        engine.leaveAlarms(false);
        return engine.stopRecording();
    });
    m_byId.clear();
    qDeleteAll(std::exchange(m_modules, {}));
    m_engine.stop(); // while the simulated modules are there to answer a read-back
    // This ends them, and a start of theirs that is under way gets its answer first.
    QCoro::waitFor(m_demos.start({}));
}

QString WorkspaceModel::freeName(const QString &wanted) const
{
    const WorkspaceData present = data();
    QString name = wanted;
    for (int number = 2; present.find(name); ++number)
        name = QString("%1 (%2)").arg(wanted, QString::number(number));
    return name;
}

std::optional<SerialSettings> WorkspaceModel::busSettings(const Target &target) const
{
    for (const Module *module : m_modules) {
        if (target.isSerial() && module->config().connection.target.sharesLinkWith(target))
            return module->config().connection.serial;
    }
    return std::nullopt;
}

Module *WorkspaceModel::moduleAt(const Target &target) const
{
    const auto found = std::ranges::find_if(
        m_modules, [&](const Module *module) { return module->config().connection.target.isSameAs(target); });
    return found == m_modules.end() ? nullptr : *found;
}

Module *WorkspaceModel::moduleWith(const QString &mac) const
{
    const auto found = std::ranges::find_if(m_modules, [&](const Module *module) {
        return !mac.isEmpty() && !module->config().demo && module->config().mac == mac;
    });
    return found == m_modules.end() ? nullptr : *found;
}

Result<> WorkspaceModel::checkUnused(const Target &target, const Module *except) const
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

Result<Module *> WorkspaceModel::add(ModuleConfig config)
{
    const Target &target = config.connection.target;
    if (config.name.isEmpty())
        config.name = freeName(ModuleConfig::nameFor(target));
    if (const Result<> free = data().checkNew(config); !free)
        return fail(free.error());
    if (const auto bus = busSettings(target); bus && *bus != config.connection.serial)
        return fail(Cause::BadInput,
                    tr("%1 is in use with the settings %2, and all stations of a bus share their settings.")
                        .arg(target.serialPort, bus->toString()));
    Module *module = adopt(config);
    module->restart();
    emit edited();
    return module;
}

Module *WorkspaceModel::adopt(const ModuleConfig &config)
{
    auto *module = new Module(*this, m_nextId++, config);
    m_modules << module;
    m_byId[module->id()] = module;
    connect(module, &Module::polled, this,
            [this, module](const ModuleBatch &batch) { m_traces.take(module, batch.poll); });
    connect(module, &Module::statusChanged, this, [this, module] { emit moduleChanged(module); });
    connect(module, &Module::configChanged, this, [this, module, stored = asStored(config)]() mutable {
        emit moduleChanged(module);
        const ModuleConfig now = asStored(module->config());
        if (std::exchange(stored, now) != now)
            emit edited();
    });
    emit added(module);
    return module;
}

Result<> WorkspaceModel::checkFits(const ModuleConfig &config, const Module *replaced) const
{
    WorkspaceData others = data();
    if (replaced)
        others.modules.removeAt(m_modules.indexOf(replaced));
    return others.checkNew(config);
}

Result<> WorkspaceModel::update(Module *module, ModuleConfig config)
{
    if (const QString following = module->config().nameAt(config.connection.target);
        config.name == module->name() && !data().find(following))
        config.name = following;
    if (const Result<> free = checkFits(config, module); !free)
        return free;
    const ModelSpec *before = module->model();
    const bool keepsModel = isSameModel(config.model, before);
    if (!keepsModel)
        m_traces.removeAll(module);
    if (config.model && !keepsModel) {
        m_alarms.removeAll(module);
        m_soak.endIfItNeeds(module);
    }
    if (config.missingModel.isEmpty())
        m_waitingTraces.remove(module);
    if (!keepsModel && before)
        config.prepared.clear();
    module->setConfig(config);
    if (keepsModel && module->model() != before)
        m_traces.followReading(module, before->assumed);
    const Connection &connection = config.connection;
    for (Module *other : std::as_const(m_modules)) {
        ModuleConfig neighbour = other->config();
        if (connection.target.isSerial() && neighbour.connection.target.sharesLinkWith(connection.target) &&
            std::exchange(neighbour.connection.serial, connection.serial) != connection.serial)
            other->setConfig(neighbour);
    }
    return {};
}

void WorkspaceModel::remove(Module *module)
{
    if (module == m_onlyUnlocked)
        setLocked(true);
    // First, so that the recording sees it go with its rules still set.
    m_engine.run([id = module->id()](Engine &engine) { engine.removeModule(id); });
    m_traces.removeAll(module);
    m_alarms.removeAll(module);
    m_soak.endIfItNeeds(module);
    emit aboutToRemove(module);
    m_waitingTraces.remove(module);
    m_modules.removeOne(module);
    m_byId.remove(module->id());
    delete module;
    emit edited();
}

void WorkspaceModel::addDemoModules()
{
    for (ModuleConfig config : DemoRack::configs()) {
        const ModelSpec *model = config.model;
        if (std::ranges::any_of(
                m_modules, [&](Module *m) { return m->config().demo && isSameModel(m->model(), model); }))
            continue;
        config.name = freeName(config.name);
        if (!data().checkNew(config))
            break;
        Module *module = adopt(config);
        for (const PointSpec *temperature :
             m_traces.all().empty() ? module->model()->temperatures() : Points())
            m_traces.add(module, temperature->name);
    }
    startDemos();
    emit edited();
}

void WorkspaceModel::startDemos()
{
    QStringList models;
    QList<QPointer<Module>> demos;
    for (Module *module : std::as_const(m_modules)) {
        if (module->config().demo) {
            models << module->model()->name;
            demos << module;
            module->setSuspended(true);
        }
    }
    // Once the engine has let go of the old ones, or it would report their end as an outage.
    whenDone(m_engine.run([](Engine &) {}), this, [=, this](Nothing) {
        whenDone(m_demos.start(models), this, [=, this](const Result<QList<Target>> &targets) {
            if (!targets)
                emit problem(targets.error().message);
            for (qsizetype i = 0; targets && i < targets->size(); ++i) {
                if (demos[i])
                    demos[i]->startAt(targets->at(i));
            }
        });
    });
}

WorkspaceData WorkspaceModel::data() const
{
    WorkspaceData data;
    for (const Module *module : m_modules)
        data.modules << asStored(module->config());
    for (const Trace &trace : m_traces.all())
        data.traces.append({trace.module->name(), trace.name(), trace.colour, trace.hidden});
    for (const Module *module : m_modules) {
        for (const TraceConfig &trace : m_waitingTraces.value(module))
            data.traces.emplace_back(trace).module = module->name();
    }
    data.trendSpanMs = m_traces.spanMs();
    data.handover = m_handover;
    data.alarms = m_alarms.rules();
    data.soak = m_soak.rule();
    for (Band &band : data.soak.bands)
        band.of = {band.of.point, m_byId.value(band.of.moduleId)->name()};
    return data;
}

void WorkspaceModel::replaceAll(const WorkspaceData &data)
{
    setLocked(true);
    m_recording.stop();
    m_soak.setRule({});
    m_handover = data.handover;
    while (!m_modules.isEmpty())
        remove(m_modules.last());
    for (const ModuleConfig &config : data.modules) {
        Module *module = adopt(config);
        if (!config.demo)
            module->restart();
        if (!config.missingModel.isEmpty())
            emit problem(config.name + ": " + missingModelText(config.missingModel));
    }
    startDemos();
    for (const TraceConfig &trace : data.traces) {
        const auto module = std::ranges::find(m_modules, trace.module, &Module::name);
        if (module != m_modules.end() && !(*module)->config().missingModel.isEmpty())
            m_waitingTraces[*module] << trace;
        else if (module != m_modules.end())
            m_traces.add(*module, trace.point, trace.colour, trace.hidden);
    }
    m_traces.setSpanMs(data.trendSpanMs);
    QHash<QString, QList<AlarmRule>> rules;
    for (const AlarmRule &rule : data.alarms)
        rules[rule.module] << rule;
    for (Module *module : std::as_const(m_modules)) {
        if (rules.contains(module->name()))
            m_alarms.addAll(module, rules[module->name()]);
    }
    Soak soak = data.soak;
    for (Band &band : soak.bands) {
        const auto module = std::ranges::find(m_modules, band.of.module, &Module::name);
        band.of.moduleId = module == m_modules.end() ? 0 : (*module)->id();
    }
    soak.bands.removeIf([](const Band &band) { return band.of.moduleId == 0; });
    m_soak.setRule(soak);
}

void WorkspaceModel::setLocked(bool locked)
{
    if (m_locked == locked && !m_onlyUnlocked)
        return;
    m_locked = locked;
    m_onlyUnlocked = nullptr;
    m_engine.run([locked](Engine &engine) { engine.setLocked(locked); });
    emit lockChanged();
}

void WorkspaceModel::unlockOnly(Module *module)
{
    m_locked = true;
    m_onlyUnlocked = module;
    m_engine.run([id = module->id()](Engine &engine) { engine.unlockOnly(id); });
    emit lockChanged();
}

QStringList WorkspaceModel::groups() const
{
    QStringList names;
    for (const Module *module : m_modules)
        names << module->config().group;
    names.removeAll(QString());
    names.removeDuplicates();
    std::ranges::sort(names, nameOrder());
    return names;
}

void WorkspaceModel::setHandover(const Handover &handover)
{
    if (std::exchange(m_handover, handover) != handover)
        emit edited();
}

void WorkspaceModel::whenSettled(QObject *context, const std::function<void()> &next)
{
    if (isSettled())
        return next();
    whenDone(m_engine.run([](Engine &engine) { return engine.settle(); }), context,
             [=, this, writes = m_writesAsked](Nothing) {
                 m_writesSettled = writes;
                 whenSettled(context, next);
             });
}

void WorkspaceModel::addNote(const Mark &mark)
{
    m_engine.run([mark](Engine &engine) { engine.addNote(mark); });
    emit marked(mark);
}

} // namespace dam::ui
