#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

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

} // namespace
} // namespace dam::test
