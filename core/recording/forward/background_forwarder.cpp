#include "core/recording/forward/background_forwarder.h"

namespace dam {
namespace {

constexpr int patienceAtLastMs = 3000;

// Gives whether all was sent.
Task<Result<bool>> followRecording(std::unique_ptr<Forwarder> forwarder, Forwarder **running)
{
    *running = forwarder.get();
    const Result<> outcome = co_await forwarder->run();
    *running = nullptr;
    const bool isCaughtUp = forwarder->state().isCaughtUp;
    forwarder.reset();
    co_return outcome.map([&] { return isCaughtUp; });
}

} // namespace

BackgroundForwarder::BackgroundForwarder(const QString &recording, const Historian &server)
{
    run(recording, server);
}

Task<> BackgroundForwarder::run(QString recording, Historian server)
{
    const auto onChange = callbackHere(this, [this](const ForwardState &state) { emit changed(state); });
    const auto onWarning = callbackHere(this, [this](const QString &text) { emit warned(text); });
    const auto onRecovery = callbackHere(this, [this](const QString &text) { emit recovered(text); });
    const auto follow = [=, this] {
        announceServer(recording, server.url());
        auto forwarder = std::make_unique<Forwarder>(recording, server, ForwardOptions{.follows = true});
        connect(forwarder.get(), &Forwarder::changed,
                [onChange](const ForwardState &state) { onChange(state); });
        connect(forwarder.get(), &Forwarder::warned, [onWarning](const QString &text) { onWarning(text); });
        connect(forwarder.get(), &Forwarder::recovered,
                [onRecovery](const QString &text) { onRecovery(text); });
        return followRecording(std::move(forwarder), &m_forwarder);
    };
    Task<Result<bool>> following = runOn(m_worker.place(), follow);
    const Result<bool> isSent = co_await following;
    if (!isSent && isSent.error().cause != Cause::NoAnswer)
        emit refused(
            tr("Forwarding has stopped. %1 The recording keeps the readings.").arg(isSent.error().message));
    else if (!isSent || !*isSent)
        emit warned(tr("%1 does not have all readings yet. They are sent when this recording is continued, "
                       "or by damctl forward.")
                        .arg(server.name()));
    m_ended.set({});
}

Task<> BackgroundForwarder::finish()
{
    postTo(m_worker.place(), [this] {
        if (!m_forwarder)
            return;
        QTimer::singleShot(patienceAtLastMs, m_forwarder, &Forwarder::stop);
        m_forwarder->finish();
    });
    co_await m_ended.wait();
}

} // namespace dam
