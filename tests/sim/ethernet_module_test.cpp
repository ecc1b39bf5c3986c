#include "core/sim/ethernet_module.h"
#include "tests/support/print.h"
#include "tests/support/wait.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#include <gtest/gtest.h>

namespace dam::sim {
namespace {

using test::waitUntil;

QByteArray operator""_hex(const char *digits, size_t)
{
    return QByteArray::fromHex(digits);
}

// A module with a frozen clock, and a raw socket to it. Requests and replies are written in hex.
class SimModule : public testing::Test
{
protected:
    void start(const QString &model, const QStringList &switches = {})
    {
        Quirks quirks;
        for (const QString &setting : switches)
            ASSERT_TRUE(quirks.set(setting.section('=', 0, 0), setting.section('=', 1)));
        module = makeEthernetModule(model, 3, quirks);
        module->clock().freeze();
        ASSERT_TRUE(module->listen());
        dial(socket);
    }

    void dial(QTcpSocket &client)
    {
        client.abort();
        client.setProxy(QNetworkProxy::NoProxy);
        ASSERT_TRUE(module->address().isLoopback());
        client.connectToHost(module->address(), module->port());
        ASSERT_TRUE(waitUntil([&] { return client.state() == QAbstractSocket::ConnectedState; }));
    }

    void powerCycle()
    {
        ASSERT_TRUE(module->powerCycle());
        dial(socket);
    }

    void send(const QByteArray &hex, char unit = 1)
    {
        const QByteArray pdu = QByteArray::fromHex(hex);
        socket.write("1234 0000 00"_hex + char(pdu.size() + 1) + unit + pdu);
    }

    QByteArray take(int size)
    {
        EXPECT_TRUE(waitUntil([&] { return socket.bytesAvailable() >= size; }));
        return socket.read(size);
    }

    QByteArray reply() { return take(quint8(take(7).leftJustified(7)[5]) - 1); }

    QByteArray ask(const QByteArray &hex)
    {
        send(hex);
        return reply();
    }

    // Writes with functions 5, 6 and 21 are answered by their echo.
    void set(const QByteArray &hex) { EXPECT_EQ(ask(hex), QByteArray::fromHex(hex)); }

    void failNext(const Fault &fault)
    {
        module->setFaults([this, fault](const QByteArray &) {
            module->setFaults({});
            return fault;
        });
    }

    static bool hangsUp(const QTcpSocket &client)
    {
        return waitUntil([&] { return client.state() == QAbstractSocket::UnconnectedState; });
    }

