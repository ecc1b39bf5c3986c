#include "ui/state/module.h"

#include "core/model/counter_rules.h"
#include "core/model/watchdog.h"
#include "core/service/backup_shelf.h"
#include "core/service/procedure.h"
#include "ui/state/bench.h"

namespace dam::ui {
namespace {

// A poll may be this much overdue before its values stop counting as live, whatever the timeout.
constexpr qint64 overdueMs = 2000;

Error notOnline()
{
    return {Cause::Closed, Module::tr("The module is not online, so nothing was sent.")};
}

bool changedAddress(const Change &change)
{
    return change.succeeded() && change.what == "ip";
}

// The connection is closed again, for the session to have.
Task<Result<>> awaitArrival(Connection connection, Identity identity, std::stop_token stop)
{
    const Wait wait{.module = identity};
    const Result<Device> device = co_await awaitModule(connection, wait, stop);
    co_return device.map([](const Device &there) { there.channel.link->close(); });
}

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
    const QString name = QString("do%1").arg(output);
    return model() && model()->find("alarm.mode") && counter::alarmOwnsOutput(m_values, output) &&
           m_values.isOn(name);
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

bool Module::mayWrite()
{
    if (m_bench.isLocked())
        emit blockedByLock();
    else if (m_status.state != State::Online)
        emit problem(notOnline().message);
    else if (!m_status.identity->confirmed)
        emit problem(tr("The model was only inferred. Confirm it before writing."));
    else
        return true;
    return false;
}

void Module::post(bool writes, Session::Job job)
{
    io().post([writes, id = m_id, job = std::move(job)](Workspace &workspace) {
        Session *session = workspace.session(id);
        if (!session)
            job(fail(notOnline()));
        else if (writes)
            session->run(job);
        else
            session->look(job);
    });
}

void Module::write(const Assignments &assignments, Grouping grouping,
                   std::function<void(const WriteResults &)> done)
{
    const auto finish = [this, done = std::move(done)](const WriteResults &results) {
        takeResults(results);
        if (done)
            done(results);
    };
    if (!mayWrite())
        return finish(nothingSent(assignments, {Cause::Guard, {}}));
    for (const Assignment &assignment : assignments)
        m_pending << assignment.point;
    emit changed();
    io().post([=, io = &io(), id = m_id, self = QPointer<QObject>(this), bench = &m_bench,
               config = m_config](Workspace &workspace) {
        const auto deliver = [=](const WriteResults &results) {
            // The bench hears of a write even if its session, or the module, is gone by then.
            for (const WriteResult &result : results) {
                LoggedEvent entry{config.name, Event::of(result)};
                entry.event.label = config.channels.value(result.point->stem()).label;
                io->deliver(bench, [=] { bench->record(entry); });
            }
            io->deliver(self, [=] { finish(results); });
        };
        if (Session *session = workspace.session(id))
            session->write(assignments, grouping, deliver);
        else
            deliver(nothingSent(assignments, notOnline()));
    });
}

void Module::takeResults(const WriteResults &results)
{
    bool wroteSetting = false;
    for (const WriteResult &result : results) {
        m_pending.remove(result.point);
        if (!model() || model()->find(result.point->name) != result.point)
            continue;
        if (result.after.time != 0 && result.point->isReadable())
            m_values.update({{result.point, result.after}});
        if (result.error && !result.error->message.isEmpty())
            emit problem(
                QString("%1: %2. %3")
                    .arg(m_config.title(*result.point), outcomeText(result.outcome), result.error->message));
        wroteSetting |= result.point->kind == Kind::Setting && result.outcome != Outcome::NotSent;
    }
    emit changed();
    if (wroteSetting)
        emit settingsWritten();
}

void Module::setFeeding(bool feeding, std::function<void(bool)> done)
{
    const auto finish = [this, done = std::move(done)](const Result<> &result) {
        if (!result && !result.error().message.isEmpty())
            emit problem(result.error().message);
        if (done)
            done(result.has_value());
    };
    if (feeding && !mayWrite())
        return finish(fail(Cause::Guard, {}));
    io().post([=, io = &io(), id = m_id, self = QPointer<QObject>(this)](Workspace &workspace) {
        const auto deliver = [=](const Result<> &result) { io->deliver(self, [=] { finish(result); }); };
        if (Session *session = workspace.session(id))
            session->setFeeding(feeding, deliver);
        else
            deliver(fail(notOnline()));
    });
}

void Module::change(std::function<Task<Result<Report>>(Device)> procedure, QObject *context,
                    std::function<void(const Result<Report> &)> done)
{
    if (!mayWrite())
        return done(fail(Cause::Guard, tr("Nothing was written.")));
    ++m_changesRunning;
    // The bench hears of the changes even if the page, or the module, is gone by then.
    run(true, std::move(procedure), &m_bench,
        [bench = &m_bench, self = QPointer(this), name = name(), identity = *m_status.identity,
         context = QPointer(context), done = std::move(done)](const Result<Report> &report) {
            if (self)
                --self->m_changesRunning;
            if (report)
                bench->record(name, *report);
            if (self && report && !report->backupPath.isEmpty()) {
                emit self->backedUp();
                emit self->settingsWritten();
            }
            if (self && report && report->expectedAt)
                self->expect(*report->expectedAt, identity);
            else if (self && report && std::ranges::any_of(report->changes, changedAddress))
                self->stopExpecting(); // the move was taken back
            if (context)
                done(report);
        });
}

void Module::examine(QObject *context, std::function<void(const Diagnosis &)> done)
{
    io().post([io = &io(), id = m_id, config = m_config, context = QPointer(context),
               done = std::move(done)](Workspace &workspace) {
        const Session *session = workspace.session(id);
        if (!session)
            return io->deliver(context, [done] { done({.error = notOnline()}); });
        Channel channel = makeChannel(session->link(), config.connection);
        channel.priority = Priority::Poll;
        diagnose(config.connection, channel, {config.model, config.vouched})
            .then([=](const Diagnosis &diagnosis) { io->deliver(context, [=] { done(diagnosis); }); });
    });
}

void Module::expect(const Target &target, const Identity &identity)
{
    Connection there = m_config.connection;
    there.target = target;
    m_expectedAt = target;
    m_errand.run(std::bind_front(awaitArrival, there, identity), [this, target](const Result<> &arrived) {
        ModuleConfig config = m_config;
        config.connection.target = target;
        const Result<> moved = arrived.and_then([&] { return m_bench.update(this, config); });
        m_expectedAt.reset();
        if (moved)
            record(Event::now(
                Event::Kind::Notice,
                tr("The module answers at %1, and the workspace has that address.").arg(target.toString())));
        else if (moved.error().cause != Cause::Closed)
            emit problem(moved.error().message);
        emit moveEnded();
    });
}

void Module::stopExpecting()
{
    m_errand.stop();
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
