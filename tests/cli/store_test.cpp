#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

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

} // namespace
} // namespace dam::test
