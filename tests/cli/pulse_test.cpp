#include "tests/support/damctl.h"
#include "tests/support/devices.h"

namespace dam::test {
namespace {

using testing::HasSubstr;

TEST(Pulse, CyclesAndSaysBeforehandWhatALostLinkDoes)
{
    const auto module = startModule("E3025");
    const Output done = damctl(fieldLine("pulse", *module, "relay1 --on 100 --off 100 --cycles 2 --json"));
    EXPECT_EQ(done.code, 0);
    EXPECT_EQ(done.json()["done"], 2);
    EXPECT_THAT(done.err, HasSubstr("stays as it is, unless the watchdog is enabled"));
    EXPECT_EQ(module->writes(), (QByteArrayList{hex("05 0000 ff00"), hex("05 0000 0000"), hex("05 0000 ff00"),
                                                hex("05 0000 0000")}));
}

TEST(Pulse, EndsOffAtCtrlC)
{
    const auto module = startModule("E3025");
    Damctl running(fieldLine("pulse", *module, "relay4 --on 3600000 --json"));
    ASSERT_TRUE(waitUntil([&] { return module->peek(4) == 1; }));
    const Output ended = running.interrupt();
    EXPECT_EQ(module->peek(4), 0);
    EXPECT_EQ(ended.code, 1);
    EXPECT_EQ(ended.json()["may_be_on"], false);
}

TEST(Pulse, SwitchesAStationsOutputAndACountersToo)
{
    const auto bus = startBus({3});
    EXPECT_EQ(patiently("pulse", bus->path() + "@3", "out6 --on 20").code, 0);
    EXPECT_EQ(bus->writes().size(), 2);
    EXPECT_EQ(bus->station(3)->outputs(), 0);

    const auto module = startModule("E3070D");
    module->poke(40810, 1);
    EXPECT_EQ(damctl(fieldLine("pulse", *module, "do1 --on 20")).code, 0);
    EXPECT_EQ(module->writes(), (QByteArrayList{hex("06 0329 0003"), hex("06 0329 0001")}));
}

TEST(Pulse, RefusesBeforeAnythingIsWritten)
{
    const auto module = startModule("E3025");
    for (const char *rest : {"relay1", "di1 --on 200", "relay* --on 200", "relay1.pulse --on 200",
                             "relay1 --on 200 --cycles 0", "relay1 --on -5"})
        EXPECT_EQ(damctl(fieldLine("pulse", *module, rest)).code, 2) << rest;
    EXPECT_EQ(damctl(fieldLine("pulse", *module, "relay1 --on 200 --off 50 --cycles 9")).code, 1);
    module->poke(40129, 1);
    EXPECT_THAT(damctl(fieldLine("pulse", *module, "relay1 --on 200")).err, HasSubstr("pulse train"));
    EXPECT_TRUE(module->writes().isEmpty());
}

} // namespace
} // namespace dam::test
