#include "tests/support/damctl.h"
#include "tests/support/field.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

TEST(Cli, EepromReadsAndWritesAndLocksFile0Again)
{
    const auto module = startAt(80, "E3046", "byte-order=swapped");
    const auto write = [&](const QString &rest) {
        return damctl(fieldLine("eeprom write", *module, rest)).code;
    };
    const quint16 protection = module->peek(432769);
    EXPECT_EQ(write("4 1 CAFE"), 2);
    EXPECT_EQ(write("0 0x101 CAFE --yes"), 1);
    EXPECT_TRUE(module->writes().isEmpty());
    EXPECT_EQ(write("0 0x101 CAFE --factory-area --yes"), 0);
    EXPECT_EQ(damctl(fieldLine("eeprom read", *module, "0 --offset 0x100 --length 4 --json"))
                  .json()["hex"]
                  .toString(),
              "ffcafeff");
    module->setFaults(once(hex("15"), {.disconnect = true}));
    EXPECT_EQ(write("0 0x101 BEEF --factory-area --yes"), 4);
    EXPECT_EQ(module->peek(432769), protection);
}

} // namespace
} // namespace dam::test
