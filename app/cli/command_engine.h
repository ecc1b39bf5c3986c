#pragma once

#include "app/cli/command.h"
#include "core/workspace/engine_thread.h"

namespace dam::cli {

// The engine for the length of one command, with writes unlocked. Ctrl-C and its like cancel what has not
// left, so that the command ends by saying how far it came. Before it goes, it finishes its backups and logs.
class CommandEngine : public EngineThread
{
public:
    explicit CommandEngine(const Arguments &arguments);
    ~CommandEngine();

    // For listen() and callbackHere().
    QObject *context() { return &m_context; }
    // Stops at Ctrl-C, for a procedure with a connection of its own.
    std::stop_token interruption() const { return m_interrupted.get_token(); }
    // Warnings are printed in any case.
    void printAllEvents(bool all) { m_printsAllEvents = all; }

private:
    QObject m_context;
    std::stop_source m_interrupted;
    bool m_printsAllEvents = false;
};

// Ends the command if the task fails. `subject` is the module that the message is about.
template <typename T>
Task<T> orFail(Task<Result<T>> task, QString subject)
{
    Result<T> result = co_await task;
    co_return must(std::move(result), subject);
}

// The module of a command that does one job on it. Nothing is polled.
class OneModule
{
public:
    static constexpr int id = 0;

    OneModule(const Arguments &arguments, const ModuleConfig &config);

    // With what has been learnt about its corrections.
    const ModuleConfig &config() const { return m_config; }
    CommandEngine &engine() { return m_engine; }

    Task<Result<Identity>> find();
    // A failure of any of these ends the command.
    Task<Identity> open() { return orFail(find(), m_config.name); }
    // Also if the model was only inferred.
    Task<Identity> openForWriting();
    // Each calls procedure(device, arguments...) on the I/O thread.
    template <typename Procedure, typename... Rest>
    auto runReadOnly(Procedure procedure, const Rest &...arguments)
    {
        const auto bound = [=](const Device &device) { return procedure(device, arguments...); };
        return orFail(m_engine.run([bound](Engine &engine) { return engine.runReadOnly(id, bound); }),
                      m_config.name);
    }
    template <typename Procedure, typename... Rest>
    Task<ProcedureResult> runWriting(Procedure procedure, const Rest &...arguments)
    {
        const auto bound = [=](const Device &device) { return procedure(device, arguments...); };
        return orFail(m_engine.run([bound](Engine &engine) { return engine.runWriting(id, bound); }),
                      m_config.name);
    }

private:
    ModuleConfig m_config;
    CommandEngine m_engine;
};

} // namespace dam::cli
