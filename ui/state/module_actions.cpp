// What the window does to a module. Its picture of the module is in module.cpp.
#include "core/service/procedure.h"
#include "ui/state/bench.h"

namespace dam::ui {
namespace {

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

} // namespace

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

} // namespace dam::ui
