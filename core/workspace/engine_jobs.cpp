// The engine's jobs, and the lock on those that write. Its modules and records are in engine.cpp.
#include "core/workspace/engine.h"

namespace dam {

void Engine::setLocked(bool locked)
{
    m_onlyUnlocked.reset();
    if (locked)
        std::exchange(m_unlocked, std::stop_source(std::nostopstate)).request_stop();
    else if (!m_unlocked.stop_possible() && !m_cancelled)
        m_unlocked = {};
}

void Engine::unlockOnly(int id)
{
    setLocked(false);
    m_onlyUnlocked = id;
}

Result<> Engine::checkUnlocked(std::optional<int> id) const
{
    if (m_unlocked.stop_possible() && (!m_onlyUnlocked || m_onlyUnlocked == id))
        return {};
    return fail(m_cancelled ? cancelledError()
                            : Error{Cause::Guard, tr("Writes are locked, so nothing was sent.")});
}

Result<std::shared_ptr<SupervisedModule>> Engine::writable(int id) const
{
    if (const Result<> unlocked = checkUnlocked(id); !unlocked)
        return fail(unlocked.error());
    if (!module(id))
        return fail(notOnlineError());
    return module(id);
}

template <typename T>
Task<T> Engine::whileWriting(Task<T> task)
{
    ++m_writing;
    T result = co_await task;
    --m_writing;
    m_jobEnded.wakeAll();
    co_return result;
}

Task<WriteOutcome> Engine::write(int id, WriteRequest request)
{
    const auto supervised = writable(id);
    if (!supervised)
        co_return WriteOutcome{.results = nothingSent(request.assignments, supervised.error())};
    Task<WriteOutcome> writing = whileWriting((*supervised)->write(request, m_unlocked.get_token()));
    co_return co_await writing;
}

Task<TimedOutcome> Engine::runTimed(int id, TimedRequest request, std::stop_token stop)
{
    const auto supervised = writable(id);
    if (!supervised)
        co_return TimedOutcome{.failure = nothingSent({{request.point}}, supervised.error()).front()};
    const EitherStop either(stop, m_unlocked.get_token());
    ++m_timing;
    const TimedOutcome outcome = co_await (*supervised)->runTimed(request, either.token());
    --m_timing;
    m_jobEnded.wakeAll();
    co_return outcome;
}

Task<Result<WatchdogTrip>> Engine::testWatchdog(int id, std::stop_token stop)
{
    const auto supervised = writable(id);
    if (!supervised)
        co_return fail(supervised.error());
    const EitherStop either(stop, m_unlocked.get_token());
    ++m_timing;
    const Result<WatchdogTrip> trip = co_await (*supervised)->testWatchdog(either.token());
    --m_timing;
    m_jobEnded.wakeAll();
    co_return trip;
}

Task<Result<>> Engine::startFeeding(int id)
{
    const auto supervised = writable(id);
    if (!supervised)
        co_return fail(supervised.error());
    Task<Result<>> starting = (*supervised)->startFeeding(m_unlocked.get_token());
    co_return co_await starting;
}

Task<Result<ProcedureResult>> Engine::runWriting(int id, WritingProcedure procedure, std::stop_token stop)
{
    const auto supervised = writable(id);
    if (!supervised)
        co_return fail(supervised.error());
    const EitherStop either(stop, m_unlocked.get_token());
    Task<Result<ProcedureResult>> writing =
        whileWriting((*supervised)->runWriting(procedure, either.token()));
    co_return co_await writing;
}

void Engine::logChanges(const QString &name, const ProcedureResult &report)
{
    for (const Change &change : report.changes)
        log({name, change.event()});
}

Task<Result<ProcedureResult>>
Engine::runWritingAs(QString name, std::function<Task<Result<ProcedureResult>>(std::stop_token)> procedure,
                     std::stop_token stop)
{
    if (const Result<> unlocked = checkUnlocked(); !unlocked)
        co_return fail(unlocked.error());
    const EitherStop either(stop, m_unlocked.get_token());
    Task<Result<ProcedureResult>> writing = whileWriting(procedure(either.token()));
    const Result<ProcedureResult> report = co_await writing;
    if (report && !name.isEmpty())
        logChanges(name, *report);
    co_return report;
}

// Each module's writes are logged under its own row's name.
Task<Result<ProcedureResult>> Engine::commission(CommissionJob *job, CommissionOptions options,
                                                 std::stop_token stop)
{
    options.wrote = [this, tell = options.wrote](const JobRow &row, const ProcedureResult &report) {
        logChanges(row.plan.name, report);
        tell(row, report);
    };
    return runWritingAs({}, std::bind_front(dam::commission, job, options), std::move(stop));
}

AuditTarget auditTargetOf(const ModuleConfig &config)
{
    return {config.name, config.connection, config.model, config.modelConfirmed, config.mac};
}

Task<Result<AuditResult>> Engine::audit(AuditRequest request, std::stop_token stop)
{
    request.linkInUse = std::bind_front(&Engine::linkTo, this);
    return runAudit(std::move(request), std::move(stop));
}

Task<Result<Identity>> Engine::probe(int id)
{
    const std::shared_ptr<SupervisedModule> supervised = module(id);
    if (!supervised || !supervised->session())
        co_return fail(notOnlineError());
    const ModuleConfig config = supervised->config();
    const Expectation expected{config.model, config.modelConfirmed};
    const Endpoint endpoint = supervised->session()->endpoint();
    const Result<Device> device = co_await dam::probe(config.connection.target, endpoint, expected);
    if (device)
        supervised->checkIdentity(device->identity);
    co_return device.map([](const Device &found) { return found.identity; });
}

Task<Diagnosis> Engine::diagnose(int id)
{
    const std::shared_ptr<SupervisedModule> supervised = module(id);
    if (!supervised || !supervised->session())
        co_return Diagnosis{.error = notOnlineError()};
    const ModuleConfig config = supervised->config();
    const Expectation expected{config.model, config.modelConfirmed};
    Endpoint endpoint = supervised->session()->endpoint();
    endpoint.priority = Priority::Poll;
    const Diagnosis diagnosis = co_await dam::diagnose(config.connection, endpoint, expected);
    if (diagnosis.identity && supervised->session() && !supervised->session()->polls())
        supervised->checkIdentity(*diagnosis.identity);
    co_return diagnosis;
}

Task<> Engine::settle()
{
    do {
        while (m_writing > 0)
            co_await m_jobEnded.wait();
        const auto modules = m_modules;
        for (const auto &each : modules) {
            co_await each.second->backups().settle();
            co_await each.second->stored().waitUntilIdle();
        }
    } while (m_writing > 0);
}

} // namespace dam
