#include "core/sim/serial_bus.h"
#include "tests/support/print.h"
#include "tests/support/wait.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSet>

#include <gtest/gtest.h>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace dam::sim {
namespace {

// Control characters are written as ? ENQ, < STX, > ETX, + ACK and ! NAK.
QByteArray onLine(QByteArray text)
{
    return text.replace('?', 0x05).replace('<', 0x02).replace('>', 0x03).replace('+', 0x06).replace('!',
                                                                                                    0x15);
}

class SimBus : public testing::Test
{
protected:
    void SetUp() override
    {
        ASSERT_TRUE(bus.open());
        ASSERT_TRUE(openPort());
    }

    bool openPort(int baud = 38400)
    {
        port.close();
        port.setPortName(QFileInfo(bus.path()).canonicalFilePath());
        port.setBaudRate(baud);
        port.setDataBits(QSerialPort::Data7);
        port.setParity(QSerialPort::EvenParity);
        return port.open(QIODevice::ReadWrite);
    }

    void exchange(const QByteArray &request, const QByteArray &reply)
    {
        port.write(onLine(request));
        EXPECT_TRUE(test::waitUntil([&] { return port.bytesAvailable() >= reply.size(); }))
            << request.constData();
        EXPECT_EQ(port.readAll(), onLine(reply)) << request.constData();
    }

    // A stray reply shows in the next exchange.
    void sendUnanswered(const QByteArray &request)
    {
        const qsizetype before = bus.requests().size();
        port.write(onLine(request));
        EXPECT_TRUE(test::waitUntil([&] { return bus.requests().size() > before; }));
    }

    void failNext(const Fault &fault)
    {
        bus.setFaults([this, fault](const QByteArray &) {
            bus.setFaults({});
            return fault;
        });
    }

