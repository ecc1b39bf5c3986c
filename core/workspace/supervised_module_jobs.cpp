// What the engine does to a module. What it sees of one is in supervised_module.cpp.
#include "core/device/read.h"
#include "core/model/point_text.h"
#include "core/workspace/supervised_module.h"

namespace dam {
namespace {

bool lacksAnswer(const Error &error)
{
    return error.cause != Cause::BadInput && error.cause != Cause::Guard && error.cause != Cause::Refused;
}

} // namespace

Result<> checkWritable(const Status &status, bool polled)
{
    if ((polled && status.state != State::Online) || !status.identity)
        return fail(notOnlineError());
    return status.identity->mayWrite();
}

Result<> SupervisedModule::checkReady() const
{
    return m_session ? checkWritable(m_status, m_supervision.polls) : fail(notOnlineError());
}

// The one place where a write to this module becomes an event.
void SupervisedModule::noteWrite(Event event, const Value &held)
{
    if (const PointSpec *point = m_config.model ? m_config.model->find(event.point) : nullptr) {
        event.label = m_config.channels.value(point->stem()).label;
        if (point->kind == Kind::Setting && event.outcome != Outcome::NotSent &&
            event.outcome != Outcome::Refused) {
            const bool verified = event.outcome == Outcome::Verified;
            m_lost.noteWrite(*point, held, verified);
            if (!verified || event.before != event.wanted)
                m_backups.noteChange();
            if (hasStoredPlace(*m_config.model, *point))
                m_stored.look();
        }
    }
    emit happened(event);
}

void SupervisedModule::noteResult(const WriteResult &result)
{
    Event event = Event::of(result);
    QStringList totals;
    for (const auto &[count, sample] : result.outcome == Outcome::NotSent ? Readings() : result.wiped)
        totals << m_config.title(*count) + ' ' + m_config.scaleOf(*count).text(*toNumber(sample.value));
    if (!totals.isEmpty())
        event.text =
            (tr("The total before: %1.").arg(totals.join(QObject::tr("; "))) + ' ' + event.text).trimmed();
    noteWrite(event, result.after.value);
}

Task<WriteOutcome> SupervisedModule::write(WriteRequest request, std::stop_token stop)
{
    const auto self = shared_from_this();
    co_await endTimed(request.assignments);
    co_return co_await writeNow(request, stop);
}

Task<WriteOutcome> SupervisedModule::writeNow(WriteRequest request, std::stop_token stop)
{
    if (const Result<> ready = checkReady(); !ready)
        co_return WriteOutcome{.results = nothingSent(request.assignments, ready.error())};
    const auto self = shared_from_this();
    const std::shared_ptr<Session> session = m_session;
    Task<Result<WriteOutcome>> writing =
        session->runWriting(std::bind_front(guardedWrite, request, m_config), stop);
    const Result<WriteOutcome> done = co_await writing;
    const WriteOutcome outcome =
        done ? *done : WriteOutcome{.results = nothingSent(request.assignments, done.error())};
    for (const WriteResult &result : outcome.results) {
        noteResult(result);
        if (result.error)
            session->noteWriteFailure(*result.error);
    }
    for (const PointSpec *relay : outcome.leftClosed)
        emit happened(Event::warning(
            tr("The pulse train of %1 stopped with the relay closed, and the relay is still closed.")
                .arg(m_config.title(*relay)),
            Event::Condition::RelayClosed, relay->name));
    co_return outcome;
}

Task<Result<ProcedureResult>> SupervisedModule::runWriting(WritingProcedure procedure, std::stop_token stop)
{
    const auto self = shared_from_this();
    co_await endTimed(std::nullopt); // the way back would have to wait for the whole procedure
    if (const Result<> ready = checkReady(); !ready)
        co_return fail(ready.error());
    const Result<ProcedureResult> report = co_await m_session->runWriting(procedure, stop);
    if (!report)
        co_return report;
    m_stored.look();
    if (!report->purpose.isEmpty())
        emit happened(Event::now(Event::Kind::Notice, report->purpose));
    for (const Change &change : report->changes) {
        const PointSpec *point = m_config.model ? m_config.model->find(change.what) : nullptr;
        noteWrite(change.event(),
                  point && change.succeeded() ? parseValue(*point, change.after).value_or(Value()) : Value());
    }
    if (report->needsRepair)
        emit happened(Event::warning(report->notes.join(' '), Event::Condition::LeftUnfinished));
    if (!report->backupPath.isEmpty()) {
        emit backedUp();
        if (!report->movedTo)
            m_backups.noteChange();
    }
    if (report->movedTo && !m_supervision.polls)
        m_backups.cancel(); // nothing follows the module to its new address
    co_return report;
}

Task<Result<>> SupervisedModule::startFeeding(std::stop_token stop)
{
    if (const Result<> ready = checkReady(); !ready)
        co_return ready;
    const auto self = shared_from_this();
    // The user may change their mind while the round trip is being measured.
    const EitherStop either(stop, m_feedingStopped.get_token());
    Task<Result<>> starting = m_session->startFeeding(either.token());
    co_return co_await starting;
}

void SupervisedModule::stopFeeding()
{
    std::exchange(m_feedingStopped, {}).request_stop();
    if (m_session)
        m_session->feeder().stop();
}

Task<> SupervisedModule::feedAsAsked()
{
    if (!std::exchange(m_feedingDue, false))
        co_return;
    const auto self = shared_from_this();
    const std::stop_token stop = m_feedingStopped.get_token();
    const Result<> started = co_await m_session->startFeeding(stop);
    if (started || started.error().cause == Cause::Closed)
        co_return;
    m_feedingDue = lacksAnswer(started.error());
    if (!m_feedingDue)
        emit feedingRefused(started.error());
    else if (!std::exchange(m_feedingWasPutOff, true))
        emit happened(Event::warning(
            tr("Feeding could not start, and is tried again. %1").arg(started.error().message)));
}

Task<Result<Readings>> SupervisedModule::read(Points points)
{
    if (!m_session)
        co_return fail(notOnlineError());
    const auto self = shared_from_this();
    const size_t asked = points.size();
    if (m_config.hasCorrections())
        points.insert(points.end(), m_basisPoints.begin(), m_basisPoints.end());
    Task<Result<Readings>> reading = m_session->runReadOnly(
        [points](const Device &device) { return readPoints(device.endpoint, &device.model(), points); }, {});
    Result<Readings> readings = co_await reading;
    if (readings) {
        takeBasis(*readings);
        readings->resize(asked);
    }
    co_return readings;
}

} // namespace dam
