// The window's picture of a module. What it does to one is in module_actions.cpp.
#include "ui/state/module.h"

#include "core/model/counter_rules.h"
#include "core/model/watchdog.h"
#include "core/service/backup_shelf.h"
#include "ui/state/bench.h"

namespace dam::ui {
namespace {

// A poll may be this much overdue before its values stop counting as live, whatever the timeout.
constexpr qint64 overdueMs = 2000;

// Passes a session's signal to the window's thread, for as long as the scope lives.
template <typename Value, typename Slot>
void relay(Session *session, void (Session::*signal)(const Value &), IoThread *io, QPointer<QObject> scope,
           Slot slot)
{
    QObject::connect(session, signal, session,
                     [=](const Value &value) { io->deliver(scope, [=] { slot(value); }); });
}

} // namespace

Module::Module(Bench &bench, int id, ModuleConfig config)
    : m_bench(bench), m_id(id), m_config(std::move(config)), m_errand(bench.io(), this)
{
    if (model())
        m_values = Snapshot(*model());
    m_sinceChanged.start();
}

Module::~Module()
{
    io().post([id = m_id](Workspace &workspace) { workspace.remove(id); });
}

IoThread &Module::io() const
{
    return m_bench.io();
}

bool Module::isLive() const
{
    return m_status.state == State::Online && ageMs() && *ageMs() < m_config.intervalMs + overdueMs;
}

bool Module::isTripped() const
{
    return model() && hasWatchdog(*model()) && m_values.isOn("watchdog.tripped");
}

bool Module::isRinging(int output) const
{
    return model() && model()->find("alarm.mode") && counter::alarmOwnsOutput(m_values, output) &&
           m_values.isOn(QString("do%1").arg(output));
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
    if (m_status.feeding && m_values.isOn("watchdog.enabled"))
        sentences << tr("%1: feeding stops, so its watchdog trips unless a PLC feeds it. %2")
                         .arg(name(), tripConsequence(m_values, m_config.naming()));
    if (m_changesRunning > 0)
        sentences << tr("%1 is being written, and may be left half done.").arg(name());
    if (m_expectedAt)
        sentences
            << tr("%1 moves to %2 at its next power cycle, and the workspace still has its old address.")
                   .arg(name(), m_expectedAt->toString());
    QStringList pulsing;
    for (const PointSpec *pulse : model()->match("relay*.pulse")) {
        if (m_values.isOn(pulse->name))
            pulsing << m_config.title(point(pulse->stem()));
    }
    if (!pulsing.isEmpty())
        sentences << tr("%1: the module goes on pulsing %2 by itself.").arg(name(), pulsing.join(", "));
    return sentences;
}

void Module::restart()
{
    if (m_status.feeding)
        record(Event::now(Event::Kind::Warning,
                          tr("This program has stopped feeding the watchdog, as it connects afresh.")));
    m_sessionScope = std::make_unique<QObject>();
    m_hadOutage = true;
    m_pending.clear();
    takeStatus({});
    if (m_suspended)
        return io().post([id = m_id](Workspace &workspace) { workspace.remove(id); });
    // `this` is used only back on the window's thread, and only while the scope that it owns lives.
    io().post([this, io = &io(), id = m_id, config = m_config,
               scope = QPointer(m_sessionScope.get())](Workspace &workspace) {
        Session *session = workspace.add(id, config.sessionOptions(), config.intervalMs);
        relay(session, &Session::statusChanged, io, scope,
              [this](const Status &status) { takeStatus(status); });
        relay(session, &Session::polled, io, scope, [this](const Batch &batch) { takeBatch(batch); });
        relay(session, &Session::happened, io, scope, [this](const Event &event) {
            if (event.kind != Event::Kind::Write) // write() records those
                record(event);
        });
        connect(session, &Session::polled, session,
                [io, id, session](const Batch &batch) { io->recordPoll(id, session->status(), batch); });
        session->setObjectName(config.name);
        const int unit = makeChannel({}, config.connection).unit;
        connect(session->link().get(), &Link::frame, session, [io, session, unit](const Frame &frame) {
            if (frame.unit == unit || frame.unit < 0)
                io->logFrame(session->objectName(), frame);
        });
    });
}

void Module::startAt(const Target &target)
{
    m_config.connection.target = target;
    restart();
}

void Module::setConfig(const ModuleConfig &config)
{
    const ModuleConfig before = std::exchange(m_config, config);
    if (config.model != before.model) {
        m_values = config.model ? Snapshot(*config.model) : Snapshot();
        m_recent.clear();
        m_sinceGood.invalidate();
    }
    if (!config.connectsLike(before))
        restart();
    io().post([id = m_id, name = config.name](Workspace &workspace) {
        if (Session *session = workspace.session(id))
            session->setObjectName(name);
    });
    m_dirty = true;
    emit configChanged();
}

void Module::takeStatus(const Status &status)
{
    m_status = status;
    m_dirty = true;
    if (status.identity && (status.identity->model != model() || status.identity->mac() != m_config.mac)) {
        const QString knownMac = std::exchange(m_config.mac, status.identity->mac());
        if (!knownMac.isEmpty() && knownMac != m_config.mac && !m_config.demo)
            record(Event::now(Event::Kind::Warning,
                              tr("This is another module than last time: MAC %1 instead of %2.")
                                  .arg(m_config.mac, knownMac)));
        if (status.identity->model != model())
            m_values = Snapshot(*status.identity->model);
        m_config.model = status.identity->model;
        emit configChanged();
    }
    emit statusChanged();
}

void Module::takeBatch(const Batch &batch)
{
    m_counts = batch.counts;
    m_dirty = true;
    const bool good = m_status.state == State::Online;
    // Nothing from before an outage may pass for a value read after it.
    const bool hadTrouble = hasTrouble();
    if (std::exchange(m_hadOutage, !good) && good)
        noteLostSettings(std::exchange(m_values, Snapshot(*model())), batch.readings);
    if (good) {
        m_values.update(batch.readings);
        m_sinceGood.start();
    }
    for (const auto &[point, sample] : batch.readings) {
        if (point->encoding == Encoding::Temperature || isCount(*point))
            m_recent[point].add(batch.time, sample.quality == Quality::Good ? *toNumber(sample.value) : gap);
    }
    emit polled(batch);
    if (hasTrouble() != hadTrouble)
        emit statusChanged();
}

void Module::noteLostSettings(const Snapshot &before, const Readings &now)
{
    QStringList lost;
    for (const auto &[point, sample] : now) {
        if (point->kind == Kind::Setting && sample.hasValue() && before[*point].hasValue() &&
            sample.value != before[*point].value)
            lost << point->label;
    }
    if (!lost.empty())
        record(Event::now(
            Event::Kind::Warning,
            tr("It came back with other settings than before: %1. The Backup tab can restore them.")
                .arg(lost.mid(0, 5).join("; ") + (lost.size() > 5 ? "; …" : ""))));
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
    m_bench.record({name(), event});
}

void Module::setSuspended(bool suspended)
{
    if (std::exchange(m_suspended, suspended) != suspended)
        restart();
}

QString Module::shelf() const
{
    return shelfFolder(*model(), m_config.mac, m_config.connection.target.toString());
}

} // namespace dam::ui
