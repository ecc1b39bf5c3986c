#include "core/link/fx_link.h"
#include "tests/support/devices.h"
#include "tests/support/system.h"

#include <QSerialPort>

#include <gmock/gmock.h>

namespace dam::test {
namespace {

Endpoint stationChannel(const QString &port, int station, const SerialSettings &settings = {})
{
    Connection connection = connectionTo(port + '@' + QString::number(station));
    connection.serial = settings;
    return endpointTo(connection);
}

Result<QByteArray> readRelays(Endpoint endpoint, int timeoutMs = patientMs)
{
    endpoint.timeoutMs = timeoutMs;
    return await(endpoint.sendRead(fx::readWord()));
}

TEST(FxFrame, HasMitsubishisSums)
{
    EXPECT_EQ(fx::request(0, "BR3ABCD", {}), "\005"
                                             "00FFBR3ABCDBD");
    EXPECT_EQ(fx::request(5, "BRAX004005", {}), "\005"
                                                "05FFBRAX00400547");
    EXPECT_EQ(fx::request(5, "WR0X004002", {}), "\005"
                                                "05FFWR0X00400248");
    EXPECT_EQ(fx::request(0, "WW0M0640022347AB96", {}), "\005"
                                                        "00FFWW0M0640022347AB9605");
    fx::ReplyReader reader;
    std::optional<fx::Reply> reply;
    for (const char byte : QByteArray("\002"
                                      "00FF05ABCDE\003A3"))
        reply = reader.take(byte);
    ASSERT_TRUE(reply);
    EXPECT_TRUE(reply->intact);
    EXPECT_EQ(reply->data, "05ABCDE");
}

TEST(FxFrame, BuildsOurRequests)
{
    EXPECT_EQ(fx::request(26, fx::readWord(), {.sum = false}), "\005"
                                                               "1AFFWR0M000001");
    EXPECT_EQ(fx::request(255, fx::writeBit(6, true), {.format = 4, .sum = false}),
              "\005FFFFBW0M0006011\r\n");
    EXPECT_EQ(fx::request(5, "WR0X004002", {.format = 4}), "\005"
                                                           "05FFWR0X00400248\r\n");
    EXPECT_EQ(fx::request(0, fx::writeWord(0xA5), {.sum = false}).mid(1), "00FFWW0M00000100A5");
}

TEST(FxLink, TalksInEverySetting)
{
    const auto bus = startBus({});
    Endpoint endpoint = stationChannel(bus->path(), 26);
    for (const int baud : {600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200})
        for (const char *framing : {"7N2", "7E1", "7O1", "8N1", "8E1", "8O1"})
            for (const int format : {1, 4})
                for (const bool sum : {true, false}) {
                    const SerialSettings settings{baud, framing, format, sum};
                    SCOPED_TRACE(qPrintable(settings.toString()));
                    ASSERT_TRUE(settings.check());
                    bus->addStation(26, {baud, format, sum}).setInputs(0xA5);
                    static_cast<FxLink &>(*endpoint.link).setSettings(settings);
                    ASSERT_EQ(messageOf(await(endpoint.sendRead(fx::writeBit(6, true)))), "");
                    ASSERT_EQ(valueOf(readRelays(endpoint)), "A540");
                    const auto *port = endpoint.link->findChild<QSerialPort *>();
                    if (!isLinux())
                        continue; // a pipe has no framing
                    const QChar parity = port->parity() == QSerialPort::NoParity     ? 'N'
                                         : port->parity() == QSerialPort::EvenParity ? 'E'
                                                                                     : 'O';
                    ASSERT_EQ(
                        QString("%1%2%3").arg(int(port->dataBits())).arg(parity).arg(int(port->stopBits())),
                        settings.framing);
                }
}

TEST(FxLink, FindsTheReplyAmongEchoNoiseAndPieces)
{
    const sim::Fault faults[] = {{},
                                 {.pieces = 12, .pieceGapMs = 1},
                                 {.noise = hex("00")},
                                 {.noise = hex("FF 02 33 15 06 7F 03")},
                                 {.noise = "\002"
                                           "03FF12"},
                                 {.noise = "\006"
                                           "04FF"}};
    const auto bus = startBus({3});
    const Endpoint endpoint = stationChannel(bus->path(), 3);
    int warnings = 0;
    QObject::connect(endpoint.link.get(), &Link::warning, [&] { ++warnings; });
    for (const bool echo : {false, true}) {
        for (const sim::Fault &fault : faults) {
            bus->setEcho(echo);
            bus->setFaults(always(fault));
            bus->station(3)->setOutputs(0);
            EXPECT_EQ(messageOf(await(endpoint.sendRead(fx::writeBit(1, true)))), "");
            EXPECT_EQ(valueOf(readRelays(endpoint)), "0002");
        }
    }
    EXPECT_EQ(warnings, 0);
}

TEST(FxLink, ExplainsEachFailureAndRecovers)
{
    const auto nak = [](const char *code) {
        return sim::Fault{.rewrite = [code](const QByteArray &) {
            return QByteArray("\025"
                              "03FF") +
                   code;
        }};
    };
    const struct {
        sim::Fault fault;
        Cause cause;
        const char *words;
    } rows[] = {{nak("02"), Cause::Refused, "sum is wrong"},
                {nak("03"), Cause::Refused, "protocol"},
                {nak("06"), Cause::Refused, "character area"},
                {nak("07"), Cause::Refused, "character that is not allowed"},
                {nak("0A"), Cause::Refused, "PLC number"},
                {nak("10"), Cause::Refused, "PLC number"},
                {nak("18"), Cause::Refused, "NAK 18"},
                {{.garbleAt = 6}, Cause::BadReply, "sum"},
                {{.truncateTo = 7}, Cause::BadReply, "stray bytes"},
                {{.wrongStation = true}, Cause::NoAnswer, "station 4 answered"},
                {{.loseReply = true}, Cause::NoAnswer, "No answer from station 3 at 38400 7E1"}};
    const auto bus = startBus({3});
    bus->setEcho(true);
    const Endpoint endpoint = stationChannel(bus->path(), 3);
    for (const auto &[fault, cause, words] : rows) {
        bus->clearLog();
        bus->setFaults(once("WR", fault));
        const Result<QByteArray> reply =
            readRelays(endpoint, cause == Cause::Refused || fault.garbleAt ? patientMs : 2 * impatientMs);
        EXPECT_EQ(causeOf(reply), cause) << words;
        EXPECT_THAT(messageOf(reply), testing::HasSubstr(words));
        EXPECT_EQ(valueOf(readRelays(endpoint)), "0000");
        EXPECT_EQ(bus->requests().size(), 2);
    }
}

TEST(FxLink, AllowsForTheWireAt600Baud)
{
    // Request and reply take over 500 ms on such a wire, which a pty leaves out.
    const auto bus = startBus({0}, {.baud = 600});
    bus->setFaults(always({.delayMs = 60}));
    EXPECT_EQ(valueOf(readRelays(stationChannel(bus->path(), 0, {.baud = 600}), 20)), "0000");
    EXPECT_GE(FxLink::exchangeTimeMs({.baud = 600}), (17 + 12) * 10 * 1000 / 600);
}

TEST(FxLink, WarnsOnceOfAnotherMaster)
{
    const QByteArray plc = fx::request(9, "WR0X004002", {});
    for (const bool fromTheStart : {true, false}) {
        const auto bus = startBus({0});
        bus->setEcho(true);
        const Endpoint endpoint = stationChannel(bus->path(), 0);
        QStringList warnings;
        QObject::connect(endpoint.link.get(), &Link::warning, [&](const QString &text) { warnings << text; });
        if (!fromTheStart)
            bus->setFaults(always({.noise = plc}));
        const Pending first(endpoint.sendRead(fx::readWord()));
        ASSERT_TRUE(waitUntil([&] { return endpoint.link->isConnected(); }));
        if (fromTheStart)
            bus->inject(plc);
        EXPECT_TRUE(first.wait());
        EXPECT_TRUE(readRelays(endpoint));
        ASSERT_EQ(warnings.size(), 1) << fromTheStart;
        EXPECT_TRUE(warnings[0].contains("PLC"));
    }
}

} // namespace
} // namespace dam::test
