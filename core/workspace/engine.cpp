// The engine's modules and records. The other engine_*.cpp have its jobs, recording and alarms.
#include "core/workspace/engine.h"

#include "core/base/log.h"
#include "core/base/platform/platform.h"
#include "core/device/adapter_tool.h"

#include <QDateTime>

namespace dam {

Engine::Engine() : m_programs(new AlarmPrograms)
{
    m_programs->setParent(this);
    connect(m_programs, &AlarmPrograms::warned, this,
            [this](const QString &text) { log({{}, Event::warning(text)}); });
}

std::shared_ptr<SupervisedModule> Engine::module(int id) const
{
    const auto found = m_modules.find(id);
    return found == m_modules.end() ? nullptr : found->second;
}

void Engine::addModule(int id, const ModuleConfig &config, const Supervision &supervision)
{
    SupervisedModule *const source =
        (m_modules[id] = makeShared<SupervisedModule>(config, supervision)).get();
    connect(source, &SupervisedModule::statusChanged, this, [this, id](const ModuleStatus &status) {
        emit statusChanged(id, status);
        reviewSoon();
    });
    connect(source, &SupervisedModule::polled, this, [this, id](const ModuleBatch &batch) {
        if (m_recording)
            m_recording->take(id, batch.poll);
        m_soak.take(id, batch.poll);
        emit polled(id, batch);
    });
    connect(source, &SupervisedModule::happened, this,
            [this, source](const Event &event) { log({source->config().name, event}); });
    connect(source, &SupervisedModule::described, this, &Engine::reviewSoon);
    watchAlarms(id, source);
    connect(source, &SupervisedModule::feedingRefused, this,
            [this, id](const Error &error) { emit feedingRefused(id, error); });
    connect(source, &SupervisedModule::backedUp, this, [this, id] { emit backedUp(id); });
    reviewSoon();
}

void Engine::connectModule(int id)
{
    SupervisedModule *const supervised = module(id).get();
    if (!supervised || m_cancelled || !supervised->config().missingModel.isEmpty())
        return;
    const ModuleConfig &config = supervised->config();
    disconnectModule(id);
    Session *session = m_sessions.add(id, supervised->sessionOptions(), config.intervalMs);
    supervised->setSession(session->shared_from_this());
    if (!m_frameBundleMs)
        return;
    connect(session->link().get(), &Link::frame, session,
            [this, session, guard = QPointer(supervised)](const Frame &frame) {
                if (guard &&
                    (!session->sharesLink() || frame.unit == session->endpoint().unit || frame.unit < 0))
                    logFrame(guard->config().name, frame);
            });
}

void Engine::setConfig(int id, const ModuleConfig &config)
{
    const auto supervised = module(id);
    if (supervised && supervised->config().name != config.name)
        saveAlarmsSoon();
    if (supervised)
        supervised->setConfig(config);
}

void Engine::setSoak(const Soak &soak)
{
    std::map<int, Soak> parts;
    Soak named = soak;
    for (Band &band : named.bands) {
        parts.try_emplace(band.of.moduleId, Soak{{}, soak.forMs, soak.maxGapMs, soak.ceiling})
                .first->second.bands
            << band;
        if (const auto supervised = module(band.of.moduleId))
            band.of.module = supervised->config().name;
    }
    for (const auto &[id, supervised] : m_modules)
        supervised->setSoak(parts[id]);
    m_soakRule = soak;
    // The recording has a breach of the ceiling for good, whatever is set now.
    m_soak = SoakWatch(named, m_recording && soak.isSet() ? m_soak.progress().overCeiling : QString());
    emit soakChanged(m_soak.progress());
    if (soak.isSet() && !std::exchange(m_soakReviewDue, true))
        reviewSoak();
}

// By the clock and not by polls, which may stop coming.
void Engine::reviewSoak()
{
    constexpr int everyMs = 250;
    const SoakProgress before = m_soak.progress();
    for (const Event &event : m_soak.review(QDateTime::currentMSecsSinceEpoch())) {
        log({{}, event});
        if (event.kind == Event::Kind::Warning || m_soak.progress().isReached())
            emit alarmRaised(event.text);
    }
    if (m_soak.progress() != before)
        emit soakChanged(m_soak.progress());
    m_soakReviewDue = m_soakRule.isSet() && !m_cancelled;
    if (m_soakReviewDue)
        QTimer::singleShot(everyMs, this, &Engine::reviewSoak);
}

void Engine::disconnectModule(int id)
{
    if (const auto supervised = module(id); supervised && supervised->status().feeding)
        log({supervised->config().name,
             Event::now(Event::Kind::Warning,
                        tr("Feeding was stopped, as this program closed its connection to "
                           "the module. It does not start again by itself."))});
    endSession(id);
}

void Engine::endSession(int id)
{
    if (const auto supervised = module(id)) {
        supervised->stopFeeding();
        supervised->setSession({});
    }
    m_sessions.remove(id);
    reviewSoon();
}

void Engine::removeModule(int id)
{
    endSession(id);
    if (const auto removed = m_modules.extract(id))
        retire(removed.mapped());
}

// A backup that is being saved, and a read of what is stored, come back to their module.
Task<> Engine::retire(std::shared_ptr<SupervisedModule> module)
{
    ++m_retiring;
    co_await module->backups().waitUntilIdle();
    co_await module->stored().waitUntilIdle();
    --m_retiring;
    m_jobEnded.wakeAll();
}

// Many modules change at once when a workspace opens.
void Engine::reviewSoon()
{
    if (!std::exchange(m_reviewDue, true))
        postTo(this, [this] { review(); });
}

// What depends on all modules together: who is in the recording, and whether the computer may sleep.
void Engine::review()
{
    m_reviewDue = false;
    if (m_recording)
        m_recording->review(m_modules);

    const bool needed =
        m_recording || m_soakRule.isSet() || std::ranges::any_of(m_modules, [](const auto &each) {
            return each.second->status().feeding || !each.second->status().timed.isEmpty() ||
                   !each.second->alarms().isEmpty();
        });
    if (needed == bool(m_wakefulness))
        return;
    if (needed)
        m_wakefulness = std::make_shared<std::unique_ptr<QObject>>();
    postTo(diskThread(), [needed, owner = m_wakefulness] {
        *owner = needed ? std::make_unique<QObject>() : nullptr;
        if (needed)
            keepAwakeWhile(owner->get(), tr("Recording, feeding a watchdog or watching alarms"));
    });
    if (!needed)
        m_wakefulness.reset();
}

Task<> Engine::releaseAdapter()
{
    const QList<Subnet> going = AdapterTool::here().temporaryAddresses();
    std::vector<std::shared_ptr<Link>> held;
    for (const auto &[id, supervised] : m_modules) {
        const std::shared_ptr<Session> session = going.isEmpty() ? nullptr : supervised->session();
        if (session &&
            std::ranges::count(going, presenceAt(session->connection().target).route.source, &Subnet::ip) > 0)
            held.emplace_back(session->link())->setHeld(true);
    }
    co_await AdapterTool::here().stop();
    for (const std::shared_ptr<Link> &link : held)
        link->setHeld(false);
}

void Engine::log(const LoggedEvent &entry)
{
    const Mark mark = markOf(entry.module, entry.event);
    qCInfo(eventsLog).noquote() << entry.module << eventKindKey(entry.event.kind) << mark.text;
    addNote(mark);
    emit logged(entry);
    whenDone(runOn(diskThread(), [file = m_log, entry] { return file.append(entry); }), this,
             [this](const Result<> &kept) {
                 if (!std::exchange(m_logFailed, !kept) && !kept)
                     emit logFailed(kept.error().message);
             });
}

void Engine::logFrame(const QString &module, const Frame &frame)
{
    m_frames.append({module, frame});
    if (*m_frameBundleMs == 0)
        flushFrames();
    else if (m_frames.size() == 1)
        QTimer::singleShot(*m_frameBundleMs, this, &Engine::flushFrames);
}

void Engine::flushFrames()
{
    emit framesLogged(std::exchange(m_frames, {}));
}

void Engine::cancel()
{
    m_cancelled = true;
    setLocked(true);
    for (const auto &[id, supervised] : m_modules)
        endSession(id);
}

Task<> Engine::finish()
{
    cancel();
    co_await stopRecording();
    while (!m_modules.empty())
        removeModule(m_modules.begin()->first);
    while (m_writing + m_timing + m_retiring > 0)
        co_await m_jobEnded.wait();
    review();
    co_await m_programs->finish();
    co_await releaseAdapter();
    Task<Nothing> flushing = runOn(diskThread(), [] {});
    co_await flushing;
}

} // namespace dam
