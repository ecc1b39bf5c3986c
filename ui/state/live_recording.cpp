#include "ui/state/live_recording.h"

#include "core/base/user_folders.h"

#include <QDateTime>
#include <QDir>

namespace dam::ui {

QJsonObject RecordingSetup::json() const
{
    return withoutBlanks({{"path", path},
                          {"new_file", Filing::everyKeys()[filing.every]},
                          {"keep_days", filing.keepDays},
                          {"keep_mb", filing.keepMegabytes},
                          {"forward", server.url},
                          {"token_file", server.tokenFile},
                          {"ca_file", server.authorityFile}});
}

RecordingSetup RecordingSetup::read(const JsonPlace &place)
{
    return {place["path"].text(""),
            {Filing::Every(place["new_file"].oneOf(Filing::everyKeys())),
             place["keep_days"].integer(0, Filing::mostDays, 0),
             place["keep_mb"].integer(0, Filing::mostMegabytes, 0)},
            {place["forward"].text(""), place["token_file"].text(""), place["ca_file"].text("")}};
}

Result<RecordingPlan> RecordingSetup::plan() const
{
    if (server.url.isEmpty())
        return RecordingPlan{path, filing};
    return Historian::at(server).map(
        [this](const Historian &found) { return RecordingPlan{path, filing, found}; });
}

LiveRecording::LiveRecording(EngineThread &engine) : m_engine(engine)
{
    engine.listen(&Engine::recordingFailed, this, [this] { stop(); });
    engine.listen(&Engine::forwardingChanged, this, [this](const ForwardState &state) {
        m_forwarding = state;
        emit forwardingChanged();
    });
    engine.listen(&Engine::forwardingRefused, this, [this](const QString &text) {
        m_refusal = text;
        emit forwardingChanged();
    });
}

QString LiveRecording::freshPath()
{
    const QDir folder(documentsFolder() + "/DAM Workbench");
    folder.mkpath(".");
    return folder.filePath(QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss") + ".damrec");
}

// A token file that has gone is no reason to lose the readings.
RecordingPlan LiveRecording::takeSetup(const RecordingSetup &setup)
{
    const Result<RecordingPlan> plan = setup.plan();
    m_setup = setup;
    m_forwarding = {};
    m_refusal = plan ? QString() : tr("Nothing is forwarded. %1").arg(plan.error().message);
    return plan.value_or(RecordingPlan{setup.path, setup.filing});
}

void LiveRecording::start(const RecordingSetup &setup)
{
    if (m_stopping)
        m_next = setup;
    if (std::exchange(m_running, true))
        return;
    const RecordingPlan plan = takeSetup(setup);
    m_since.start();
    m_engine.run([plan, refusal = m_refusal](Engine &engine) {
        engine.startRecording(plan);
        if (!refusal.isEmpty())
            engine.log({{}, Event::warning(refusal, Event::Condition::NotForwarded)});
    });
    emit changed();
}

void LiveRecording::setServer(const HistorianAddress &server)
{
    const RecordingPlan plan = takeSetup({m_setup.path, m_setup.filing, server});
    m_engine.run([plan](Engine &engine) { return engine.forwardTo(plan.server); });
    emit changed();
}

void LiveRecording::stop()
{
    m_next.reset();
    if (!m_running || std::exchange(m_stopping, true))
        return;
    whenDone(m_engine.run([](Engine &engine) { return engine.stopRecording(); }), this,
             [this](const Result<> &stored) {
                 m_running = m_stopping = false;
                 emit changed();
                 if (!stored)
                     emit failed(stored.error().message);
                 if (const std::optional<RecordingSetup> next = std::exchange(m_next, std::nullopt))
                     start(*next);
             });
}

} // namespace dam::ui
