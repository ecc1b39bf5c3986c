// The window's picture of a module. What it does to one is in module_actions.cpp.
#include "ui/state/module.h"

#include "core/families/counter_rules.h"
#include "core/families/watchdog.h"
#include "core/model/point_text.h"
#include "core/service/backup/backup_store.h"
#include "ui/state/capture_run.h"
#include "ui/state/workspace_model.h"

namespace dam::ui {
namespace {

// A poll may be this much overdue before its values stop counting as live, whatever the timeout.
constexpr qint64 overdueMs = 2000;

} // namespace

Module::Module(WorkspaceModel &workspace, int id, ModuleConfig config)
    : m_workspace(workspace), m_id(id), m_config(std::move(config)), m_arrival(workspace.engine(), this)
{
    m_config.applyAssumptions();
    resetValues();
    m_sinceChanged.start();
    engine().run([id, config = m_config](Engine &there) {
        there.addModule(id, config, {.backsUpIfNew = true, .watchesStored = true});
    });
    connect(this, &Module::backedUp, this, [this] { m_lastBackup = {}; });
}

Module::~Module()
{
    engine().run([id = m_id](Engine &there) { there.removeModule(id); });
}

EngineThread &Module::engine() const
{
    return m_workspace.engine();
}

void Module::resetValues()
{
    m_values = model() ? Snapshot(*model()) : Snapshot();
}

bool Module::isLive() const
{
    return m_status.state == State::Online && ageMs() && *ageMs() < m_config.intervalMs + overdueMs;
}

bool Module::isTripped() const
{
    return dam::isTripped(m_values);
}

void Module::setAlarmRaised(bool isRaised)
{
    if (std::exchange(m_hasRaisedAlarm, isRaised) == isRaised)
        return;
    m_dirty = true;
    emit statusChanged();
}

bool Module::hasCounterAlarm() const
{
    return model() && model()->counters &&
           std::ranges::any_of(model()->counters->outputs, [this](const PointSpec *output) {
               return counter::isAlarmOutputOn(m_values, *output);
           });
}

std::optional<qint64> Module::ageMs() const
{
    return m_sinceGood.isValid() ? std::optional(m_sinceGood.elapsed()) : std::nullopt;
}

void Module::resetExtremes()
{
    for (auto &[point, recent] : m_recent)
        recent.resetExtent();
    m_dirty = true;
}

QStringList Module::leavingConsequences() const
{
    QStringList sentences;
    if (!model())
        return sentences;
    if (m_status.feeding && isWatchdogEnabled(m_values))
        sentences << tr("%1: feeding stops, so its watchdog trips unless a PLC feeds it. %2")
                         .arg(name(), tripConsequence(m_values, m_config.naming()));
    for (const TimedProgress &timed : m_status.timed) {
        const QString output = m_config.title(*timed.point);
        if (timed.isSwitched && !isLive())
            sentences << tr("%1 does not answer, so %2 cannot be switched back, and may stay %3.")
                             .arg(name(), output, stateText(*timed.point, !timed.endsOn));
        else
            sentences
                << tr("%1: the timing of %2 stops, and the output is switched back.").arg(name(), output);
    }
    for (const auto &[point, endsOn] : m_owed) {
        if (const PointSpec *output = model()->find(point))
            sentences << name() + ": " +
                             QObject::tr("%1 was not put back, and may still be %2.")
                                 .arg(m_config.title(*output), stateText(*output, !endsOn));
    }
    if (const auto *capture = findChild<CaptureRun *>(); capture && capture->isRunning())
        sentences << tr("%1: a calibration point is being captured, and is lost.").arg(name());
    if (isBeingWritten())
        sentences << tr("%1 is being written, and the write may be left incomplete.").arg(name());
    if (m_expectedAt)
        sentences
            << tr("%1 moves to %2 at its next power cycle, and the workspace still has its old address.")
                   .arg(name(), m_expectedAt->toString());
    QStringList pulsing;
    for (const PointSpec *pulse : model()->withRole(Role::Pulse)) {
        if (m_values.isOn(pulse))
            pulsing << m_config.title(*model()->partOf(*pulse, Role::Output));
    }
    if (!pulsing.isEmpty())
        sentences << tr("%1: the module continues the pulse train on %2.").arg(name(), pulsing.join(", "));
    return sentences;
}

void Module::restart()
{
    ++m_restarting;
    m_hadOutage = true;
    static_cast<Status &>(m_status) = {};
    m_status.timed.clear();
    m_dirty = true;
    const auto reconnect = [id = m_id, config = m_config, suspended = m_suspended](Engine &there) {
        there.setConfig(id, config);
        suspended || config.disconnected ? there.disconnectModule(id) : there.connectModule(id);
    };
    whenDone(engine().run(reconnect), this, [this](Nothing) { --m_restarting; });
    emit statusChanged();
}

void Module::startAt(const Target &target)
{
    m_config.connection.target = target;
    m_suspended = false;
    restart();
}

void Module::setConfig(const ModuleConfig &config)
{
    const ModuleConfig before = std::exchange(m_config, config);
    m_config.applyAssumptions();
    if (!isSameModel(model(), before.model))
        m_observations.clear();
    if (model() != before.model) {
        resetValues();
        m_status = {};
        m_recent.clear();
        m_sinceGood.invalidate();
    }
    m_config.learn(m_status.basis);
    if (m_config.connectsLike(before))
        engine().run([id = m_id, config = m_config](Engine &there) { there.setConfig(id, config); });
    else
        restart();
    m_dirty = true;
    emit configChanged();
}

void Module::edit(const std::function<void(ModuleConfig &)> &change)
{
    ModuleConfig config = m_config;
    change(config);
    if (config != m_config)
        setConfig(config);
}

void Module::keep(const std::function<void(ModuleConfig &)> &change)
{
    edit(change);
    emit m_workspace.workDone();
}

void Module::takeStatus(const ModuleStatus &status)
{
    if (m_restarting > 0)
        return;
    m_status = status;
    m_dirty = true;
    const bool newIdentity = status.identity && m_config.learn(*status.identity);
    if (newIdentity)
        m_observations.clear();
    if (m_values.model() != model())
        resetValues();
    if (m_config.learn(status.basis) || newIdentity)
        emit configChanged();
    emit statusChanged();
}

void Module::takeBatch(const ModuleBatch &batch)
{
    if (m_restarting > 0)
        return;
    m_counts = batch.counts;
    m_dirty = true;
    const bool good = m_status.state == State::Online;
    const auto troubles = [this] { return std::tuple(isTripped(), hasCounterAlarm()); };
    const auto troublesBefore = troubles();
    // Panels read again after a break. If that read is what costs the connection, they must stop.
    const bool amidARead = std::exchange(m_readSinceBatch, false) || m_readsRunning > 0;
    const bool repeated = batch.afterBreak && std::exchange(m_brokeAmidARead, amidARead) && amidARead;
    const bool brokeUnseen = batch.afterBreak && !repeated && !m_hadOutage;
    // Nothing from before an outage may pass for a value read after it.
    if (std::exchange(m_hadOutage, !good) && good)
        resetValues();
    if (good) {
        m_values.update(batch.readings);
        m_sinceGood.start();
        std::erase_if(m_owed, [&](const auto &owed) {
            return std::ranges::any_of(batch.readings, [&](const Reading &read) {
                return read.point->name == owed.first && read.sample.value == Value(owed.second);
            });
        });
    }
    for (const auto &[point, sample] : batch.readings) {
        // Extremes in another unit would pass for this one's.
        if (point->isAnalog() && sample.hasValue() &&
            std::exchange(m_recentUnits[point], sample.unit) != sample.unit)
            m_recent.erase(point);
        if (point->isAnalog() || point->isCount())
            m_recent[point].add(batch.time, sample.quality == Quality::Good ? *toNumber(sample.value) : gap);
    }
    emit polled(batch);
    if (brokeUnseen)
        emit interrupted();
    if (troubles() != troublesBefore)
        emit statusChanged();
}

void Module::flush()
{
    // Ages move on by themselves.
    if (std::exchange(m_dirty, false) || m_sinceChanged.hasExpired(500)) {
        m_sinceChanged.start();
        emit changed();
    }
}

void Module::record(const Event &event)
{
    engine().run([entry = LoggedEvent{name(), event}](Engine &there) { there.log(entry); });
}

void Module::setSuspended(bool suspended)
{
    if (std::exchange(m_suspended, suspended) != suspended)
        restart();
}

std::optional<qint64> Module::lastBackupTime() const
{
    if (const QString folder = model() ? backupFolder() : QString(); folder != m_lastBackup.first) {
        const QList<StoredBackup> backups = folder.isEmpty() ? QList<StoredBackup>() : storedBackups(folder);
        m_lastBackup = {folder, backups.isEmpty() ? std::nullopt : std::optional(backups.first().time)};
    }
    return m_lastBackup.second;
}

QString Module::backupFolder() const
{
    return backupStoreFolder(*model(), m_config.mac, m_config.connection.target.toString());
}

} // namespace dam::ui
