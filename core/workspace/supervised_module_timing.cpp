// What the engine does to a module over a length of time: timed outputs, and the watchdog's test.

#include "core/device/read.h"
#include "core/service/procedure.h"
#include "core/workspace/supervised_module.h"

namespace dam {
namespace {

// A write that never left may be tried again: the connection may have been lost unnoticed during the wait.
constexpr int putBackTries = 2;

// A warning that comes up on the way, such as of a trip, holds the write back.
WriteResult resultOfStep(const WriteOutcome &outcome, const Assignments &step)
{
    return outcome.results.empty() ? nothingSent(step, {Cause::Guard, outcome.warnings.join(' ')}).front()
                                   : outcome.results.front();
}

bool mayHaveActed(const WriteResult &result)
{
    return result.outcome != Outcome::NotSent && result.outcome != Outcome::Refused;
}

bool bearsOn(const ModelSpec &model, const PointSpec &written, const PointSpec &output)
{
    return &written == &output || std::ranges::any_of(output.dependsOn, [&](const QString &pattern) {
        return std::ranges::count(model.match(pattern), &written) > 0;
    });
}

Task<Result<Snapshot>> readForTrip(Device device)
{
    const Points points = device.model().select([](const PointSpec &point) {
        return point.isReadable() && (point.family == Family::Relays || point.family == Family::Watchdog);
    });
    const Result<Readings> readings = co_await readPoints(device.endpoint, &device.model(), points);
    if (!readings)
        co_return fail(readings.error());
    Snapshot state(device.model());
    state.update(*readings);
    if (!isWatchdogEnabled(state) || isTripped(state))
        co_return fail(Cause::Guard, QObject::tr("The watchdog must be enabled, and not tripped."));
    co_return state;
}

} // namespace

void SupervisedModule::publishTimed(const TimedProgress &progress, bool runs)
{
    m_status.timed.removeIf([&](const TimedProgress &each) { return each.point == progress.point; });
    if (runs)
        m_status.timed << progress;
    std::ranges::sort(m_status.timed, {}, &TimedProgress::point);
    emit statusChanged(m_status);
}

// A run may end, and leave the list, within its stop.
void SupervisedModule::stopTimed(const PointSpec *point)
{
    for (const auto &[running, stop] : std::map(m_timed)) {
        if (!point || running == point)
            stop.request_stop();
    }
}

// Or the next cycle would undo what the user has just written, or that would bar the way back.
Task<> SupervisedModule::endTimed(std::optional<Assignments> assignments)
{
    Points outputs;
    for (const auto &each : m_timed) {
        if (!assignments || std::ranges::any_of(*assignments, [&](const Assignment &step) {
                return bearsOn(*m_config.model, *step.point, *each.first);
            }))
            outputs.push_back(each.first);
    }
    for (const PointSpec *output : outputs)
        stopTimed(output);
    while (std::ranges::any_of(outputs, [this](const PointSpec *each) { return m_timed.contains(each); }))
        co_await m_timedEnded.wait();
}

Task<WriteResult> SupervisedModule::putBack(std::shared_ptr<Session> session, WriteRequest request)
{
    for (int tries = 1;; ++tries) {
        Task<Result<WriteOutcome>> writing =
            session->runRegardless(std::bind_front(guardedWrite, request, m_config));
        const Result<WriteOutcome> done = co_await writing;
        const WriteResult result = done ? resultOfStep(*done, request.assignments)
                                        : nothingSent(request.assignments, done.error()).front();
        if (result.outcome != Outcome::NotSent || tries == putBackTries) {
            noteResult(result);
            co_return result;
        }
    }
}

Task<> SupervisedModule::runCycles(TimedRequest request, TimedOutcome *outcome, std::stop_token stop)
{
    const std::shared_ptr<Session> session = m_session;
    const bool endsOn = outcome->endsOn;
    const WriteRequest away{.assignments = {{request.point, !endsOn}}, .accepted = request.accepted};
    const WriteRequest home{.assignments = {{request.point, endsOn}}, .accepted = request.accepted};
    while (outcome->done < request.cycles && !outcome->failure && !stop.stop_requested()) {
        // Both halves are timed from the end of a write, so neither is ever shorter than asked.
        const WriteOutcome written = co_await writeNow(away, stop);
        const WriteResult switched = resultOfStep(written, away.assignments);
        if (!switched.succeeded() && (mayHaveActed(switched) || !stop.stop_requested()))
            outcome->failure = switched;
        if (!mayHaveActed(switched))
            break;
        outcome->wasSwitched = true;
        bool isWhole = false;
        if (switched.succeeded()) {
            publishTimed(
                {request.point, outcome->done, request.cycles, true, endsOn, QDeadlineTimer(request.onMs)});
            isWhole = co_await idle(request.onMs, stop);
        }
        WriteResult back = co_await putBack(session, home);
        outcome->isLeftSwitched = !back.succeeded();
        if (outcome->isLeftSwitched) {
            outcome->failure = back;
        } else if (switched.succeeded() && back.before.value == Value(endsOn)) {
            back.outcome = Outcome::Mismatch;
            back.error = {Cause::Guard, tr("Something else switched it back early: a watchdog's trip, a "
                                           "power cycle or another program.")};
            outcome->failure = back;
        }
        outcome->done += isWhole && !outcome->failure;
        publishTimed({request.point, outcome->done, request.cycles, false, endsOn});
        if (outcome->done < request.cycles && !outcome->failure)
            co_await idle(request.offMs, stop);
    }
}

Task<TimedOutcome> SupervisedModule::runTimed(TimedRequest request, std::stop_token stop)
{
    const auto unsent = [&](const Error &error) { return nothingSent({{request.point}}, error).front(); };
    Result<> ready = request.check().and_then([this] { return checkReady(); });
    if (ready && m_timed.contains(request.point))
        ready = fail(Cause::Guard, tr("It is being timed already. Stop that first."));
    if (!ready)
        co_return TimedOutcome{.failure = unsent(ready.error())};

    const auto self = shared_from_this();
    const std::shared_ptr<Session> session = m_session;
    const EitherStop either(stop, m_timed[request.point].get_token());
    const std::stop_token token = either.token();
    session->holdOutput();
    publishTimed({request.point, 0, request.cycles});
    // Nothing is switched that could not be switched back.
    Task<Result<BothWays>> checking =
        session->runReadOnly(std::bind_front(checkBothWays, request.point, m_config), token);
    const Result<BothWays> ways = co_await checking;
    TimedOutcome outcome{.endsOn = request.endsAsFound && ways && ways->isOn};
    const bool isAccepted = ways && std::ranges::all_of(ways->warnings, [&](const QString &each) {
                                return request.accepted.contains(each);
                            });
    if (isAccepted)
        co_await runCycles(request, &outcome, token);
    else if (ways)
        outcome.warnings = ways->warnings;
    else if (!token.stop_requested())
        outcome.failure = unsent(ways.error());
    session->releaseOutput();
    m_timed.erase(request.point);
    publishTimed({request.point}, false);
    if (outcome.wasSwitched) {
        const QString text = tr("Timed output: %1").arg(outcome.text(request, m_config.naming()));
        emit happened(outcome.isLeftSwitched
                          ? Event::warning(text, Event::Condition::LeftUnfinished, request.point->name)
                          : Event::now(Event::Kind::Notice, text));
    }
    m_timedEnded.wakeAll();
    co_return outcome;
}

Task<Result<WatchdogTrip>> SupervisedModule::testWatchdog(std::stop_token stop)
{
    if (const Result<> ready = checkReady(); !ready)
        co_return fail(ready.error());
    const auto self = shared_from_this();
    const std::shared_ptr<Session> session = m_session;
    const Result<Snapshot> before = co_await session->runReadOnly(readForTrip, stop);
    if (!before)
        co_return fail(before.error());

    // One last feed gives the trip a known start.
    const WriteRequest feed{.assignments = {{before->model()->watchdog->feed}}};
    const WriteOutcome written = co_await writeNow(feed, stop);
    QElapsedTimer unfed;
    unfed.start();
    if (const WriteResult fed = resultOfStep(written, feed.assignments); !fed.succeeded())
        co_return fail(fed.error.value_or(cancelledError()));
    stopFeeding();

    Task<Result<WatchdogTrip>> observing =
        session->runReadOnly(std::bind_front(observeTrip, *before, unfed), stop);
    const Result<WatchdogTrip> trip = co_await observing;
    if (trip && !trip->ms && m_status.feeding)
        co_return fail(Cause::Guard, tr("Feeding was started again during the test."));
    if (trip)
        emit happened(
            Event::now(Event::Kind::Notice, tr("Watchdog test: %1").arg(trip->text(m_config.naming()))));
    co_return trip;
}

} // namespace dam
