#pragma once

#include "core/workspace/engine.h"
#include "tests/support/devices.h"

#include <gmock/gmock.h>

namespace dam::test {

// All that the engine has reported of one module.
struct Heard {
    std::vector<State> states;
    std::vector<Event::Kind> events;
    std::string text; // of the events, a line each
    ModuleStatus status;
    Snapshot latest;
    int goodPolls = 0;

    [[nodiscard]] bool becomes(State state) const
    {
        return waitUntil([&] { return status.state == state; });
    }
    [[nodiscard]] bool pollsMore(int polls) const
    {
        return waitUntil([&, end = goodPolls + polls] { return goodPolls >= end; });
    }
    testing::AssertionResult says(const std::string &part) const
    {
        if (waitUntil([&] { return text.find(part) != std::string::npos; }))
            return testing::AssertionSuccess();
        return testing::AssertionFailure() << "It says: " << text;
    }
};

// The engine on the test's own thread, with writes unlocked. A module's name is its number.
class EngineTest : public testing::Test
{
protected:
    EngineTest()
    {
        engine.setLocked(false);
        QObject::connect(&engine, &Engine::statusChanged, [this](int id, const ModuleStatus &status) {
            if (std::exchange(heard[id].status, status).state != status.state)
                heard[id].states.push_back(status.state);
        });
        QObject::connect(&engine, &Engine::logged, [this](const LoggedEvent &entry) {
            Heard &log = heard[entry.module.toInt()];
            log.events.push_back(entry.event.kind);
            log.text += entry.event.text.toStdString() + '\n';
        });
        QObject::connect(&engine, &Engine::polled, [this](int id, const Batch &batch) {
            Heard &log = heard[id];
            if (batch.model && !log.latest.model())
                log.latest = Snapshot(*batch.model);
            log.latest.update(batch.readings);
            log.goodPolls += log.status.state == State::Online;
        });
    }

    void TearDown() override
    {
        bool finished = false;
        engine.finish().then([&] { finished = true; });
        ASSERT_TRUE(waitUntil([&] { return finished; }));
    }

    Heard &add(int id, ModuleConfig config)
    {
        config.name = QString::number(id);
        heard[id] = {};
        engine.addModule(id, config, {});
        engine.connectModule(id);
        return heard[id];
    }

    Heard &add(int id, const QString &target, int timeoutMs = patientMs, int intervalMs = 10)
    {
        return add(id, {.connection = connectionTo(target, timeoutMs), .intervalMs = intervalMs});
    }

    Session *session(int id) const { return engine.module(id)->session().get(); }

    Pending<WriteOutcome> write(int id, const QString &arguments, const QStringList &accepted = {})
    {
        const Assignments assignments = assignmentsOf(*heard[id].status.identity->model, arguments);
        return Pending(engine.write(id, {.assignments = assignments, .accepted = accepted}));
    }

    static QString ended(const Pending<WriteOutcome> &write) { return outcomesOf(write.wait().results); }

    std::map<int, Heard> heard;
    Engine engine;
};

} // namespace dam::test
