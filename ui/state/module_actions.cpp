// What the window does to a module. Its picture of the module is in module.cpp.
#include "core/service/procedure.h"
#include "ui/state/workspace_model.h"

namespace dam::ui {
namespace {

bool changedAddress(const Change &change)
{
    return change.succeeded() && change.what == "ip";
}

// The connection is closed again, for the session to have.
Task<Result<>> awaitArrival(Connection connection, Identity identity, Tell tell, std::stop_token stop)
{
    const Wait wait{.module = identity, .tell = tell};
    const Result<Device> device = co_await awaitModule(connection, wait, stop);
    co_return device.map([](const Device &there) { there.endpoint.link->close(); });
}

} // namespace

bool Module::isLocked() const
{
    return m_workspace.isLocked(this);
}

bool Module::mayWrite()
{
    const Result<> ready = checkWritable(m_status);
    if (isLocked())
        emit blockedByLock();
    else if (!ready)
        emit problem(ready.error().cause == Cause::Guard
                         ? tr("The model was only inferred. Confirm it before writing.")
                         : ready.error().message);
    return ready && !isLocked();
}

void Module::onEngine(const std::function<void(SupervisedModule &)> &work) const
{
    engine().run([id = m_id, work](Engine &there) {
        if (const auto supervised = there.module(id))
            work(*supervised);
    });
}

void Module::write(const WriteRequest &request, const WriteDone &done)
{
    if (!mayWrite())
        return done ? done(nothingSent(request.assignments, {Cause::Guard, {}})) : void();
    for (const Assignment &assignment : request.assignments)
        m_pending.insert(assignment.point);
    m_workspace.noteWriteAsked();
    emit changed();
    whenDone(engine().run([id = m_id, request](Engine &there) { return there.write(id, request); }), this,
             [this, request, done](const WriteOutcome &outcome) {
                 for (const Assignment &assignment : request.assignments)
                     m_pending.extract(assignment.point);
                 takeResults(outcome.results);
                 if (!outcome.warnings.isEmpty())
                     emit writeHeld(
                         {{request.assignments, request.grouping, outcome.warnings}, outcome, done});
                 else if (done)
                     done(outcome.results);
             });
}

void Module::takeResults(const WriteResults &results)
{
    for (const WriteResult &result : results) {
        if (!model() || model()->find(result.point->name) != result.point)
            continue;
        if (result.after.time != 0 && result.point->isReadable())
            m_values.update({{result.point, result.after}});
        if (result.error && !result.error->message.isEmpty())
            emit problem(
                QString("%1: %2. %3")
                    .arg(m_config.title(*result.point), outcomeText(result.outcome), result.error->message));
    }
    emit changed();
}

void Module::setFeeding(bool feeding, std::function<void(bool)> done)
{
    const auto finish = [this, done = std::move(done)](const Result<> &result) {
        if (!result && !result.error().message.isEmpty())
            emit problem(result.error().message);
        if (done)
            done(result.has_value());
    };
    if (!feeding) {
        onEngine(&SupervisedModule::stopFeeding);
        finish({});
    } else if (mayWrite()) {
        whenDone(engine().run([id = m_id](Engine &there) { return there.startFeeding(id); }), this, finish);
    } else {
        finish(fail(Cause::Guard, {}));
    }
}

void Module::dismissLostSettings()
{
    onEngine(&SupervisedModule::dismissLostSettings);
}

void Module::runTimed(const TimedRequest &request, QObject *context,
                      const std::function<void(const TimedOutcome &)> &done, const std::stop_token &stop)
{
    whenDone(engine().run([=, id = m_id](Engine &there) { return there.runTimed(id, request, stop); }), this,
             [=, this, context = QPointer(context)](const TimedOutcome &outcome) {
                 if (outcome.isLeftSwitched)
                     m_owed[request.point->name] = outcome.endsOn;
                 if (context)
                     done(outcome);
             });
}

std::optional<bool> Module::owedState(const PointSpec &output) const
{
    return m_owed.contains(output.name) ? std::optional(m_owed.at(output.name)) : std::nullopt;
}

void Module::stopTimed()
{
    onEngine([](SupervisedModule &there) { there.stopTimed(); });
}

void Module::testWatchdog(QObject *context, const std::function<void(const Result<WatchdogTrip> &)> &done,
                          const std::stop_token &stop)
{
    whenDone(engine().run([stop, id = m_id](Engine &there) { return there.testWatchdog(id, stop); }), context,
             done);
}

void Module::lookAtStored()
{
    onEngine([](SupervisedModule &there) { there.stored().look(); });
}

void Module::runWriting(const WritingProcedure &procedure, QObject *context,
                        std::function<void(const Result<ProcedureResult> &)> done,
                        const std::stop_token &stop)
{
    if (!mayWrite())
        return done(fail(Cause::Guard, tr("Nothing was written.")));
    ++m_changesRunning;
    m_workspace.noteWriteAsked();
    whenDone(engine().run([=, id = m_id](Engine &there) { return there.runWriting(id, procedure, stop); }),
             this,
             [this, identity = *m_status.identity, context = QPointer(context),
              done = std::move(done)](const Result<ProcedureResult> &report) {
                 --m_changesRunning;
                 if (report && report->expectedAt)
                     expect(*report->expectedAt, identity);
                 else if (report && std::ranges::any_of(report->changes, changedAddress))
                     stopExpecting(); // the move was taken back
                 emit procedureEnded();
                 if (context)
                     done(report);
             });
}

void Module::examine(QObject *context, std::function<void(const Diagnosis &)> done)
{
    whenDone(engine().run([id = m_id](Engine &there) { return there.diagnose(id); }), context,
             [observations = m_observations, done = std::move(done)](Diagnosis diagnosis) {
                 diagnosis.take(observations);
                 done(diagnosis);
             });
}

void Module::observe(const Observations &observations)
{
    for (const Observation &observation : observations) {
        m_observations.removeIf(
            [&](const Observation &earlier) { return earlier.guess == observation.guess; });
        m_observations << observation;
        record(
            Event::now(Event::Kind::Notice,
                       tr("Guided check. %1. %2").arg(observationLabel(observation), observation.evidence)));
    }
}

void Module::expect(const Target &target, const Identity &identity)
{
    Connection there = m_config.connection;
    there.target = target;
    m_expectedAt = target;
    m_whyNotArrived.clear();
    const Tell tell = callbackHere(this, [this](const QString &why) { m_whyNotArrived = why; });
    m_arrival.runReadOnly(std::bind_front(awaitArrival, there, identity, tell), [this, target](
                                                                                    const Result<> &arrived) {
        ModuleConfig config = m_config;
        config.connection.target = target;
        const Result<> moved = arrived.and_then([&] { return m_workspace.update(this, config); });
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
    m_arrival.stop();
}

} // namespace dam::ui
