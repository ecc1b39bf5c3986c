#include "tests/support/sim_module.h"

namespace dam::sim {
namespace {

using SimDigital = SimModule;

TEST_F(SimDigital, SwitchesRelays)
{
    start("DAM-E3025");
    EXPECT_EQ(ask("0F 0000 0005 01 11"), "0F 0000 0005"_hex);
    set("05 0002 FF00");
    set("05 0000 0000");
    EXPECT_EQ(ask("01 0000 0005"), "01 01 14"_hex);
    EXPECT_EQ(module->peek(3), 1);
}

TEST_F(SimDigital, PulsesARelay)
{
    start("DAM-E3025");
    set("06 0002 012C");
    set("06 0003 0064");
    module->clock().advance(150);
    set("06 0080 0002");
    for (const auto &[ms, level] : {std::pair(99, 1), {1, 0}, {299, 0}, {1, 1}, {400'000, 1}}) {
        module->clock().advance(ms);
        EXPECT_EQ(module->peek(2), level);
    }
}

TEST_F(SimDigital, LatchesAndCountsEnabledInputs)
{
    start("DAM-E3013");
    set("06 0081 8000");
    set("06 0082 8002");
    set("06 0083 8000");
    for (const int channel : {1, 2, 16})
        module->setInput(channel, true);
    EXPECT_EQ(ask("02 0000 0010"), "02 02 03 80"_hex);
    EXPECT_EQ(ask("02 0020 0010"), "02 02 00 80"_hex);
    EXPECT_EQ(ask("02 0040 0010"), "02 02 00 00"_hex);
    EXPECT_EQ(ask("03 0040 0004"), "03 08 0000 0000 0000 0000"_hex);
    module->setInput(2, false);
    module->addPulses(16, 0x20000);
    EXPECT_EQ(module->peek(40067), 1);
    EXPECT_EQ(module->peek(10080), 1);
    EXPECT_EQ(ask("03 005E 0002"), "03 04 0001 0002"_hex);
}

TEST_F(SimDigital, ClearsACountInThreeWays)
{
    for (const auto &[setting, left] : {std::pair("count-clear=works", "0000 0000"_hex),
                                        {"count-clear=ignored", "0001 0002"_hex},
                                        {"count-clear=low-word", "0000 0002"_hex}}) {
        start("DAM-E3013", {setting});
        module->poke(40065, 1);
        module->poke(40066, 2);
        EXPECT_EQ(ask("10 0040 0002 04 0000 0000"), "10 0040 0002"_hex);
        EXPECT_EQ(ask("03 0040 0002").mid(2), left);
    }
}

TEST_F(SimDigital, ClearsALatchByItsEnableBit)
{
    for (const auto &[setting, left] :
         {std::pair("latch-clear=works", "02"_hex), {"latch-clear=ignored", "03"_hex}}) {
        start("DAM-E3025", {setting});
        set("06 0081 0003");
        module->addPulses(1, 1);
        module->addPulses(2, 1);
        set("06 0081 0002");
        EXPECT_EQ(ask("02 0020 0006").mid(2), left);
    }
}

using SimWatchdog = SimModule;

TEST_F(SimWatchdog, TripsUnlessFed)
{
    start("DAM-E3025");
    module->clock().advance(60'000);
    set("05 0041 FF00");
    set("06 0080 0001");
    set("06 0201 03E8");
    set("06 0200 8001");
    module->clock().advance(999);
    set("06 0202 55AA");
    module->clock().advance(999);
    set("06 0202 1234");
    EXPECT_EQ(ask("03 0200 0001"), "03 02 8001"_hex);
    module->clock().advance(1);
    EXPECT_EQ(ask("03 0200 0001"), "03 02 8003"_hex);
    EXPECT_EQ(ask("01 0000 0005"), "01 01 02"_hex);

    set("06 0200 0001");
    EXPECT_EQ(module->peek(40513), 0x0003);
    module->clock().advance(5000);
    set("06 0200 8005");
    module->clock().advance(999);
    EXPECT_EQ(module->peek(40513), 0x0001);
    powerCycle();
    EXPECT_EQ(module->peek(40513), 0x8000);
}

TEST_F(SimWatchdog, HasOtherReadings)
{
    start("DAM-E3025", {"watchdog-feed=any-request", "watchdog-trip=hold", "reboot-ack=ignored"});
    set("06 0200 0001");
    module->clock().advance(2999);
    set("05 0000 FF00");
    module->clock().advance(2999);
    EXPECT_EQ(module->peek(40513), 0x8001);
    module->clock().advance(1);
    EXPECT_EQ(module->peek(40513), 0x8003);
    EXPECT_EQ(module->peek(1), 1);
}

TEST_F(SimWatchdog, ResetBitCanRestartTheModule)
{
    start("DAM-E3070D", {"watchdog-reset=restarts"});
    set("06 0200 0004");
    EXPECT_TRUE(hangsUp(socket));
    dial(socket);
    EXPECT_EQ(ask("03 0200 0001"), "03 02 8000"_hex);
}

using SimRtd = SimModule;

TEST_F(SimRtd, ScalesToTheRange)
{
    start("DAM-E3046");
    module->setTemperature(1, -40);
    module->setTemperature(2, 120);
    module->setTemperature(3, 20);
    EXPECT_EQ(ask("04 0100 0004"), "04 08 3333 0000 6666 0000"_hex);
    set("06 0100 0022");
    EXPECT_EQ(ask("04 0100 0006"), "04 0C 0000 0000 FFFF 0000 3333 0000"_hex);
    EXPECT_EQ(module->peek(40262), 0x22);
    module->poke(30257, 1234);
    set("06 0100 0023");
    EXPECT_EQ(module->peek(30257), 1234);
}

TEST_F(SimRtd, HasOtherReadings)
{
    start("DAM-E3046", {"range-codes=decimal", "other-ranges=stay", "pt100-top=850", "auto-store=yes"});
    module->setTemperature(1, 10);
    EXPECT_EQ(module->peek(30257), 0x3333);
    set("06 0100 0028");
    EXPECT_EQ(ask("03 0100 0002"), "03 04 0028 0014"_hex);
    EXPECT_EQ(module->peek(30257), 19661);
    EXPECT_EQ(module->eeprom(3).left(2), "0028"_hex);

    start("DAM-E3046", {"float-order=high-first", "unprotect=1"});
    EXPECT_EQ(ask("03 8000 0005"), "03 0A 0000 3F80 0000 0000 0000"_hex);
    EXPECT_EQ(ask("15 09 06 0000 0080 0001 0000"), "95 02"_hex);
}

TEST_F(SimRtd, StoresCalibrationOnlyWhenUnprotected)
{
    start("DAM-E3046");
    module->setTemperature(1, -40);
    EXPECT_EQ(ask("03 8000 0005"), "03 0A 0001 0000 3F80 0000 0000"_hex);
    EXPECT_EQ(ask("15 0B 06 0000 0084 0002 0000 4000"), "95 02"_hex);
    set("06 8000 0000");
    set("15 0B 06 0000 0084 0002 0000 4000");
    EXPECT_EQ(module->peek(30257), 0x3333);
    powerCycle();
    EXPECT_EQ(ask("03 8000 0005"), "03 0A 0001 0000 4000 0000 0000"_hex);
    EXPECT_EQ(module->peek(30257), 0x6666);
}

using SimCounter = SimModule;

TEST_F(SimCounter, CountsThroughItsGateAndOverflows)
{
    start("DAM-E3070D");
    module->addPulses(1, 5);
    set("06 0305 0001");
    module->addPulses(1, 0x10002);
    set("06 030F 0001");
    module->addPulses(1, 5);
    EXPECT_EQ(ask("03 0318 0004"), "03 08 0000 0000 0002 0001"_hex);
    EXPECT_EQ(ask("06 031A 0000"), "86 02"_hex);

    module->setInput(1, true);
    EXPECT_EQ(ask("10 0312 0002 04 0064 0000"), "10 0312 0002"_hex);
    set("06 0316 000A");
    set("06 031D 0001");
    module->addPulses(1, 93);
    EXPECT_EQ(ask("03 031A 0006"), "03 0C 000C 0000 0000 0000 0000 0001"_hex);
    set("06 032B 0001");
    EXPECT_EQ(ask("03 031A 0006"), "03 0C 000A 0000 0000 0000 0000 0000"_hex);
}

TEST_F(SimCounter, MeasuresAFrequency)
{
    for (const auto &[setting, reading] : {std::pair("frequency=hertz", 1230), {"frequency=per-gate", 123}}) {
        start("DAM-E3070D", {setting});
        module->setFrequency(0, 1230);
        set("06 0300 0001");
        EXPECT_EQ(module->peek(40793), 0);
        set("06 0304 0002");
        EXPECT_EQ(module->peek(40793), reading);
    }
}

TEST_F(SimCounter, AnAlarmOwnsTheOutputs)
{
    start("DAM-E3070D");
    set("06 0329 0002");
    set("06 0325 1388");
    set("06 0321 0001");
    set("06 0304 0001");
    set("06 0329 0001");
    module->addPulses(0, 4999);
    EXPECT_EQ(ask("03 0329 0002"), "03 04 0002 0001"_hex);
    module->addPulses(0, 1);
    EXPECT_EQ(module->peek(40810), 3);
    set("06 031C 0001");
    EXPECT_EQ(module->peek(40810), 2);
}

TEST_F(SimCounter, RingsMomentaryOrLatchedAtTwoLimits)
{
    for (const int action : {1, 2}) {
        start("DAM-E3070D");
        set("06 0325 000A");
        set("06 0327 0014");
        set("06 0320 0001");
        set("06 0323 000" + QByteArray::number(action));
        set("06 0304 0001");
        EXPECT_EQ(module->peek(40811), action);
        module->addPulses(0, 10);
        EXPECT_EQ(module->peek(40810), 1);
        module->addPulses(0, 10);
        EXPECT_EQ(module->peek(40810), 3);
        set("06 031C 0001");
        EXPECT_EQ(module->peek(40810), action == 2 ? 3 : 0);
        set("06 0324 0001");
        EXPECT_EQ(module->peek(40810), 0);
    }
}

TEST_F(SimCounter, HasOtherReadings)
{
    start("DAM-E3070D", {"alarm-outputs=writable", "counter-reset=zero"});
    set("06 0314 0005");
    set("06 031C 0001");
    EXPECT_EQ(module->peek(40793), 0);
    set("06 0325 1388");
    set("06 0321 0001");
    set("06 0304 0001");
    set("06 0329 0001");
    EXPECT_EQ(module->peek(40810), 1);
}

TEST_F(SimCounter, LoadsItsPowerOnBlock)
{
    start("DAM-E3070D");
    EXPECT_EQ(
        module->eeprom(2).mid(0x80, 63),
        "0000 0000 0000 0000 0000 0000 0002 0002 0002 0002 0008 0018 0002 0002 FFFF FFFF FFFF FFFF 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 FF"_hex);
    module->setEeprom(2, 0x80 + 2 * 18, "0007"_hex);
    module->setEeprom(2, 0x80 + 2 * 30, "0002"_hex);
    powerCycle();
    EXPECT_EQ(module->peek(40789), 7);
    EXPECT_EQ(module->peek(40793), 7);
    EXPECT_EQ(module->peek(40810), 2);
}

using SimLively = SimModule;

TEST_F(SimLively, ValuesMoveOnlyWhenAskedTo)
{
    for (const auto &[model, address] : {std::pair("DAM-E3025", 40075),
                                         {"DAM-E3013", 40095},
                                         {"DAM-E3046", 30257},
                                         {"DAM-E3070D", 40793},
                                         {"DAM-E3070D", 40795}}) {
        start(model);
        const quint16 before = module->peek(address);
        module->clock().advance(20'000);
        EXPECT_EQ(module->peek(address), before) << address;
        module->setLively(true);
        module->clock().advance(20'000);
        EXPECT_NE(module->peek(address), before) << address;
    }
}

} // namespace
} // namespace dam::sim
