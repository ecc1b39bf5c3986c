#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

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

} // namespace
} // namespace dam::test
