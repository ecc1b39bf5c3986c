#include "app/cli/command_engine.h"

#include "app/cli/console.h"
#include "core/base/platform/platform.h"
#include "core/link/frame_text.h"

namespace dam::cli {
namespace {

Task<Result<Identity>> identityOf(Device device)
{
    co_return Identity(device.identity);
}

} // namespace

CommandEngine::CommandEngine(const Arguments &arguments)
{
    const auto askForPatience = callbackHere(&m_context, [] {
        note("Finishing the write in progress. A second Ctrl-C would leave it incomplete.");
    });
    run([=, traces = arguments.has("--trace"), interrupted = m_interrupted](Engine &engine) {
        engine.setLocked(false);
        if (traces)
            engine.logFrames(0);
        // On the I/O thread, as a terminal may be holding up this one.
        onEndRequest(&engine, [=, &engine] {
            if (engine.isWriting())
                askForPatience();
            interrupted.request_stop();
            engine.cancel();
        });
    });
    listen(&Engine::logged, &m_context, [this](const LoggedEvent &entry) {
        const Event &event = entry.event;
        const QString about = entry.module.isEmpty() ? QString() : entry.module + ": ";
        if (m_printsAllEvents)
            note(isoTime(event.time) + ' ' + about + event.text);
        else if (event.kind == Event::Kind::Warning)
            complain("warning: " + about + event.text);
    });
    listen(&Engine::logFailed, &m_context, [](const QString &text) { complain("warning: " + text); });
    listen(&Engine::framesLogged, &m_context, [](const QList<LoggedFrame> &frames) {
        for (const auto &[module, frame] : frames)
            note(frameLine(frame, module));
    });
}

CommandEngine::~CommandEngine()
{
    run([](Engine &engine) { return engine.settle(); });
    waitForWork();
    stop();
}

OneModule::OneModule(const Arguments &arguments, const ModuleConfig &config)
    : m_config(config), m_engine(arguments)
{
    m_engine.listen(&Engine::statusChanged, m_engine.context(),
                    [this](int, const ModuleStatus &status) { m_config.learn(status.basis); });
    m_engine.run([config](Engine &engine) {
        engine.addModule(id, config, {.polls = false});
        engine.connectModule(id);
    });
}

Task<Result<Identity>> OneModule::find()
{
    return m_engine.run([](Engine &engine) { return engine.runReadOnly(id, identityOf); });
}

Task<Identity> OneModule::openForWriting()
{
    const Identity identity = co_await open();
    must(identity.mayWrite(), m_config.name);
    co_return identity;
}

} // namespace dam::cli
