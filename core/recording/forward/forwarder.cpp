#include "core/recording/forward/forwarder.h"

#include "core/base/text.h"
#include "core/service/procedure.h"

#include <QFileInfo>
#include <QNetworkAccessManager>

namespace dam {
namespace {

constexpr int lookEveryMs = 1000;
constexpr int saveEveryMs = 1000;
constexpr int safeAfterMs = 15'000;
constexpr int mostFailedReads = 5;
constexpr int mostRewinds = 4;

} // namespace

Forwarder::Forwarder(QString recording, Historian server, const ForwardOptions &options)
    : m_recording(std::move(recording)), m_server(std::move(server)), m_options(options),
      m_progressPath(progressPath(m_recording, m_server.url())), m_backlog(m_recording, options.from)
{
}

void Forwarder::finish()
{
    m_options.follows = false;
    m_options.patienceMs = 0;
    std::exchange(m_endOfWaiting, {}).request_stop();
}

void Forwarder::stop()
{
    m_stop.request_stop();
    m_endOfWaiting.request_stop();
}

Task<Result<>> Forwarder::run()
{
    const Result<FileLock> lock = lockFile(m_progressPath);
    const Result<ForwardPosition> start = !lock             ? fail(lock.error())
                                          : m_options.again ? ForwardPosition()
                                                            : loadPosition(m_progressPath);
    if (!start)
        co_return fail(start.error());
    if (!m_server.caution().isEmpty())
        emit warned(m_server.caution());
    const bool isFirstRun = !QFile::exists(m_progressPath);
    m_clock.start();
    m_receipts = {{0, *start}};
    Result<> outcome = co_await sendAll();
    // A mistyped URL must not leave a file that holds back the limit on what is kept.
    if (!outcome && m_state.lines == 0 && isFirstRun)
        QFile::remove(m_progressPath);
    else if (m_saved)
        save(m_receipts.back().position);
    co_return outcome;
}

// On a thread of its own, so that the next batch is read while the server takes this one.
Task<Result<LineBatch>> Forwarder::read(ForwardPosition position)
{
    return runOn(m_reader.place(), [this, position = std::move(position), lines = m_batchLines] {
        return m_backlog.read(position, lines);
    });
}

Task<Result<>> Forwarder::sendAll()
{
    QNetworkAccessManager network;
    std::optional<Result<LineBatch>> ahead;
    bool wasFollowing = false; // then more may have been recorded since the batch was read
    for (int failedReads = 0; !m_stop.stop_requested();) {
        if (!ahead) {
            wasFollowing = m_options.follows;
            Task<Result<LineBatch>> reading = read(m_receipts.back().position);
            ahead = co_await reading;
        }
        const Result<LineBatch> batch = *std::exchange(ahead, std::nullopt);

        const bool isDamaged =
            !batch && batch.error().cause == Cause::Damaged && QFileInfo(m_recording).isDir();
        // The recorder may be just opening or closing the file.
        failedReads = batch || isDamaged ? 0 : failedReads + 1;
        if (!batch && (!wasFollowing || failedReads == mostFailedReads))
            co_return fail(batch.error());

        if (isDamaged)
            waitForNextFile(batch.error());

        PostOutcome outcome;
        if (batch && batch->count > 0) {
            if (!m_saved)
                save(m_receipts.front().position);
            m_state.isCaughtUp = false;
            Task<PostOutcome> posting = m_server.post(&network, batch->lines, m_stop.get_token());
            if (!batch->isLast) {
                Task<Result<LineBatch>> reading = read(batch->after);
                ahead = co_await reading;
            }
            outcome = co_await posting;
        }
        if (outcome.kind != PostOutcome::Taken) {
            ahead.reset();
            if (m_stop.stop_requested())
                break;
            const Result<> goesOn = co_await backOff(outcome);
            if (!goesOn)
                co_return goesOn;
            continue;
        }
        if (batch)
            take(*batch);
        if (batch && batch->isLast && !wasFollowing)
            break;
        if (m_options.follows && (!batch || batch->isLast)) {
            Task<bool> waiting = idle(lookEveryMs, m_endOfWaiting.get_token());
            co_await waiting;
        }
    }
    co_return {};
}

void Forwarder::take(const LineBatch &batch)
{
    for (const QString &warning : batch.warnings)
        emit warned(warning);
    m_hasSkipped |= !batch.warnings.isEmpty();
    const qint64 now = m_clock.elapsed();
    const ForwardState before = m_state;
    m_state.isCaughtUp = batch.isLast;
    if (batch.count == 0) {
        m_receipts.back().position = batch.after;
    } else {
        if (!m_state.trouble.isEmpty())
            emit recovered(tr("%1 takes readings again, after %2. Those in between are sent now.")
                               .arg(m_server.name(), durationText((now - m_troubleSinceMs) / 1000)));
        m_state = {m_state.lines + batch.count, batch.lastTime, batch.isLast};
        // One receipt a second is fine enough.
        if (m_receipts.size() > 1 && m_receipts.back().atMs / 1000 == now / 1000)
            m_receipts.pop_back();
        m_receipts.push_back({now, batch.after});
        for (; now - m_receipts[1].atMs >= safeAfterMs; m_rewinds = 0)
            m_receipts.pop_front();
        if (now - m_savedAtMs >= saveEveryMs)
            save(m_receipts.front().position);
    }
    if (m_state != before)
        emit changed(m_state);
}

Task<Result<>> Forwarder::backOff(PostOutcome outcome)
{
    if (outcome.kind == PostOutcome::TooLarge && m_batchLines > 1) {
        m_batchLines /= 2;
        co_return {};
    }
    if (outcome.kind == PostOutcome::TooLarge || outcome.kind == PostOutcome::Refused)
        co_return fail(Cause::Refused, outcome.text);
    if (outcome.kind == PostOutcome::Unreached)
        rewind();
    const bool isNew = m_state.trouble.isEmpty();
    m_troubleSinceMs = isNew ? m_clock.elapsed() : m_troubleSinceMs;
    m_waitMs = isNew ? m_options.firstWaitMs : std::min(2 * m_waitMs, 60 * m_options.firstWaitMs);
    m_state.trouble = outcome.text;
    m_state.isCaughtUp = false;
    emit changed(m_state);
    if (!m_options.follows && m_clock.elapsed() - m_troubleSinceMs >= m_options.patienceMs)
        co_return fail(Cause::NoAnswer, outcome.text);
    if (isNew)
        emit warned(outcome.text + ' ' + tr("The recording keeps the readings, and sending is tried again."));
    Task<bool> waiting = idle(std::max(m_waitMs, outcome.retryAfterMs), m_endOfWaiting.get_token());
    co_await waiting;
    co_return {};
}

void Forwarder::waitForNextFile(const Error &damage)
{
    if (std::exchange(m_state.trouble, damage.message) == damage.message)
        return;
    m_troubleSinceMs = m_clock.elapsed();
    m_state.isCaughtUp = false;
    emit changed(m_state);
    emit warned(damage.message + ' ' + tr("Forwarding continues with the next file."));
}

// A server that fails this often is rather behind a bad link than dying, and the later readings must get a
// turn.
void Forwarder::rewind()
{
    if (m_receipts.size() > 1 && ++m_rewinds > mostRewinds) {
        m_receipts.front() = m_receipts.back();
        m_rewinds = 0;
    }
    m_receipts.resize(1);
}

void Forwarder::save(const ForwardPosition &position)
{
    m_savedAtMs = m_clock.elapsed();
    if (std::exchange(m_saved, position) == position)
        return;
    const Result<> saved = savePosition(m_progressPath, position, m_server.url());
    if (!std::exchange(m_saveFailed, !saved) && !saved)
        emit warned(saved.error().message + ' ' + tr("The next run sends these readings again."));
}

} // namespace dam
