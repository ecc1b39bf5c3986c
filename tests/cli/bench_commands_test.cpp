#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

Output patiently(const QString &command, const QString &target, const QString &rest = {})
{
    return damctl(QString("%1 --timeout 15000 %2 %3").arg(command, target, rest));
}

TEST(Cli, StoreShowsItsChangesAndNeedsYes)
{
    const auto module = startModule("E3046");
    module->poke(40257, 0x22);
    const Output asked = patiently("store", module->target());
    EXPECT_EQ(asked.code, 2);
    EXPECT_THAT(asked.out, HasSubstr("range: pt100:-200..600 -> pt100:0..100"));
    EXPECT_TRUE(module->writes().isEmpty());
    const Output done = patiently("store", module->target(), "--yes --json");
    EXPECT_EQ(done.code, 0) << done.err;
    EXPECT_EQ(done.json()["changes"][0]["outcome"].toString(), "verified");
    EXPECT_EQ(module->eeprom(3).left(2), hex("0022"));

    module->poke(40257, 0x23);
    module->setFaults(once(hex("15"), {.disconnect = true}));
    EXPECT_EQ(patiently("store", module->target(), "--yes").code, 4);
    module->setEeprom(3, 0, "Zq");
    EXPECT_EQ(patiently("store", module->target(), "--yes").code, 1);
}

TEST(Cli, CalibrateShowsSetsAndUndoes)
{
    const auto module = startModule("E3046");
    const auto calibrate = [&](const QString &rest) {
        return patiently("calibrate", module->target(), rest);
    };
    EXPECT_EQ(calibrate("--json").json()["stored"]["slope"].toDouble(), 1);
    for (const char *rest : {"--slope 1.5", "--slope 0 --yes", "--zero nan --yes", "--undo --zero 1 --yes"})
        EXPECT_EQ(calibrate(rest).code, 2) << rest;
    EXPECT_EQ(calibrate("--undo --yes").code, 1);
    EXPECT_TRUE(module->writes().isEmpty());

    const QByteArray factory = module->eeprom(0);
    EXPECT_EQ(calibrate("--slope 1.5 --yes").code, 0);
    EXPECT_EQ(calibrate("--zero -2 --yes").code, 0);
    EXPECT_EQ(module->eeprom(0).mid(0x80, 8), hex("0000 c000 0000 3fc0"));
    EXPECT_EQ(calibrate("--undo --yes").code, 0);
    EXPECT_EQ(module->eeprom(0), factory);
    EXPECT_EQ(module->peek(432771), 0x3F80);
    EXPECT_EQ(module->peek(432769), 1);
}

TEST(Cli, DipGoesBothWays)
{
    const QJsonDocument contract = QJsonDocument::fromJson(R"({"station": 5, "baud": 9600, "c1": "off",
        "c2": "on", "sw1": ["off", "on", "off", "on", "on", "off", "off", "on"]})");
    EXPECT_EQ(damctl("dip --json --station 5 --baud 9600").json(), contract);
    EXPECT_EQ(damctl("dip --json --decode off,on,off,on,on,off,off,on").json(), contract);
    for (const char *rest : {"", "--station 32", "--station 1 --baud 600", "--decode on"})
        EXPECT_EQ(damctl(QString("dip ") + rest).code, 2) << rest;
}

TEST(Cli, RawSendsOneRequest)
{
    const auto module = startModule("E3025");
    EXPECT_EQ(patiently("raw", module->target(), "050000ff00").code, 2);
    EXPECT_TRUE(module->requests().isEmpty());
    EXPECT_THAT(patiently("raw", module->target(), "05 0000 ff00 --yes").out, HasSubstr("05 00 00 FF 00"));
    EXPECT_EQ(module->requests(), QByteArrayList{hex("05 0000 ff00")});
    EXPECT_EQ(patiently("raw", module->target(), "0370000001 --yes").code, 1);
    module->setFaults(always({.disconnect = true}));
    EXPECT_EQ(patiently("raw", module->target(), "0100000001 --yes").code, 3);
    EXPECT_EQ(patiently("raw", module->target(), "0500000000 --yes").code, 4);

    const auto bus = startBus({3});
    EXPECT_EQ(patiently("raw", bus->path() + "@3", "BW0M0006011 --yes").code, 0);
    EXPECT_EQ(bus->station(3)->outputs(), 0x40);
}

TEST(Cli, AWorkspacesNamesAreTargets)
{
    const auto bus = startBus({3}, {.baud = 9600, .format = 4, .sum = false});
    QByteArray text = contentsOf(samplePath("workspace-v1.json"));
    const QString flag =
        "--workspace " + scratchFile("w.json", text.replace("/nonexistent/ttyUSB0", bus->path().toUtf8()));
    EXPECT_EQ(patiently("write", "valves out1=on", flag).code, 0);
    EXPECT_EQ(bus->station(3)->outputs(), 2);
    const Output mistyped = patiently("read", "\"Oven 2\"", flag);
    EXPECT_EQ(mistyped.code, 2);
    EXPECT_THAT(mistyped.err, HasSubstr("Oven 烘箱, Pumps, Valves"));
    scratchFile("w.json", text.left(100));
    EXPECT_THAT(patiently("read", "127.0.0.1:1", flag).err, HasSubstr("w.json is damaged at line"));
}

} // namespace
} // namespace dam::test
