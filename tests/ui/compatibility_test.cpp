#include "tests/support/home.h"
#include "tests/support/window.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

QString assumedOf(const ui::Module *module)
{
    return module->config().connection.assume.texts().join(' ');
}

TEST_F(Window, AKnownResistorMendsTheScaleAndEndsTheNote)
{
    start("E3046", "live", "pt100-top=850");
    workspace->setLocked(true);
    device->setTemperature(1, 0);
    click("trend:ch1");
    EXPECT_TRUE(says("readout:ch1", "-47.6"));
    EXPECT_TRUE(says("scale-note", "has not been checked"));
    click("check-scale");
    click("start:temperature");
    EXPECT_TRUE(says("found:temperature", "Ends at 850 °C"));
    EXPECT_EQ(assumedOf(module), "");
    click("adopt:temperature");
    ASSERT_SOON(assumedOf(module) == "raw-scale=span pt100-top=850" && module->isLive());

    click("all-results");
    EXPECT_TRUE(says("doctor-findings", "holds|pt100-top|"));
    click("Save for a bug report…");
    chooseFile(scratchPath("doctor.json"));
    EXPECT_EQ(contentsOf(scratchPath("doctor.json")).count("\"guided\": true"), 2);
    click("Close");
    click("Close");
    EXPECT_TRUE(says("readout:ch1", "0.00 °C"));
    EXPECT_FALSE(shown("scale-note"));
    const ui::Trace &trace = workspace->traces().all().front();
    ASSERT_SOON(trace.series.size() > 0);
    EXPECT_NEAR(trace.series.at(0).value, 0, 0.02);
    EXPECT_TRUE(device->writes().isEmpty());
}

TEST_F(Window, TheNoteComesBackInTheWidestRangeUntilItsTopIsSet)
{
    start("E3046", "compatibility");
    device->poke(40257, 0x21);
    pick("assume:raw-scale", "span");
    click("assume");
    ASSERT_SOON(assumedOf(module) == "raw-scale=span" && module->values().is("range", "pt100:-100..100"));
    openTab("live");
    EXPECT_FALSE(shown("scale-note"));
    device->poke(40257, 0x20);
    EXPECT_TRUE(says("scale-note", "has not been checked"));
}

TEST_F(Window, EnergisingInputZeroTellsTheHalves)
{
    bus = startBus({3}, {.quirks = quirksOf("halves=inputs-low")});
    attach(bus->path() + "@3", "compatibility");
    click("guided-check");
    click("start:halves");
    bus->station(3)->setInputs(1);
    EXPECT_TRUE(says("found:halves", "Are the inputs"));
    click("adopt:halves");
    ASSERT_SOON(assumedOf(module) == "halves=inputs-low" && module->values().isOn("in0"));
    EXPECT_TRUE(bus->writes().isEmpty());
}

TEST_F(Window, TheWatchdogStepAsksFirstAndPutsTheRelaysBack)
{
    device = sim::makeEthernetModule("DAM-E3025", 1, {});
    ASSERT_TRUE(device->listen());
    device->poke(1, 1);
    attach(device->target(), "compatibility");
    click("guided-check");
    click("start:watchdog");
    EXPECT_THAT(answer("Cancel"), HasSubstr("relay1 opens"));
    awaitPolls();
    EXPECT_TRUE(device->writes().isEmpty());
    EXPECT_TRUE(workspace->isLocked());
    click("start:watchdog");
    answer("Unlock writes and start");
    EXPECT_TRUE(says("found:watchdog", "Everything was restored"));
    EXPECT_TRUE(says("found:watchdog", "Take their safe state"));
    EXPECT_EQ(device->peek(1), 1);
    EXPECT_EQ(device->peek(40514), 3000);
    EXPECT_TRUE(workspace->isLocked());
}

TEST_F(Window, OneActionSetsAllModulesOfTheModel)
{
    const auto second = startModule("E3046", "raw-scale=tenths", 2);
    const auto relays = startModule("E3025", "", 3);
    attach(second->target());
    attach(relays->target());
    start("E3046", "compatibility", "raw-scale=tenths range-codes=decimal");
    EXPECT_TRUE(says("in-force:range-codes", "Decimal (detected)"));
    pick("assume:raw-scale", "tenths");
    EXPECT_EQ(window->page()->unapplied().size(), 1);
    click("assume-all");
    EXPECT_THAT(answer("Apply"), HasSubstr(workspace->modules()[0]->name().toStdString()));
    EXPECT_TRUE(says("in-force:raw-scale", "Tenths of a degree (set by you)"));
    EXPECT_EQ(assumedOf(workspace->modules()[0]), "raw-scale=tenths");
    EXPECT_EQ(assumedOf(workspace->modules()[1]), "");
    ASSERT_SOON(workspace->modules()[0]->values().number("ch1") == 55.0);

    trigger("properties");
    type("name", "Oven");
    click("accept");
    ASSERT_SOON(module->name() == "Oven");
    EXPECT_EQ(assumedOf(module), "raw-scale=tenths");
    pick("assume:raw-scale", "Not set");
    click("assume");
    EXPECT_TRUE(says("in-force:raw-scale", "(our guess)"));
}

TEST_F(Window, ACorrectionIsSetAsideWithTheScaleThatItWasMadeOn)
{
    start("E3046", "compatibility");
    awaitPolls();
    ModuleConfig config = module->config();
    config.channels["ch1"].correction = {0, 1, 100, 101, config.basis};
    module->setConfig(config);
    pick("assume:raw-scale", "signed");
    click("assume");
    ASSERT_SOON(module->config().outdatedCorrections() == QStringList{"ch1"});
}

} // namespace
} // namespace dam::test
