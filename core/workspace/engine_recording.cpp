// The engine's recording, and its way to a server.
#include "core/workspace/engine.h"

namespace dam {

void Engine::startRecording(const RecordingPlan &plan)
{
    if (m_recording || m_cancelled)
        return;

    m_recording = std::make_shared<EngineRecorder>(plan);
    connect(&m_recording->recorder(), &Recorder::opened, this,
            [this, recording = m_recording.get()] { startForwarding(*recording); });
    connect(&m_recording->recorder(), &Recorder::failed, this, &Engine::recordingFailed);
    connect(&m_recording->recorder(), &Recorder::warned, this,
            [this](const QString &text) { log({{}, Event::warning(text)}); });
    m_soak = SoakWatch();
    setSoak(Soak(m_soakRule));
    review();
}

Task<> Engine::forwardTo(std::optional<Historian> server)
{
    const std::shared_ptr<EngineRecorder> recording = m_recording;
    if (!recording)
        co_return;
    recording->plan.server = std::move(server);
    if (!std::exchange(recording->mayForward, false))
        co_return;
    if (const std::unique_ptr<BackgroundForwarder> before = std::move(recording->forwarder)) {
        before->disconnect(this);
        ++m_retiring;
        co_await before->finish();
        --m_retiring;
    }
    if (recording == m_recording)
        startForwarding(*recording);
    m_jobEnded.wakeAll();
}

void Engine::startForwarding(EngineRecorder &recording)
{
    const RecordingPlan &plan = recording.plan;
    recording.mayForward = true;
    if (!plan.server)
        return;
    recording.forwarder = std::make_unique<BackgroundForwarder>(plan.path, *plan.server);
    const BackgroundForwarder *forwarder = recording.forwarder.get();
    connect(forwarder, &BackgroundForwarder::changed, this, &Engine::forwardingChanged);
    connect(forwarder, &BackgroundForwarder::warned, this,
            [this](const QString &text) { log({{}, Event::warning(text, Event::Condition::NotForwarded)}); });
    connect(forwarder, &BackgroundForwarder::recovered, this,
            [this](const QString &text) { log({{}, Event::now(Event::Kind::Notice, text)}); });
    connect(forwarder, &BackgroundForwarder::refused, this, [this](const QString &text) {
        emit forwardingRefused(text);
        log({{}, Event::warning(text, Event::Condition::NotForwarded)});
    });
}

Task<Result<>> Engine::stopRecording()
{
    if (!m_recording)
        co_return Result<>();
    review();
    const std::shared_ptr<EngineRecorder> recording = std::exchange(m_recording, nullptr);
    review();
    ++m_retiring;
    Task<Result<>> finishing =
        runOn(diskThread(), std::bind_front(&Recorder::finish, &recording->recorder()));
    const Result<> stored = co_await finishing;
    if (recording->forwarder)
        co_await recording->forwarder->finish();
    if (!stored)
        log({{}, Event::now(Event::Kind::Alarm, stored.error().message)});
    --m_retiring;
    m_jobEnded.wakeAll();
    co_return stored;
}

void Engine::addNote(const Mark &mark)
{
    if (m_recording)
        m_recording->recorder().addMark(mark);
}

} // namespace dam