    std::unique_ptr<EthernetModule> module;
    QTcpSocket socket;
};

using SimModbus = SimModule;

TEST_F(SimModbus, FramesSplitAndJoinedRequests)
{
    start("DAM-E3025");
    module->poke(40009, 10);
    socket.write("ABCD 0000 0006 F7 03 0008 0001  ABCE 0000 0006 00 03"_hex);
    EXPECT_EQ(take(11), "ABCD 0000 0005 F7 03 02 000A"_hex);
    socket.write("0008 0001"_hex);
    EXPECT_EQ(take(11), "ABCE 0000 0005 00 03 02 000A"_hex);
}

TEST_F(SimModbus, AnswersTheManualsExamples)
{
    start("DAM-E3025", {"record-numbers=words"});
    set("06 0008 0019");
    EXPECT_EQ(module->peek(40009), 0x19);
    EXPECT_EQ(ask("10 0001 0002 04 000A 0102"), "10 0001 0002"_hex);
    EXPECT_EQ(ask("03 0001 0002"), "03 04 000A 0102"_hex);
    set("15 0B 06 0004 0001 0002 0DFE 0020");
    EXPECT_EQ(ask("14 07 06 0004 0001 0002"), "14 06 05 06 0DFE 0020"_hex);
    EXPECT_EQ(module->eeprom(4).left(7), "FFFF 0DFE 0020 FF"_hex);
    EXPECT_EQ(module->requests().size(), 5);
    EXPECT_EQ(module->writes().size(), 3);
}

TEST_F(SimModbus, ServesEachBlockToItsEdgesAndNoFurther)
{
    struct Block {
        const char *model;
        char function;
        int first;
        int count;
    };
    const QList<Block> blocks = {
        {"DAM-E3025", 1, 0, 5},     {"DAM-E3025", 1, 32, 5},   {"DAM-E3025", 1, 64, 5},
        {"DAM-E3025", 2, 0, 6},     {"DAM-E3025", 2, 32, 6},   {"DAM-E3025", 2, 64, 6},
        {"DAM-E3025", 3, 0, 12},    {"DAM-E3025", 3, 64, 12},  {"DAM-E3025", 3, 128, 4},
        {"DAM-E3025", 3, 512, 3},   {"DAM-E3013", 2, 0, 16},   {"DAM-E3013", 2, 32, 16},
        {"DAM-E3013", 2, 64, 16},   {"DAM-E3013", 3, 64, 32},  {"DAM-E3013", 3, 129, 3},
        {"DAM-E3013", 3, 512, 3},   {"DAM-E3046", 3, 256, 6},  {"DAM-E3046", 4, 256, 12},
        {"DAM-E3046", 3, 32768, 5}, {"DAM-E3070D", 3, 512, 3}, {"DAM-E3070D", 3, 528, 7},
        {"DAM-E3070D", 3, 768, 44}};
    for (const Block &block : blocks) {
        SCOPED_TRACE(testing::Message() << block.model << " at " << block.first);
        const auto read = [&](int first, int count) {
            return ask(QString::asprintf("%02x%04x%04x", block.function, first & 0xFFFF, count).toLatin1());
        };
        const QByteArray refusal = char(block.function | 0x80) + "02"_hex;
        start(block.model);
        EXPECT_TRUE(read(block.first, block.count).startsWith(block.function));
        EXPECT_EQ(read(block.first, block.count + 1), refusal);
        EXPECT_EQ(read(block.first - 1, 1), refusal);
    }
}

TEST_F(SimModbus, RefusesBadRequestsWhole)
{
    start("DAM-E3025");
    EXPECT_EQ(ask("2B 0E01"), "AB 01"_hex);
    for (const QByteArray hex :
         {"01", "03 0000 0000", "03 0000 007E", "05 0000 0001", "06 00", "0F 0000 0005 02 1F00",
          "10 0000 0002 04 0001", "10", "14", "14 07 06 0000 0000 007D", "15 09 06 0004 0000 0002 0000"})
        EXPECT_EQ(ask(hex), char(QByteArray::fromHex(hex)[0] | 0x80) + "03"_hex) << hex.constData();
    EXPECT_EQ(ask("0F 0000 0006 01 3F"), "8F 02"_hex);
    EXPECT_EQ(module->peek(1), 0);
    EXPECT_EQ(ask("01 2710 0001"), "81 02"_hex); // Coil 10001 is not input 10001.
    socket.write("GET / HTTP/1.0\r\n\r\n");
    EXPECT_TRUE(hangsUp(socket));
}

TEST_F(SimModbus, CanAnswerReservedAddressesWithZero)
{
    start("DAM-E3025", {"reserved=zero"});
    set("06 000C 0007");
    EXPECT_EQ(ask("03 000B 0002"), "03 04 01F4 0000"_hex);
}

TEST_F(SimModbus, CanInsistOnUnit1)
{
    start("DAM-E3025", {"unit-id=1"});
    send("05 0000 FF00", 2);
    EXPECT_EQ(ask("01 0000 0001"), "01 01 00"_hex);
}

TEST_F(SimModbus, CanServeOneConnectionOnly)
{
    QTcpSocket second;
    start("DAM-E3025");
    dial(second);
    EXPECT_TRUE(waitUntil([&] { return module->connectionCount() == 2; }));

    start("DAM-E3025", {"connections=one"});
    dial(second);
    EXPECT_TRUE(hangsUp(second));
    for (int round = 0; round < 5; ++round) {
        EXPECT_EQ(ask("01 0000 0001"), "01 01 00"_hex);
        dial(socket);
    }
}

using SimFaults = SimModule;

TEST_F(SimFaults, LoseARequestOrItsReply)
{
    start("DAM-E3025");
    failNext({.loseRequest = true});
    send("05 0000 FF00");
    EXPECT_EQ(ask("01 0000 0001"), "01 01 00"_hex);
    failNext({.loseReply = true});
    send("05 0000 FF00");
    EXPECT_EQ(ask("01 0000 0001"), "01 01 01"_hex);
    EXPECT_EQ(module->writes(), QByteArrayList(2, "05 0000 FF00"_hex));
}

TEST_F(SimFaults, DamageAReply)
{
    const QByteArray whole = "1234 0000 0004 01 01 01 00"_hex;
    const QList<std::pair<Fault, QByteArray>> cases = {
        {{.truncateTo = 8}, whole.left(8)},
        {{.pieces = 4}, whole},
        {{.doubled = true}, whole + whole},
        {{.garbleAt = 9}, "1234 0000 0004 01 01 01 01"_hex},
        {{.noise = "x"}, "x" + whole},
        {{.wrongStation = true}, "1234 0000 0004 02 01 01 00"_hex},
        {{.rewrite = [](const QByteArray &frame) { return frame.mid(7); }}, "01 01 00"_hex}};
    start("DAM-E3025");
    for (const auto &[fault, expected] : cases) {
        failNext(fault);
        send("01 0000 0001");
        send("01 0000 0001");
        EXPECT_EQ(take(expected.size() + whole.size()), expected + whole);
    }
}

TEST_F(SimFaults, DelayAReplyAndThoseBehindIt)
{
    start("DAM-E3025");
    failNext({.delayMs = 50});
    QElapsedTimer timer;
    timer.start();
    send("01 0000 0001");
    EXPECT_EQ(ask("02 0000 0001"), "01 01 00"_hex);
    EXPECT_GE(timer.elapsed(), 49);
}

TEST_F(SimFaults, Disconnect)
{
    start("DAM-E3025");
    failNext({.disconnect = true});
    send("05 0000 FF00");
    EXPECT_TRUE(hangsUp(socket));
    EXPECT_EQ(socket.bytesAvailable(), 0);
    EXPECT_EQ(module->peek(1), 1);

    dial(socket);
    failNext({.truncateTo = 3, .disconnect = true});
    send("01 0000 0001");
    EXPECT_TRUE(hangsUp(socket));
    EXPECT_EQ(socket.readAll(), "1234 00"_hex);
}

TEST_F(SimFaults, AHookMayCutThePower)
{
    start("DAM-E3025");
    module->setFaults([this](const QByteArray &) {
        module->powerOff();
        return Fault();
    });
    send("05 0020 FF00");
    send("05 0020 FF00");
    EXPECT_TRUE(hangsUp(socket));
    EXPECT_EQ(module->peek(33), 0);
}

using SimEeprom = SimModule;

TEST_F(SimEeprom, HoldsTheFactoryBlockAndASimulatedId)
{
    start("DAM-E3046");
    EXPECT_EQ(ask("14 07 06 0000 0000 0009"), "14 14 13 06 C0A80250 C0A80201 FFFFFF00 02DA00000003"_hex);
    EXPECT_EQ(ask("14 07 06 0000 0020 0015").mid(4), "DAM-E3046 V6.20 2006.09.01 ID:SIM0000003" + "0000"_hex);
    EXPECT_EQ(ask("14 07 06 0007 0308 007C").size(), 252);
    EXPECT_EQ(ask("14 07 06 0007 03FF 0001"), "94 02"_hex);
    EXPECT_EQ(ask("14 07 06 0008 0000 0001"), "94 02"_hex);
}

TEST_F(SimEeprom, CanCountWordsAndSwapBytes)
{
    start("DAM-E3046", {"record-numbers=words", "byte-order=swapped"});
    EXPECT_EQ(ask("14 07 06 0000 0010 0002").mid(4), QByteArray("AD-M"));
    EXPECT_EQ(ask("14 07 06 0003 0000 0001").mid(4), "0020"_hex);
    set("15 09 06 0005 0002 0001 1234");
    EXPECT_EQ(module->eeprom(5).mid(4, 2), "3412"_hex);
}

TEST_F(SimEeprom, CanMisprintTheVersion)
{
    start("DAM-E3025", {"version-name=misprinted", "version-spacing=wide"});
    EXPECT_EQ(module->eeprom(0).mid(0x20, 42), QByteArray("DAM-E3024  V6.20 2006.09.01 ID:SIM0000003 "));
    start("DAM-E3070D", {"version-name=misprinted"});
    EXPECT_EQ(module->eeprom(0).mid(0x20, 10), QByteArray("DAM-E3016 "));
}

TEST_F(SimEeprom, CanRefuseOrIgnoreAccess)
{
    start("DAM-E3013", {"file-access=refused"});
    EXPECT_EQ(ask("14 07 06 0000 0000 0001"), "94 01"_hex);
    start("DAM-E3013", {"file-access=silent"});
    send("14 07 06 0000 0000 0001");
    EXPECT_EQ(ask("02 0000 0001"), "02 01 00"_hex);
    start("DAM-E3013", {"eeprom-writes=ignored"});
    set("15 09 06 0005 0000 0001 1234");
    EXPECT_EQ(module->eeprom(5).left(2), "FFFF"_hex);
}

TEST_F(SimEeprom, SettingsOutliveThePowerOnlyIfStored)
{
    start("DAM-E3025");
    set("05 0020 FF00");
    set("06 0000 0064");
    set("15 09 06 0002 0004 0001 0012");
    powerCycle();
    EXPECT_EQ(ask("01 0020 0005"), "01 01 00"_hex);
    EXPECT_EQ(ask("01 0040 0005"), "01 01 12"_hex);
    EXPECT_EQ(module->peek(40001), 500);

    start("DAM-E3025", {"auto-store=yes", "volatile-settings=kept", "stored-blocks=blank"});
    set("05 0020 FF00");
    set("06 0000 0064");
    EXPECT_EQ(module->eeprom(2).left(6), "0001 FFFF FFFF"_hex);
    powerCycle();
    EXPECT_EQ(ask("01 0000 0005"), "01 01 01"_hex);
    EXPECT_EQ(ask("01 0040 0005"), "01 01 00"_hex);
    EXPECT_EQ(module->peek(40001), 100);
}

using SimNetwork = SimModule;

TEST_F(SimNetwork, ListensOnLoopbackOnly)
{
    start("DAM-E3013");
    EXPECT_EQ(module->target(), QString("127.0.0.1:%1").arg(module->port()));
    EXPECT_FALSE(module->listen(QHostAddress()));
    EXPECT_TRUE(module->errorString().contains("not a loopback address"));
    EXPECT_EQ(makeEthernetModule("DAM-E9999"), nullptr);
}

TEST_F(SimNetwork, HasThreeLayouts)
{
    start("DAM-E3013");
    EXPECT_EQ(module->eeprom(1).left(19), "7F000001 7F0000FE FFFFFF00 02DA00000003 FF"_hex);
    start("DAM-E3013", {"network-layout=later"});
    const QByteArray port = QByteArray::fromHex(QByteArray::number(module->port(), 16));
    EXPECT_EQ(module->eeprom(1).left(22), "7F000001 FFFFFF00 7F0000FE 02DA00000003"_hex + port + "0050"_hex);
    start("DAM-E3013", {"network-layout=unrecognisable"});
    EXPECT_EQ(module->eeprom(1).left(18), "02DA00000003 7F000001 FFFFFF00 7F0000FE"_hex);
    powerCycle();
}

TEST_F(SimNetwork, MovesAtThePowerCycle)
{
    start("DAM-E3013");
    set("15 0B 06 0001 0000 0002 7F00 0009");
    EXPECT_EQ(ask("02 0000 0001"), "02 01 00"_hex);
    const quint16 port = module->port();
    powerCycle();
    EXPECT_EQ(module->target(), QString("127.0.0.9:%1").arg(port));
}

TEST_F(SimNetwork, MovesToTheStoredPortInTheLaterLayout)
{
    start("DAM-E3013", {"network-layout=later"});
    const quint16 port = module->port();
    const QByteArray stored = module->eeprom(1);
    ASSERT_TRUE(module->listen());
    module->setEeprom(1, 0, stored);
    powerCycle();
    EXPECT_EQ(module->port(), port);
}

TEST_F(SimNetwork, CanMoveAtOnce)
{
    start("DAM-E3013", {"network-change=at-once"});
    set("15 0B 06 0001 0000 0002 7F00 0009");
    EXPECT_TRUE(hangsUp(socket));
    EXPECT_EQ(module->address(), QHostAddress("127.0.0.9"));
    EXPECT_TRUE(module->isListening());
}

TEST_F(SimNetwork, InitResetRescuesAStrandedModule)
{
    start("DAM-E3013");
    module->setEeprom(1, 0, "FFFFFFFF"_hex);
    EXPECT_FALSE(module->powerCycle());
    EXPECT_FALSE(module->isListening());
    ASSERT_TRUE(module->initReset(QHostAddress("127.0.2.80")));
    dial(socket);
    EXPECT_EQ(ask("14 07 06 0001 0000 0004").mid(4), "7F000250 7F000201"_hex);
}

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
