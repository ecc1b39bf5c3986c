#include "core/link/cut_connections.h"
#include "tests/ethernet/on_ethernet.h"

namespace dam::test {
namespace {

class ComingBack : public OnEthernet
{
protected:
    void SetUp() override
    {
        OnEthernet::SetUp();
        if (!network)
            return;
        givePlantAdapter("10.30.0.5/24");
        pump = &network->addModule("E3025", 1, "10.30.0.80", "connections=one");
    }

    void attachPump()
    {
        module = valueOf(workspace->add({.connection = connectionTo("10.30.0.80", 700), .intervalMs = 50}));
        require([this] { return module->isLive(); }, "the module");
        window->choose(module);
    }

    // The system goes on trying to end a closed connection for up to 140 s. This is an outage that outlasts
    // that.
    void outlastOurConnection() const
    {
        require(
            [this] { return network->computer.run("ss -Htn state connected exclude syn-sent").isEmpty(); },
            "our end of the connection to go");
        EXPECT_EQ((*pump)->connectionCount(), 1) << "the module still holds it";
    }

    PluggedModule *pump = nullptr;
};

TEST_F(ComingBack, AModuleThatHoldsOurDeadConnectionTakesUsBack)
{
    attachPump();
    pump->setCable(false);
    ASSERT_SOON(module->status().state == State::Offline);
    outlastOurConnection();
    module->restart(); // a new link must know of it too
    pump->setCable(true);
    ASSERT_SOON(module->isLive());
    EXPECT_EQ(portOfCutConnection("10.30.0.80:502"), std::nullopt);
}

TEST_F(ComingBack, SoDoesTheNextRunOfTheProgram)
{
    Damctl watching("watch 10.30.0.80 --json --interval 50", withoutPrivilege);
    ASSERT_TRUE(watching.prints("\"good\""));
    pump->setCable(false);
    ASSERT_TRUE(watching.prints("\"offline\""));
    watching.interrupt();
    outlastOurConnection();
    pump->setCable(true);
    ASSERT_SOON(asUser("read 10.30.0.80 relay1").code == 0);
}

TEST_F(ComingBack, AWriteThatWasGivenUpDoesNotArriveLater)
{
    const Device device = valueOf(identifyAt(connectionTo("10.30.0.80", 700)));
    filter(pump->host(), "ip protocol tcp drop");
    EXPECT_TRUE(await(device.endpoint.sendWrite(hex("05 0000 FF00"))).error().sent);
    pump->host().run("nft flush ruleset");
    ASSERT_SOON(identifyAt(connectionTo("10.30.0.80", 700)));
    EXPECT_TRUE((*pump)->writes().isEmpty());
}

TEST_F(ComingBack, DisconnectGivesTheModuleToAPlcAndIsSaved)
{
    attachPump();
    click("Disconnect");
    ASSERT_SOON((*pump)->connectionCount() == 0);
    EXPECT_TRUE(says("module-state", "disconnected"));
    EXPECT_TRUE(says("condition", "values shown are"));
    EXPECT_FALSE(module->isLive());

    ASSERT_TRUE(saveWorkspace(scratchPath("plant.json"), workspace->data()));
    workspace->replaceAll(valueOf(loadWorkspace(scratchPath("plant.json"))));
    window->choose(module = workspace->modules()[0]);
    EXPECT_TRUE(says("module-state", "disconnected"));
    EXPECT_EQ(asUser("read 10.30.0.80 relay1").code, 0) << "another client can have it";
    trigger("connection");
    ASSERT_SOON(module->isLive());
}

TEST_F(ComingBack, DisconnectAsksBeforeItEndsARecording)
{
    attachPump();
    workspace->recording().start({scratchPath("run.damrec")});
    click("module-connection");
    EXPECT_THAT(answer("Cancel"), has("recording gets a gap"));
    EXPECT_TRUE(module->isLive());
}

} // namespace
} // namespace dam::test
