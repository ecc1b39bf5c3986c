#include "core/link/fx_link.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <QSerialPort>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using Line = sim::SerialBus::Line;

class Ports : public testing::TestWithParam<Line>
{
protected:
    void SetUp() override
    {
        ASSERT_TRUE(bus.open());
        bus.addStation(0).setInputs(0xA5);
        first = at(bus.path());
    }

    static Endpoint at(const QString &port) { return endpointTo(connectionTo(port + "@0")); }
    static Result<QByteArray> read(const Endpoint &endpoint)
    {
        return await(endpoint.sendRead(fx::readWord()));
    }

    sim::SerialBus bus{GetParam()};
    Endpoint first;
};

TEST_P(Ports, AMissingOneIsToldFromABusyOne)
{
    EXPECT_EQ(causeOf(read(at(bus.path() + "0"))), Cause::PortMissing);
    ASSERT_EQ(valueOf(read(first)), "A500");
    // By its other name, which Qt would give a lock of its own.
    const Endpoint second = at(canonicalPort(bus.path()));
    EXPECT_EQ(causeOf(read(second)), Cause::PortBusy);
    first.link->close();
    EXPECT_EQ(messageOf(read(second)), "");
}

TEST_P(Ports, AnUnpluggedOneIsClosedAndOpenedAgain)
{
    bus.setFaults(once("WR", {.disconnect = true}));
    EXPECT_EQ(causeOf(read(first)), Cause::PortMissing);
    EXPECT_FALSE(first.link->isConnected());
    EXPECT_EQ(causeOf(read(first)), Cause::PortMissing);
    ASSERT_TRUE(bus.open());
    EXPECT_EQ(messageOf(read(first)), "");
    bus.unplug();
    EXPECT_TRUE(waitUntil([&] { return !first.link->isConnected(); }));
}

TEST_P(Ports, AStationHearsOnlyItsOwnSpeed)
{
    bus.addStation(0, {.baud = 9600});
    first.timeoutMs = impatientMs;
    EXPECT_EQ(causeOf(read(first)), Cause::NoAnswer);
    static_cast<FxLink &>(*first.link).setSettings({.baud = 9600});
    first.timeoutMs = patientMs;
    EXPECT_EQ(messageOf(read(first)), "");
}

INSTANTIATE_TEST_SUITE_P(On, Ports, testing::Values(Line::PseudoTerminal, Line::Pipe), [](const auto &line) {
    return line.param == Line::Pipe ? "Pipe" : "PseudoTerminal";
});

TEST(SerialPorts, AllSpellingsOfAComPortAreOneBus)
{
    for (const char *name : {"COM12", "com12", "COM12:", R"(\\.\com12)"})
        EXPECT_EQ(canonicalPort(name), "COM12") << name;
    EXPECT_EQ(canonicalPort("com12x"), "com12x");
}

TEST(SerialPorts, EachErrorOfAnUnpluggedAdapterClosesThePort)
{
    NEEDS_LINUX("a pseudo-terminal");
    const auto bus = startBus({0});
    const Endpoint endpoint = endpointTo(connectionTo(bus->path() + "@0"));
    for (const auto error :
         {QSerialPort::PermissionError, QSerialPort::UnknownError, QSerialPort::ResourceError,
          QSerialPort::DeviceNotFoundError, QSerialPort::ReadError, QSerialPort::WriteError}) {
        ASSERT_EQ(messageOf(await(endpoint.sendRead(fx::readWord()))), "");
        emit endpoint.link->findChild<QSerialPort *>()->errorOccurred(error);
        EXPECT_TRUE(endpoint.link->isConnected()) << "Qt may be amid a read of ours";
        ASSERT_TRUE(waitUntil([&] { return !endpoint.link->isConnected(); })) << error;
    }
}

TEST(SerialPorts, RtsAndDtrAreSetByTheWorkspaceAndByFlags)
{
    NEEDS_LINUX("a pseudo-terminal, which has no such lines and so shows that they were asked for");
    const auto bus = startBus({3});
    ModuleConfig module{.name = "valves", .connection = connectionTo(bus->path() + "@3")};
    module.connection.serial.rts = false;
    const QString path = scratchPath("plant.json");
    ASSERT_TRUE(saveWorkspace(path, {.modules = {module}}));
    EXPECT_TRUE(valueOf(loadWorkspace(path)).modules[0].connection == module.connection);
    const auto warns = [&](const QString &flags) {
        const Output output = damctl("read valves in0 --workspace " + path + flags);
        EXPECT_EQ(output.code, 0) << output.err;
        return output.err;
    };
    using testing::HasSubstr;
    EXPECT_THAT(warns(""), AllOf(HasSubstr("does not let RTS be switched off"), Not(HasSubstr("DTR"))));
    EXPECT_THAT(warns(" --rts on"), Not(HasSubstr("does not let")));
    EXPECT_THAT(warns(" --rts ON --dtr off"), AllOf(HasSubstr("let DTR be"), Not(HasSubstr("RTS"))));
    EXPECT_EQ(damctl("read valves --dtr 1 --workspace " + path).code, 2);
    EXPECT_FALSE(module.connection.serial.withLineOf({}).rts);
}

} // namespace
} // namespace dam::test
