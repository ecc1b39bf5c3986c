// What the engine sees of a module. What it does to one is in supervised_module_jobs.cpp.
#include "core/workspace/supervised_module.h"

#include "core/families/counter_rules.h"
#include "core/model/point_text.h"
#include "core/workspace/recorded_points.h"

namespace dam {

Points ModuleStatus::unstored() const
{
    return stored && *stored ? (*stored)->unstored() : Points();
}

SupervisedModule::SupervisedModule(ModuleConfig config, Supervision supervision)
    : m_config(std::move(config)), m_supervision(std::move(supervision)), m_feedingDue(m_supervision.feeds)
{
    m_config.applyAssumptions();
    connect(&m_backups, &AutoBackup::saved, this, &SupervisedModule::backedUp);
    connect(&m_backups, &AutoBackup::failed, this,
            [this](const QString &text) { emit happened(Event::warning(text)); });
    connect(&m_stored, &StoredWatch::looked, this, [this](const StoredState &state) {
        m_status.stored = state;
        emit statusChanged(m_status);
    });
    takeModel();
}

SessionOptions SupervisedModule::sessionOptions() const
{
    SessionOptions options{m_config.connection, m_config.model, m_config.modelConfirmed};
    if (!m_supervision.polls)
        options.plan = {};
    else if (m_supervision.points)
        options.plan = [wanted = m_supervision.points](const ModelSpec &model) {
            return PollPlan::around(model, withCompanions(model, wanted(model)));
        };
    return options;
}

void SupervisedModule::setConfig(const ModuleConfig &config)
{
    if (config.mac != m_config.mac && !config.mac.isEmpty())
        m_lost = {};
    const ModuleConfig before = std::exchange(m_config, config);
    m_config.applyAssumptions();
    if (before.name != m_config.name)
        emit happened(Event::now(Event::Kind::Notice, tr("Renamed from %1.").arg(before.name)));
    noteCorrections(before);
    if (m_config.model != m_values.model())
        takeModel();
    m_config.learn(m_status.basis);
    redescribe();
}

void SupervisedModule::noteCorrections(const ModuleConfig &before)
{
    for (const PointSpec *channel : m_config.model ? m_config.model->temperatures() : Points()) {
        const QString was = correctionText(before.channels.value(channel->stem()).correction);
        const QString is = correctionText(m_config.channels.value(channel->stem()).correction);
        if (was != is)
            emit happened(
                Event::now(Event::Kind::Notice, tr("Correction of %1: %2. Before: %3. A PLC does not see it.")
                                                    .arg(m_config.title(*channel), is, was)));
    }
}

void SupervisedModule::redescribe()
{
    Soak soak = m_soak;
    soak.bands.clear();
    for (const Band &band : std::as_const(m_soak.bands)) {
        QStringList names = m_config.model ? namesFor(*m_config.model, band.of.point) : QStringList();
        // A probe that was meant for this very module must be missed, if it has no such point.
        if (names.isEmpty() && (!m_config.model || !band.of.module.isEmpty()))
            names << band.of.point;
        for (const QString &name : std::as_const(names))
            soak.bands.append({{name}, band.limits});
    }
    m_polls.configure(m_config, m_recordedPoints, m_alarms.rules(), soak.isSet() ? soak : Soak());
    emit described();
}

void SupervisedModule::takeModel()
{
    const ModelSpec *model = m_config.model;
    m_values = model ? Snapshot(*model) : Snapshot();
    m_basisPoints = model ? basisPoints(*model) : Points();
    m_recordedPoints = !model                 ? Points()
                       : m_supervision.points ? m_supervision.points(*model)
                                              : model->select(&PointSpec::isLive);
    m_pointsPassedOn = model ? withCompanions(*model, m_recordedPoints).size() : 0;
    m_status.basis.clear();
    m_status.lostSettings.clear();
    m_status.stored.reset();
    m_lost = {};
    announce(m_alarms.setModel(model));
    redescribe();
    if (!m_alarms.all().isEmpty())
        emit alarmsChanged();
}

void SupervisedModule::setSession(const std::shared_ptr<Session> &session)
{
    if (m_session)
        m_session->disconnect(this);
    stopTimed();
    m_session = session;
    m_leftOffline |= m_status.state == State::Offline;
    m_backups.setSession(session);
    m_stored.setSession(session);
    m_status.stored.reset();
    static_cast<Status &>(m_status) = {};
    if (!session)
        return;
    connect(session.get(), &Session::identified, this, &SupervisedModule::checkIdentity);
    connect(session.get(), &Session::identified, this, &SupervisedModule::feedAsAsked);
    connect(session.get(), &Session::statusChanged, this, &SupervisedModule::takeStatus);
    connect(session.get(), &Session::polled, this, &SupervisedModule::takeBatch);
    connect(session.get(), &Session::happened, this, &SupervisedModule::happened);
}

void SupervisedModule::checkIdentity(const Identity &identity)
{
    const QString knownMac = m_config.mac;
    m_polls.setIdentity(identity);
    if (!m_supervision.polls)
        m_status.identity = identity;
    if (!identity.model || !m_config.learn(identity))
        return;
    if (!knownMac.isEmpty() && knownMac != m_config.mac) {
        dismissLostSettings();
        m_lost = {};
        if (!m_config.demo)
            emit happened(
                Event::warning(tr("A different module answers now: MAC %1 instead of %2.")
                                   .arg(m_config.mac.isEmpty() ? tr("unknown") : m_config.mac, knownMac)));
    }
    if (m_config.model != m_values.model())
        takeModel();
    redescribe();
}

void SupervisedModule::takeStatus(const Status &status)
{
    const bool arrives = status.state == State::Online && m_status.state != State::Online;
    // A session reports the end only of its own outage.
    if (status.state != State::Connecting && std::exchange(m_leftOffline, false) && arrives)
        emit happened(Event::now(Event::Kind::Return, Session::tr("Online.")));
    static_cast<Status &>(m_status) = status;
    emit statusChanged(m_status);
    if (arrives)
        m_backups.noteOnline(m_supervision.backsUpIfNew);
}

void SupervisedModule::takeBatch(const Batch &batch)
{
    if (m_status.state == State::Online) {
        m_values.update(batch.readings);
        takeBasis(batch.readings);
        checkSettings(batch);
        checkCounterAlarms();
        if (m_supervision.watchesStored)
            m_stored.take(m_values);
        feedAsAsked();
    }
    if (m_supervision.pollLimit > 0 && m_pollCount++ >= m_supervision.pollLimit)
        return;
    ModuleBatch passed{batch, m_polls.take(batch)};
    if (m_supervision.points)
        passed.readings.resize(std::min(batch.readings.size(), m_pointsPassedOn));
    const ModuleAlarms::Outcome alarms = m_alarms.take(m_status.state, passed.poll);
    announce(alarms.changes);
    if (alarms.hasNews)
        emit alarmsChanged();
    emit polled(passed);
}

void SupervisedModule::takeBasis(const Readings &readings)
{
    bool changed = false;
    for (const PointSpec *point : m_basisPoints) {
        const auto reading = std::ranges::find(readings, point, &Reading::point);
        if (reading == readings.end() || !reading->sample.hasValue())
            continue;
        const QString text = basisText(*m_config.model, *point, reading->sample.value);
        changed |= std::exchange(m_status.basis[point->name], text) != text;
    }
    if (!changed)
        return;
    const QStringList before = m_config.outdatedCorrections();
    m_config.learn(m_status.basis);
    if (m_config.hasCorrections())
        redescribe();
    emit statusChanged(m_status);
    const QStringList outdated = m_config.outdatedCorrections();
    if (outdated.size() <= before.size())
        return;
    const bool isOtherReading =
        std::ranges::any_of(m_config.model->temperatures(), [this](const PointSpec *point) {
            return m_config.isCorrectionOfAnotherReading(*point);
        });
    const QString text =
        isOtherReading
            ? tr("The correction of %1 is not applied: it was made with other compatibility settings.")
            : tr("The correction of %1 is not applied: it was made with another range or other calibration "
                 "factors.");
    emit happened(Event::warning(text.arg(outdated.join(", ")), Event::Condition::CorrectionOutdated));
}

void SupervisedModule::checkSettings(const Batch &batch)
{
    const Assignments newly = m_lost.take(batch, m_status.feeding);
    if (!newly.empty())
        emit happened(Event::warning(
            (batch.afterBreak ? tr("The module came back with different settings: %1.")
                              : tr("The watchdog was switched off while this program feeds it: %1."))
                .arg(lostSettingsText(newly)),
            Event::Condition::SettingsLost));
    if (!newly.empty() || m_lost.pendingCount() != qsizetype(m_status.lostSettings.size()))
        publishLostSettings();
}

void SupervisedModule::checkCounterAlarms()
{
    const std::optional<Counters> &counters = m_values.model()->counters;
    for (const PointSpec *output : counters && counters->hasAlarms ? counters->outputs : Points()) {
        const bool isOn = counter::isAlarmOutputOn(m_values, *output);
        if (!m_values[output].hasValue() || isOn == m_counterAlarms.contains(output->channel))
            continue;
        isOn ? void(m_counterAlarms.insert(output->channel)) : void(m_counterAlarms.remove(output->channel));
        const PointSpec &count = *counter::countAtLimit(m_values, *output);
        const PointSpec &limit = counter::limitOf(*m_values.model(), *output);
        Event event =
            Event::now(Event::Kind::Alarm,
                       isOn ? tr("Counter alarm: %1 has reached %2, and the module has switched %3 on.")
                                  .arg(m_config.title(count),
                                       m_config.settingText(limit, m_values[limit].value, m_values),
                                       m_config.title(*output))
                            : tr("The counter alarm on %1 has ended.").arg(m_config.title(*output)));
        event.step = isOn ? Event::Step::Raised : Event::Step::Cleared;
        emit happened(event);
        if (isOn)
            emit alarmRaised(m_config.name + ": " + event.text);
    }
}

void SupervisedModule::publishLostSettings()
{
    m_status.lostSettings = m_lost.pending();
    emit statusChanged(m_status);
}

void SupervisedModule::dismissLostSettings()
{
    m_lost.dismiss();
    if (!m_status.lostSettings.empty())
        publishLostSettings();
}

void SupervisedModule::announce(const QList<AlarmChange> &changes)
{
    for (const AlarmChange &change : changes) {
        emit happened(change.event);
        emit alarmTurned(change);
        if (change.turn == AlarmChange::Raised)
            emit alarmRaised(m_config.name + ": " + change.event.text);
    }
}

void SupervisedModule::withdrawAlarms()
{
    announce(m_alarms.setRules({}));
}

void SupervisedModule::setAlarms(const QList<AlarmRule> &rules)
{
    announce(m_alarms.setRules(rules));
    redescribe();
    emit alarmsChanged();
}

void SupervisedModule::restoreAlarms(const QList<AlarmStatus> &states)
{
    m_alarms.restore(states);
    emit alarmsChanged();
}

void SupervisedModule::acknowledge(const AlarmRule &rule)
{
    if (!m_alarms.acknowledge(rule))
        return;
    Event event = Event::now(Event::Kind::Alarm, tr("Acknowledged: %1").arg(alarmTitle(rule, m_config)));
    event.step = Event::Step::Acknowledged;
    emit happened(event);
    emit alarmsChanged();
}

void SupervisedModule::setSoak(const Soak &soak)
{
    if (std::exchange(m_soak, soak) != soak)
        redescribe();
}

} // namespace dam
