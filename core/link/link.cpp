#include "core/link/link.h"

#include "core/base/log.h"
#include "core/link/frame_text.h"

#include <QDateTime>
#include <QMetaMethod>

namespace dam {
namespace {

// On a bus that polls keep full, a silent station is still tried this often.
constexpr int retryTurnMs = 1000;
constexpr int hurriedWaitMs = 3000;

Error closedError()
{
    return {Cause::Closed, Link::tr("This program closed the connection.")};
}

} // namespace

Error cancelledError()
{
    return {Cause::Closed, Link::tr("Cancelled before it was sent.")};
}

int FeedWindow::waitMs(int slowMs) const
{
    // The feed that follows will get `slowMs` too, and must not take that from a new connection's time.
    const int spareMs = int(giveUpBy.remainingTime()) - std::max(slowMs - leastMs, 0);
    // On a slow link a request may use the reserve, short of the last moment for the feed.
    const int lastMs = int(tripsAt.remainingTime()) - leastMs / 2;
    return std::max({spareMs, leastMs, std::min(slowMs, lastMs)});
}

Link::Link(Protocol protocol) : m_protocol(protocol)
{
    m_deadline.setSingleShot(true);
    m_deadline.setTimerType(Qt::PreciseTimer);
    connect(&m_deadline, &QTimer::timeout, this, [this] { expire(); });
    m_sinceSent.start();
    m_sinceRetry.start();
}

Task<Result<QByteArray>> Link::send(Request request)
{
    const auto self = shared_from_this();
    if (m_closed)
        co_return fail(closedError());
    Job job;
    job.request = std::move(request);
    const auto later = [&](const Job *other) { return other->request.priority > job.request.priority; };
    m_queue.insert(std::ranges::find_if(m_queue, later), &job);
    startSoon();
    co_await Suspend{&job.waiter};
    co_return std::move(job.result);
}

Task<bool> Link::pause(int ms)
{
    const auto self = shared_from_this();
    if (m_closed)
        co_return false;
    Job job;
    m_paused.push_back(&job);
    QTimer::singleShot(ms, Qt::PreciseTimer, this, [this, waiting = &job] {
        if (!m_closed && m_paused.remove(waiting))
            waiting->waiter.resume();
    });
    co_await Suspend{&job.waiter};
    co_return !m_closed;
}

void Link::close()
{
    if (std::exchange(m_closed, true))
        return;
    disconnectNow();
    std::list<Job *> waiting = std::exchange(m_queue, {});
    waiting.splice(waiting.end(), m_paused);
    finish(fail(closedError()));
    for (Job *job : waiting) {
        job->result = fail(closedError());
        job->waiter.resume();
    }
}

void Link::closeOn(const std::stop_token &stop)
{
    m_closeOnStop.emplace(stop, [this] {
        QMetaObject::invokeMethod(this, [this] { m_writesSent > 0 ? setHurrying(true) : close(); });
    });
}

void Link::setHeld(bool held)
{
    m_held = held;
    if (!held)
        return startSoon();
    disconnectNow();
    finish(fail(Cause::Disconnected, closedError().message));
}

void Link::setHurrying(bool hurrying)
{
    m_hurrying = hurrying;
    shortenPresentWait();
}

void Link::setFeedWindow(const QObject *owner, const std::optional<FeedWindow> &window)
{
    if (window)
        m_feedWindows[owner] = *window;
    else
        m_feedWindows.remove(owner);
    shortenPresentWait();
}

int Link::longestWaitMs() const
{
    int ms = m_hurrying ? hurriedWaitMs : std::numeric_limits<int>::max();
    const int slowMs = int(2 * std::ranges::max(m_roundTrips));
    // While the link is still slow, nothing is gained by giving up on a feed.
    const int feedMs = m_current->request.priority == Priority::Feed ? int(2 * m_roundTrips.back()) : 0;
    for (const FeedWindow &window : m_feedWindows) {
        if (!window.tripsAt.hasExpired())
            ms = std::min(ms, std::max(window.waitMs(slowMs), feedMs));
    }
    return ms;
}

void Link::grantWait(int ms)
{
    const int longestMs = longestWaitMs();
    m_current->fullWait.setRemainingTime(ms);
    m_current->cutShort = longestMs < ms;
    m_current->request.timeoutMs = std::min(ms, longestMs);
}

void Link::shortenPresentWait()
{
    const int excessMs =
        m_current && m_deadline.isActive() ? m_deadline.remainingTime() - longestWaitMs() : 0;
    if (excessMs <= 0)
        return;
    m_current->request.timeoutMs = std::max(m_current->request.timeoutMs - excessMs, 1);
    m_current->cutShort = true;
    m_deadline.start(longestWaitMs());
}

void Link::noteRoundTrip(double ms)
{
    std::ranges::rotate(m_roundTrips, m_roundTrips.begin() + 1);
    m_roundTrips.back() = ms;
}

// The link is slow and not dead, so the present request needs more time too.
void Link::noteLateReply(double ms)
{
    noteRoundTrip(ms);
    if (isCutShortByAFeed() && m_deadline.isActive())
        m_deadline.start(std::min(longestWaitMs(), int(m_current->fullWait.remainingTime())));
}

// Through the event loop, so that no request ends inside the call that made it.
void Link::startSoon()
{
    if (!m_current && !m_queue.empty())
        QMetaObject::invokeMethod(this, &Link::startNext, Qt::QueuedConnection);
}

Link::Job *Link::takeNext()
{
    auto next = m_queue.begin();
    if ((*next)->request.priority == Priority::Poll && m_sinceRetry.hasExpired(retryTurnMs)) {
        const auto retry = std::ranges::find_if(
            m_queue, [](const Job *job) { return job->request.priority == Priority::Retry; });
        if (retry != m_queue.end())
            next = retry;
    }
    Job *job = *next;
    m_queue.erase(next);
    return job;
}

void Link::startNext()
{
    if (m_current || m_queue.empty() || m_held)
        return;
    m_current = takeNext();
    const Request &request = m_current->request;
    m_current->askedMs = request.timeoutMs;
    grantWait(request.timeoutMs);
    if (request.stop.stop_requested())
        finish(fail(cancelledError()));
    else if (request.writeOn && (!isConnected() || request.writeOn != m_connections))
        finish(fail(Cause::Disconnected, tr("The connection was lost, so the write was not sent.")));
    else
        begin();
}

void Link::markSent(const QByteArray &bytes)
{
    m_current->sent = true;
    m_sinceSent.start();
    if (m_current->request.writeOn && m_current->request.priority != Priority::Feed)
        ++m_writesSent;
    log(Frame::Direction::Sent, bytes, {});
}

void Link::finish(Result<QByteArray> result)
{
    if (!m_current)
        return;
    m_deadline.stop();
    if (!result) {
        result.error().sent = m_current->sent;
        if (!result.error().isAnswer() && result.error().cause != Cause::Closed)
            log(Frame::Direction::Failed, {}, result.error().message);
    }
    Job *job = std::exchange(m_current, nullptr);
    job->result = std::move(result);
    count(*job);
    if (job->request.priority == Priority::Retry)
        m_sinceRetry.start();
    startSoon();
    job->waiter.resume();
}

void Link::count(const Job &job)
{
    LinkCounts &counts = m_counts[job.request.unit];
    ++counts.requests;
    if (job.result || job.result.error().isAnswer()) {
        ++counts.answered;
        counts.refused += !job.result;
        counts.lastMs = m_sinceSent.nsecsElapsed() / 1e6;
        noteRoundTrip(counts.lastMs);
        counts.totalMs += counts.lastMs;
        counts.worstMs = std::max(counts.worstMs, counts.lastMs);
    } else if (job.result.error().cause == Cause::BadReply || job.result.error().cause == Cause::NotModbus) {
        ++counts.garbled;
    } else {
        ++counts.unanswered;
    }
}

void Link::log(Frame::Direction direction, const QByteArray &bytes, const QString &problem)
{
    static const QMetaMethod signal = QMetaMethod::fromSignal(&Link::frame);
    QList<Frame> *transcript = m_current ? m_current->request.transcript.get() : nullptr;
    if (!transcript && !isSignalConnected(signal) && !linkLog().isDebugEnabled())
        return;
    const bool isReply = direction == Frame::Direction::Received && currentWasSent();
    const Frame logged{.time = QDateTime::currentMSecsSinceEpoch(),
                       .direction = direction,
                       .protocol = m_protocol,
                       .unit = m_current ? m_current->request.unit : -1,
                       .bytes = bytes,
                       .problem = problem,
                       .roundTripMs = isReply ? m_sinceSent.nsecsElapsed() / 1e6 : 0};
    qCDebug(linkLog).noquote() << objectName() << frameHex(logged) << frameMeaning(logged);
    if (transcript)
        transcript->append(logged);
    emit frame(logged);
}

} // namespace dam
