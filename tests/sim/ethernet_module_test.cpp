#include "tests/support/sim_module.h"

namespace dam::sim {
namespace {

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

} // namespace
} // namespace dam::sim