    SerialBus bus;
    QSerialPort port;
};

TEST_F(SimBus, ReadsAndWritesWithSums)
{
    Station &station = bus.addStation(0);
    station.setInputs(0x01);
    station.setOutputs(0x23);
    exchange("?00FFWR0M00000133", "<00FF0123>B5");
    exchange('\0' + QByteArray("?00FFBW0M00060115A"), "+00FF");
    EXPECT_EQ(station.outputs(), 0x63);
    exchange("?00FFWW0M000001123402", "+00FF");
    EXPECT_EQ(station.outputs(), 0x34);
    EXPECT_EQ(station.inputs(), 0x01);
    EXPECT_EQ(bus.requests().size(), 3);
    EXPECT_EQ(bus.writes(), QByteArrayList({onLine("?00FFBW0M00060115A"), onLine("?00FFWW0M000001123402")}));
}

TEST_F(SimBus, TakesMitsubishisSumsButNotTheirDevices)
{
    bus.addStation(0);
    bus.addStation(5);
    exchange("?05FFBRAX00400547", "!05FF06");
    exchange("?05FFWR0X00400248", "!05FF06");
    exchange("?00FFWW0M0640022347AB9605", "!00FF06");
    exchange("?05FFWR0X00400249", "!05FF02");
}

TEST_F(SimBus, SpeaksFormat4AndBits)
{
    bus.addStation(0, {.format = 4});
    bus.addStation(171, {.format = 4, .sum = false}).setInputs(0x01);
    exchange("?00FFWR0M00000133\r\n", "<00FF0000>AF\r\n");
    exchange("?ABFFBW0M0005041010\r\n", "+ABFF\r\n");
    exchange("?ABFFBR0M000406\r\n", "<ABFF010110>\r\n");
    exchange("?ABFFWR0M00000156", "!ABFF03\r\n");
}

TEST_F(SimBus, RefusesBadFrames)
{
    const Station &station = bus.addStation(0, {.sum = false});
    exchange("?00FEWR0M000001", "!00FF10");
    exchange("?00FFZZ0", "!00FF06");
    exchange("?00FFWR0M000002", "!00FF06");
    exchange("?00FFBR0M001502", "!00FF06");
    exchange("?00FFBW0M00000212", "!00FF07");
    exchange("?00FFWW0M00000100fg", "!00FF07");
    exchange("?00FFWW0M000011234", "!00FF06");
    EXPECT_EQ(station.outputs(), 0);
}

TEST_F(SimBus, IsSilentForAnotherStationSpeedOrWithoutPower)
{
    Station &station = bus.addStation(1, {.baud = 600, .sum = false});
    sendUnanswered("?01FFWW0M00000100FF");
    ASSERT_TRUE(openPort(600));
    sendUnanswered("?02FFWW0M00000100FF");
    station.setOutputs(1);
    station.setPowered(false);
    sendUnanswered("?01FFWW0M00000100FF");
    station.setPowered(true);
    exchange("noise?01FFWW0M0?01FFWR0M000001", "<01FF0000>");
}

TEST_F(SimBus, EchoesAndTakesARequestInPieces)
{
    bus.addStation(0);
    bus.setEcho(true);
    for (const char *piece : {"?0", "0FFW", "R0M0000013"})
        exchange(piece, piece);
    exchange("3", "3<00FF0000>AF");
}

TEST_F(SimBus, HasOtherReadingsOfTheManual)
{
    Station &swapped = bus.addStation(0, {.sum = false, .quirks = {.swappedHalves = true}});
    swapped.setInputs(0x12);
    exchange("?00FFBW0M0000011", "+00FF");
    exchange("?00FFBW0M0015011", "+00FF");
    exchange("?00FFWR0M000001", "<00FF8012>");

    const Station &brief = bus.addStation(1, {.sum = false, .quirks = {.shortWordWrite = true}});
    exchange("?01FFWW0M000011234", "+01FF");
    EXPECT_EQ(brief.outputs(), 0x34);
    exchange("?01FFWW0M0000011234", "+01FF");
    EXPECT_EQ(brief.outputs(), 0x23);

    Station &slow = bus.addStation(2, {.sum = false, .quirks = {.outputLagMs = 40}});
    slow.clock().freeze();
    exchange("?02FFBW0M00000211", "+02FF");
    slow.clock().advance(39);
    exchange("?02FFWR0M000001", "<02FF0000>");
    slow.clock().advance(1);
    exchange("?02FFWR0M000001", "<02FF0003>");
}

TEST_F(SimBus, LivelyInputsToggle)
{
    Station &station = bus.addStation(0);
    station.clock().freeze();
    station.clock().advance(1000);
    EXPECT_EQ(station.inputs(), 0);
    station.setLively(true);
    QSet<int> seen;
    for (int second = 0; second < 20; ++second, station.clock().advance(1000))
        seen.insert(station.inputs());
    EXPECT_GT(seen.size(), 10);
}

TEST_F(SimBus, InjectsFaults)
{
    const Station &station = bus.addStation(0);
    const QList<std::pair<Fault, QByteArray>> cases = {{{.delayMs = 10, .pieces = 5}, "<00FF0000>AF"},
                                                       {{.truncateTo = 4}, "<00F"},
                                                       {{.doubled = true}, "<00FF0000>AF<00FF0000>AF"},
                                                       {{.garbleAt = 8}, "<00FF0001>AF"},
                                                       {{.noise = "zz"}, "zz<00FF0000>AF"},
                                                       {{.wrongStation = true}, "<01FF0000>B0"}};
    for (const auto &[fault, reply] : cases) {
        failNext(fault);
        exchange("?00FFWR0M00000133", reply);
    }
    failNext({.loseRequest = true});
    sendUnanswered("?00FFBW0M00060115A");
    EXPECT_EQ(station.outputs(), 0);
    failNext({.loseReply = true});
    sendUnanswered("?00FFBW0M00060115A");
    EXPECT_EQ(station.outputs(), 0x40);
    bus.inject("PLC");
    exchange("?00FFWR0M00000133", "PLC<00FF0040>B3");
}

TEST_F(SimBus, UnplugsAndComesBackAtTheSamePath)
{
    bus.addStation(0);
    const QString path = bus.path();
    EXPECT_TRUE(QFileInfo(path).fileName().startsWith("dam-sim-"));
    failNext({.disconnect = true});
    port.write(onLine("?00FFWR0M00000133"));
    ASSERT_TRUE(test::waitUntil([&] { return !QFileInfo(path).isSymLink(); }));
    EXPECT_EQ(::write(port.handle(), "?", 1), -1);
    port.close();

    ASSERT_TRUE(bus.open());
    EXPECT_EQ(bus.path(), path);
    ASSERT_TRUE(openPort());
    exchange("?00FFWR0M00000133", "<00FF0000>AF");
}

TEST_F(SimBus, ReopensRapidlyAtEverySpeed)
{
    for (const int baud : {600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200}) {
        bus.addStation(0, {.baud = baud});
        ASSERT_TRUE(openPort(9600));
        ASSERT_TRUE(openPort(baud));
        exchange("?00FFWR0M00000133", "<00FF0000>AF");
    }
}

TEST_F(SimBus, MendsWhatAKilledClientLeaves)
{
    bus.addStation(0);
    port.close();
    const int observer = ::open(qPrintable(bus.path()), O_RDWR | O_NOCTTY);
    ASSERT_GE(observer, 0);
    // A client that dies restores neither the settings nor the exclusive flag.
    ASSERT_TRUE(openPort());
    termios left{};
    tcgetattr(observer, &left);
    port.close();
    tcsetattr(observer, TCSANOW, &left);
    ioctl(observer, TIOCEXCL);

    int exclusive = 1;
    EXPECT_TRUE(
        test::waitUntil([&] { return ioctl(observer, TIOCGEXCL, &exclusive) == 0 && exclusive == 0; }));
    ::close(observer);
    ASSERT_TRUE(openPort());
    exchange("?00FFWR0M00000133", "<00FF0000>AF");
}

} // namespace
} // namespace dam::sim
