#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/pymodbus.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

struct Pymodbus : testing::Test {
    QString start(const QStringList &arguments = {})
    {
        return server.emplace(QStringList{"e3046"} + arguments).target();
    }

    std::optional<PymodbusServer> server;
};

TEST_F(Pymodbus, DamctlReadsAndSetsAnE3046FilledFromTheManual)
{
    const QString target = start() + " --json --timeout 15000 ";
    const Output before = damctl("read " + target);
    ASSERT_EQ(before.code, 0) << before.err;
    EXPECT_EQ(before.json()["model"].toString(), "DAM-E3046");
    EXPECT_EQ(before.json()["points"]["calibration.slope"]["value"].toDouble(), 1);
    for (int channel = 1; channel <= 6; ++channel)
        EXPECT_EQ(before.json()["points"][QString("ch%1").arg(channel)]["value"].toDouble(-1),
                  40 * (channel - 1));

    EXPECT_EQ(damctl("write " + target + "range=cu50").code, 1);
    EXPECT_EQ(damctl("write " + target + "range=cu50 --model E3046").code, 0);
    EXPECT_EQ(damctl("read " + target + "ch2").json()["points"]["ch2"]["value"].toDouble(), -10);
}

TEST_F(Pymodbus, AgreesOnEachBitAndRegisterFunction)
{
    const Connection connection = connectionTo(start({"--coils", "16"}));
    const Endpoint endpoint = valueOf(await(probe(connection.target, endpointTo(connection), {}))).endpoint;
    const std::pair<int, Words> writes[] = {{3, {1, 0, 1, 1, 0, 0, 1, 1, 1, 0}},
                                            {4, {1}},
                                            {3, {0}},
                                            {40258, {0xABCD}},
                                            {40259, {1, 0x8000, 0xFFFF}}};
    for (const auto &[address, values] : writes) {
        EXPECT_EQ(messageOf(await(writeSpan(endpoint, modbus(address), values))), "");
        EXPECT_EQ(valueOf(await(readSpan(endpoint, {modbus(address), int(values.size())}))), values);
    }
    EXPECT_EQ(valueOf(await(readSpan(endpoint, modbus(10002, 10012)))),
              (Words{0, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0}));
    EXPECT_EQ(causeOf(await(readSpan(endpoint, modbus(40262, 40263)))), Cause::Refused);
}

} // namespace
} // namespace dam::test
